import { observables, type Series, within } from '../../../../analysis/fit/observations';
import type { FitSetup } from '../../../../analysis/fit/problem';
import { type Entrant, rankFits } from '../../../../analysis/fit/rank';
import type { Fit } from '../../../../analysis/fit/result';
import { MOST_REMARKS, type Ranking } from '../../../../formats/keptFit';
import type { Workspace } from '../../../../formats/workspace';
import { InputError, messageOf } from '../../../../model/errors';
import { hasPeople } from '../../../../model/hosts';
import { MEASURES } from '../../../../model/model';
import { formatNumber, listOf } from '../../../../model/numbers';
import type { ModelSource, Scenario } from '../../../../model/scenario';
import { reseasoned } from '../../../../model/seasons';
import { PAPERS } from '../../../../papers';
import { defaultSetup, presetForData, seasonsForData } from '../../../../scenario/fit/defaults';
import { settingsIn } from '../../../../scenario/fit/request';
import { modelOf, presetScenario, runOf, sourceName, unitOf } from '../../../../scenario/scenario';
import { newWorkId } from '../../../../store/shelf';
import { remark, termsOf } from './keeping';
import type { FitProgress, Fitter } from './useFit';

export interface Candidate {
  name: string;
  scenario: Scenario;
  setup: FitSetup;
  /** Why it cannot be fitted to these counts. */
  obstacle: string | null;
}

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

function obstacleTo(scenario: Scenario, open: Scenario, setup: FitSetup, series: Series): string | null {
  const model = modelOf(scenario.source);
  if (hasPeople(model) !== hasPeople(modelOf(open.source)))
    return hasPeople(model) ? 'these counts are not of people' : 'it has no people';
  // A compartment's letter means different things in different papers.
  if (!Object.values<string>(MEASURES).includes(setup.observed)) return `“${setup.observed}” belongs to the open model`;
  if (!observables(model).some(({ id }) => id === setup.observed)) return `it has no ${setup.observed}`;
  if (setup.fitsDeaths && model.measures.deaths === null) return 'it has no deaths from the disease';
  const needsUnit = (series.kind === 'date' || series.unit !== null) && 'paper' in scenario.source;
  return needsUnit && unitOf(scenario) === null ? 'its values have no unit of time' : null;
}

/** The open model as it is set, then the others with their defaults, all on the same rows and with the same noise. */
export function candidatesFor(
  { scenario: open, draft }: Pick<Workspace, 'scenario' | 'draft'>,
  setup: FitSetup,
  series: Series,
): Candidate[] {
  const nameOf = (source: ModelSource) => `${sourceName(source).slice(0, 200)}${'text' in source ? ' (yours)' : ''}`;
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
        name: nameOf(source),
        scenario,
        setup: { ...defaultSetup(scenario, rows), observed, likelihood, from, to, fitsDeaths, deathReporting },
        obstacle: obstacleTo(scenario, open, setup, series),
      };
    });
  return [{ name: nameOf(open.source), scenario: open, setup: settingsIn(setup), obstacle: null }, ...others];
}

export type Fitted = Candidate & Entrant & { fit: Fit };

/** A model that cannot be fitted is named with the reason, and the rest are ranked. */
export async function compareModels(
  candidates: Candidate[],
  series: Series,
  fitOne: Fitter,
  report: (progress: FitProgress) => void,
): Promise<{ ranking: Ranking; fitted: Fitted[] }> {
  const able = candidates.filter(({ obstacle }) => obstacle === null);
  const leftOut = candidates.flatMap(({ name, obstacle }) => (obstacle ? [`${name}: ${obstacle}.`] : []));
  const fitted: Fitted[] = [];
  for (const [i, candidate] of able.entries()) {
    const request = { ...candidate.setup, run: runOf(candidate.scenario), series };
    const words = `Model ${i + 1} of ${able.length}`;
    try {
      const fit = await fitOne(request, ({ done }) => report({ done: (i + done) / able.length, words }));
      fitted.push({ ...candidate, request, fit });
    } catch (error) {
      leftOut.push(`${candidate.name}: ${messageOf(error)}`);
    }
  }
  const isDoubtful = (name: string) => fitted.some((each) => each.name === name && each.fit.starts.agreeing === 1);
  const ranking = {
    id: newWorkId(),
    terms: termsOf(candidates[0].setup),
    rows: rankFits(fitted).map((row) => ({ ...row, isDoubtful: isDoubtful(row.name) })),
    leftOut: leftOut.slice(0, MOST_REMARKS).map(remark),
  };
  return { ranking, fitted };
}

/** Below this difference in AIC, counts do not choose between two models. */
const CLOSE = 2;
const CLEAR = 10;

export function verdictOf(rows: Ranking['rows']): string {
  const [best, next] = rows;
  if (!best) return 'No model could be fitted to these counts.';
  if (!next) return `Only ${best.name} was fitted, so there is nothing to rank it against.`;
  if (rows.every(({ devianceExplained }) => devianceExplained <= 0))
    return 'None of these models matches the counts better than a flat line, so their order means little.';
  const close = rows.filter(({ deltaAic }) => deltaAic < CLOSE).map(({ name }) => name);
  if (close.length > 1) return `These counts do not choose between ${listOf(close)}: their AICs are within ${CLOSE}.`;
  const lead = formatNumber(Math.round(10 * next.deltaAic) / 10);
  return `Of these ${rows.length}, ${best.name} matches the counts best, ${next.deltaAic < CLEAR ? 'though not decisively' : 'by a clear margin'}: its AIC is ${lead} below that of ${next.name}.`;
}
