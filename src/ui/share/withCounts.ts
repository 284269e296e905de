import { type Counts, LONGEST_REMARK, MOST_SHARED_ROWS } from '../../formats/keptFit';
import { writeLink } from '../../formats/link';
import { MOST_SAVED_BYTES, readSavedFile, writeSavedFile } from '../../formats/savedFile';
import type { Workspace } from '../../formats/workspace';
import { InputError } from '../../model/errors';
import { type Message, msg } from '../../model/message';

/** The work with its counts, or without them and with the reason. It opens on Data, which is what takes them in. */
export function withCounts(
  workspace: Workspace,
  { series, isSynthetic, made, curves }: Omit<Counts, 'series'> & { series: Counts['series'] | null },
): { shared: Workspace; refusal: Message | null } {
  if (!series) return { shared: workspace, refusal: null };
  const refuse = (why: Message) => ({
    shared: workspace,
    refusal: msg('share.noCounts', 'The counts are left out. {why}', { why }),
  });
  const tooMany = msg(
    'share.tooMany',
    'A link or file holds up to {rows} rows and {mb} MB. Send your own file with it.',
    { rows: MOST_SHARED_ROWS, mb: MOST_SAVED_BYTES / 1e6 },
  );
  if (series.times.length > MOST_SHARED_ROWS) return refuse(tooMany);
  const { result, ranking } = workspace.fit ?? {};
  const counts: Counts = {
    series: { ...series, name: series.name.slice(0, LONGEST_REMARK) },
    isSynthetic,
    made: made.filter((id) => id === result?.id || id === ranking?.id),
    curves: curves?.id === result?.id ? curves : null,
  };
  const shared = { ...workspace, view: 'data' as const, presenting: false, counts };
  try {
    writeLink(shared);
    const file = writeSavedFile(shared);
    if (new Blob([file]).size > 3 * MOST_SAVED_BYTES) return refuse(tooMany);
    // What could not be opened again is not given out.
    readSavedFile(file);
    return { shared, refusal: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(error.description.code === 'link.full' ? tooMany : error.description);
  }
}
