import type { Preset } from './paper';

/** The default preset of a model that was written out from its authors' code. `caveat` is shown beside every result. */
export function repositoryPreset(repository: string, caveat: string, provenance?: Preset['provenance']): Preset {
  const misses = `From the authors’ repository, not the article. ${caveat}`;
  const withoutMisses = `The repository is ${repository}.`;
  return {
    id: 'paper',
    label: 'Authors’ values',
    description: `${misses} ${withoutMisses}`,
    misses,
    withoutMisses,
    values: {},
    provenance,
    otherValues: { kind: 'repository', note: '' },
  };
}

export const FROM_REPOSITORY = { where: 'The authors’ repository', printedBy: 'By the authors' };
