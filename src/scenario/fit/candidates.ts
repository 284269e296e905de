import { observables, type Series, within } from '../../analysis/fit/observations';
import type { FitRequest, FitSetup } from '../../analysis/fit/problem';
import { rankFits } from '../../analysis/fit/rank';
import type { Fit } from '../../analysis/fit/result';
import { describeError, InputError } from '../../model/errors';
import { hasPeople } from '../../model/hosts';
import { type Message, msg } from '../../model/message';
import { MEASURES } from '../../model/model';
import type { ModelSource, Scenario } from '../../model/scenario';
import { reseasoned } from '../../model/seasons';
import { PAPERS } from '../../papers';
import { modelOf, presetScenario, unitOf } from '../scenario';
import { defaultSetup, presetForData, seasonsForData } from './defaults';
import { fitRequest, settingsIn } from './request';

/** A model that could be ranked. */
export interface Candidate {
  scenario: Scenario;
  setup: FitSetup;
  /** Why it cannot be fitted to these counts. */
  obstacle: Message | null;
}

export type NamedCandidate = Candidate & { name: string };
export type FittedCandidate = NamedCandidate & { request: FitRequest; fit: Fit };

function ownSource(draft: string | null): ModelSource[] {
  try {
    return draft === null || PAPERS.some(({ modelText }) => modelText === modelOf({ text: draft }).text)
      ? []
      : [{ text: draft }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function obstacleTo(scenario: Scenario, open: Scenario, setup: FitSetup, series: Series): Message | null {
  const model = modelOf(scenario.source);
  const { observed } = setup;
  if (hasPeople(model) !== hasPeople(modelOf(open.source)))
    return hasPeople(model)
      ? msg('rival.notOfPeople', 'these counts are not of people')
      : msg('rival.noPeople', 'it has no people');
  // A compartment's letter means different things in different papers.
  if (!Object.values<string>(MEASURES).includes(observed))
    return msg('rival.ownName', '“{observed}” belongs to the open model', { observed });
  if (!observables(model).some(({ id }) => id === observed))
    return msg('rival.lacks', 'it has no {observed}', { observed });
  if (setup.fitsDeaths && model.measures.deaths === null)
    return msg('rival.noDeaths', 'it has no deaths from the disease');
  const needsUnit = (series.kind === 'date' || series.unit !== null) && 'paper' in scenario.source;
  return needsUnit && unitOf(scenario) === null ? msg('rival.noUnit', 'its values have no unit of time') : null;
}

/** The open model as it is set, then the editor's and the papers' with their defaults, on the same rows and noise. */
export function candidatesFor(open: Scenario, draft: string | null, setup: FitSetup, series: Series): Candidate[] {
  const rows = within(series, setup);
  const { observed, likelihood, from, to, fitsDeaths, deathReporting } = setup;
  const others = [...('text' in open.source ? [] : ownSource(draft)), ...PAPERS.map(({ id }) => ({ paper: id }))]
    .filter((source) => JSON.stringify(source) !== JSON.stringify(open.source))
    .map((source): Candidate => {
      // If the open model has seasons, its rivals get them too, however short the range.
      const span = open.seasonal.length > 0 ? { ...rows, times: [0, Number.POSITIVE_INFINITY] } : rows;
      const adapted = seasonsForData(presetForData(presetScenario(source), rows), span);
      // Where the user has turned seasons off, no rival is given them.
      const isPlain = open.seasonal.length === 0 && !modelOf(open.source).dependsOnTime;
      const scenario = isPlain ? { ...adapted, ...reseasoned(adapted, []) } : adapted;
      return {
        scenario,
        setup: { ...defaultSetup(scenario, rows), observed, likelihood, from, to, fitsDeaths, deathReporting },
        obstacle: obstacleTo(scenario, open, setup, series),
      };
    });
  return [{ scenario: open, setup: settingsIn(setup), obstacle: null }, ...others];
}

/** A model that cannot be fitted is named with the reason, and the rest are ranked. */
export async function rankCandidates(
  candidates: readonly NamedCandidate[],
  series: Series,
  fitOne: (request: FitRequest, index: number, of: number) => Promise<Fit>,
) {
  const able = candidates.filter(({ obstacle }) => obstacle === null);
  const leftOut = candidates.flatMap(({ name, obstacle }) =>
    obstacle ? [msg('rival.leftOut', '{name}: {obstacle}.', { name, obstacle })] : [],
  );
  const fitted: FittedCandidate[] = [];
  for (const [i, candidate] of able.entries()) {
    const request = fitRequest(candidate.scenario, candidate.setup, series);
    try {
      fitted.push({ ...candidate, request, fit: await fitOne(request, i, able.length) });
    } catch (error) {
      leftOut.push(msg('rival.failed', '{name}: {why}', { name: candidate.name, why: describeError(error) }));
    }
  }
  const isDoubtful = (name: string) => fitted.some((each) => each.name === name && each.fit.starts.agreeing === 1);
  return { fitted, leftOut, rows: rankFits(fitted).map((row) => ({ ...row, isDoubtful: isDoubtful(row.name) })) };
}
