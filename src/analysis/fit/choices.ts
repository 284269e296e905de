import { isoDate } from '../../model/calendar';
import { type Message, msg } from '../../model/message';
import { withSeasons } from '../../model/seasons';
import { unitName } from '../../model/timeUnit';
import { observable } from './observations';
import { DEATH_REPORTING, type Problem, REPORTING } from './problem';
import type { Choice } from './result';

/** Whether numbered rows begin after t = 0, without their user having said so. */
export const startsLate = ({ request, placement, series }: Problem): boolean =>
  series.kind === 'number' && (request.origin ?? null) === null && placement.intervals[0][0] !== 0 && !series.since;

/** Where the first numbered row falls on the model's clock. */
function lateStart({ request: { run, observed }, placement, series }: Problem): Message {
  const [from, to] = placement.intervals[0];
  const times = observable(withSeasons(run), observed).isRate
    ? msg('fit.span', 't = {from} to {to}', { from, to })
    : msg('fit.instant', 't = {from}', { from });
  const span = run.unit ? msg('fit.inUnit', '{times} {unit}', { times, unit: unitName(run.unit, 2) }) : times;
  const first = +series.times[0].toFixed(2);
  return series.unit
    ? msg(
        'fit.lateStart',
        'The first row, {unit} {first, plain}, is matched to {span}, so the model starts before the counts.',
        { unit: unitName(series.unit, 1), first, span },
      )
    : msg(
        'fit.lateStartAt',
        'The first row, at {first, plain}, is matched to {span}, so the model starts before the counts.',
        { first, span },
      );
}

function chosenStart(problem: Problem): Message | null {
  const { run, origin: given } = problem.request;
  const { origin } = problem.placement;
  if (startsLate(problem)) return lateStart(problem);
  if (origin === null || (given ?? null) !== null) return null;
  const date = isoDate(origin);
  if (run.seasonal?.length || run.startsInJanuary)
    return msg(
      'fit.startsInJanuary',
      'The model starts, at t = 0, on {date}: a 1 January at least half a year before the counts, so that it has settled into its seasons. Its initial values are for that day.',
      { date },
    );
  return run.model.dependsOnTime || run.model.events.length > 0
    ? msg(
        'fit.startsOutOfSeason',
        'The model starts, at t = 0, on {date}, where the counts begin. Its own seasons and events are timed from that day, so they may be out of season.',
        { date },
      )
    : msg(
        'fit.startsWithCounts',
        'The model starts, at t = 0, on {date}, where the counts begin. Its initial values are for that day.',
        { date },
      );
}

function chosenLikelihood({ request: { likelihood }, streams }: Problem): Message | null {
  const value = streams.flatMap(({ counts }) => counts).find((count) => !Number.isInteger(count) || count < 0);
  if (likelihood !== 'least-squares' || value === undefined) return null;
  return value < 0
    ? msg(
        'fit.squaresForNegative',
        'The fit is by least squares, since the value {value} is negative, as when a total is revised downwards. Mend it, or fit a range without it, to use the negative binomial.',
        { value },
      )
    : msg(
        'fit.squaresForFraction',
        'The fit is by least squares, since the value {value} is not a whole number. Large counts then weigh more than under the negative binomial.',
        { value },
      );
}

/** Every choice that shapes the fit and that its user may not have made. */
export function choicesOf(problem: Problem): Choice[] {
  const { run, observed } = problem.request;
  const { kind, unit } = problem.series;
  const isFitted = (share: string) => problem.free.some(({ name }) => name === share);
  const stating = (about: Exclude<Choice['about'], 'preset'>, text: Message | null | false): Choice[] =>
    text ? [{ about, text }] : [];
  const { label } = observable(withSeasons(run), observed);
  return [
    ...stating('start', chosenStart(problem)),
    ...stating(
      'unit',
      (kind === 'date' || unit !== null) &&
        !run.unit &&
        msg('fit.perDay', 'The model states no unit of time, so its rates are taken to be per day.'),
    ),
    ...stating('observed', msg('fit.matchedTo', 'The counts are matched to: {label, lower}.', { label })),
    ...stating('likelihood', chosenLikelihood(problem)),
    ...stating(
      'reporting',
      isFitted(REPORTING) &&
        msg('fit.shareFitted', 'The share that is reported was fitted too, rather than taken to be all.'),
    ),
    ...stating(
      'death reporting',
      isFitted(DEATH_REPORTING) &&
        msg(
          'fit.deathShareFitted',
          'The share of deaths that is reported was fitted too, rather than taken to be all.',
        ),
    ),
  ];
}
