import { isoDate } from '../../model/calendar';
import { formatNumber } from '../../model/numbers';
import { withSeasons } from '../../model/seasons';
import { uncapitalise } from '../../model/symbols';
import { observable } from './observations';
import { DEATH_REPORTING, type Problem, REPORTING } from './problem';
import type { Choice } from './result';

/** Where the first numbered row falls on the model's clock. Null for dates, and if it begins at t = 0 or its user chose. */
export function lateStart({ request: { run, observed, origin: given }, placement, series }: Problem): string | null {
  const [from, to] = placement.intervals[0];
  if (series.kind === 'date' || (given ?? null) !== null || from === 0 || series.since) return null;
  const { isRate } = observable(withSeasons(run), observed);
  const span = `t = ${formatNumber(from)}${isRate ? ` to ${formatNumber(to)}` : ''}${run.unit ? ` ${run.unit}` : ''}`;
  return `The first row, ${series.unit?.replace(/s$/, '') ?? 'at'} ${+series.times[0].toFixed(2)}, is matched to ${span}, so the model starts before the counts.`;
}

function startChoice(problem: Problem): Choice | null {
  const { run, origin: given } = problem.request;
  const { origin } = problem.placement;
  const late = lateStart(problem);
  if (late) return { about: 'start', text: late, undo: { flag: '--origin NUMBER', control: 'Time of t = 0' } };
  if (origin === null || (given ?? null) !== null) return null;
  const start = `The model starts, at t = 0, on ${isoDate(origin)}`;
  const text =
    run.seasonal?.length || run.startsInJanuary
      ? `${start}: a 1 January at least half a year before the counts, so that it has settled into its seasons. Its initial values are for that day.`
      : `${start}, where the counts begin. ${
          run.model.dependsOnTime || run.model.events.length > 0
            ? 'Its own seasons and events are timed from that day, so they may be out of season.'
            : 'Its initial values are for that day.'
        }`;
  return { about: 'start', text, undo: { flag: '--origin DATE', control: 'Date of t = 0' } };
}

function likelihoodChoice({ request: { likelihood }, streams }: Problem): Choice | null {
  const odd = streams.flatMap(({ counts }) => counts).find((count) => !Number.isInteger(count) || count < 0);
  if (likelihood !== 'least-squares' || odd === undefined) return null;
  const why =
    odd < 0
      ? 'is negative, as when a total is revised downwards. Mend it, or fit a range without it, to use'
      : 'is not a whole number. Large counts then weigh more than under';
  return {
    about: 'likelihood',
    text: `The fit is by least squares, since the value ${formatNumber(odd)} ${why} the negative binomial.`,
    undo: { flag: '--likelihood negative-binomial', control: 'Noise' },
  };
}

/** Every choice that shapes the fit and that its user may not have made. */
export function choicesOf(problem: Problem): Choice[] {
  const { run, observed } = problem.request;
  const { kind, unit } = problem.series;
  const isFitted = (share: string) => problem.free.some(({ name }) => name === share);
  const own: (Choice | null | false)[] = [
    startChoice(problem),
    (kind === 'date' || unit !== null) &&
      !run.unit && {
        about: 'unit',
        text: 'The model states no unit of time, so its rates are taken to be per day.',
        undo: { flag: 'a line such as “time: 52 weeks” in the model', control: 'Model text' },
      },
    {
      about: 'observed',
      text: `The counts are matched to: ${uncapitalise(observable(withSeasons(run), observed).label)}.`,
      undo: { flag: '--observe WHAT', control: 'What the counts are' },
    },
    likelihoodChoice(problem),
    isFitted(REPORTING) && {
      about: 'reporting',
      text: 'The share that is reported was fitted too, rather than taken to be all.',
      undo: { flag: '--reporting 1', control: 'Reporting fraction' },
    },
    isFitted(DEATH_REPORTING) && {
      about: 'death reporting',
      text: 'The share of deaths that is reported was fitted too, rather than taken to be all.',
      undo: { flag: '--death-reporting 1', control: 'Share of deaths reported' },
    },
  ];
  return own.filter((choice): choice is Choice => Boolean(choice));
}
