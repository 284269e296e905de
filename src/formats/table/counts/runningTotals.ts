import { dayOf, yearOf } from '../../../model/calendar';
import { msg, sentences } from '../../../model/message';
import { Question } from '../question';
import type { Note } from '../remedy';
import type { Point } from './readPoints';
import { formatTime, type Source } from './source';

interface Step {
  /** The index of the later total. */
  at: number;
  since: number;
  time: number;
  from: number;
  to: number;
}

function stepsOf(points: Point[]): Step[] {
  const known = points.flatMap(({ time, value }, at) => (value === null ? [] : [{ at, time, to: value }]));
  return known.slice(1).map((point, i) => ({ ...point, since: known[i].time, from: known[i].to }));
}

/** The first epidemiological week can begin in December, and the last be reported in January. */
export const nearsNewYear = (since: number, time: number): boolean => yearOf(since - 7) !== yearOf(time + 7);

/** The steps at which the total began again from nothing. A dip that is undone at once is a slip, not a restart. */
function restartsIn(steps: Step[], name: string, { axis, choices, reading }: Source): Set<Step> {
  const atNewYear = ({ since, time }: Step) => axis.kind === 'date' && nearsNewYear(since, time);
  const drops = steps.filter((step, i) => {
    const next = steps[i + 1];
    const isUndone =
      next !== undefined && next.to >= step.from && (!atNewYear(step) || step.from > 20 * Math.max(1, step.to));
    return (
      step.to >= 0 && step.to < step.from * (atNewYear(step) ? 0.9 : 0.5) && (!isUndone || choices.falls === 'restart')
    );
  });
  if (drops.length > 0) reading.offers.push('falls');
  if (choices.falls) return new Set(choices.falls === 'restart' ? drops : []);
  const odd = drops.find((step) => !atNewYear(step) || step.to >= step.from / 2);
  if (odd)
    throw new Question({
      text: msg(
        'totals.restartOrRevision',
        'The running total in {name, quote} falls from {from} to {to} at {time}. Did the count restart from zero, or was it revised?',
        { name, from: odd.from, to: odd.to, time: formatTime(axis, odd.time) },
      ),
      choice: 'falls',
      options: [
        { id: 'restart', label: msg('totals.restarted', 'It restarted') },
        { id: 'revision', label: msg('totals.revised', 'It was revised') },
      ],
    });
  if (drops.length === 0) return new Set();
  // A total that restarts in other years restarted too after a year so quiet that the fall does not show.
  const years = new Set(drops.map(({ time }) => yearOf(time + 14)));
  const unseen = steps.filter(
    ({ since, time }) => yearOf(since + 3) !== yearOf(time + 3) && !years.has(yearOf(time + 14)),
  );
  const [fallen, risen] = [true, false].map((falls) => unseen.filter(({ from, to }) => to < from === falls));
  for (const { time } of risen)
    reading.warnings.push({
      text: msg(
        'totals.runsOn',
        'The running total in {name, quote} does not fall at {time} as at other new years, so it is taken to run on. If it restarted, that count is too low.',
        { name, time: formatTime(axis, time) },
      ),
    });
  return new Set([...drops, ...fallen]);
}

/** Each rise belongs to all the time since the last total that is known. */
export function takeDifferences(points: Point[], name: string, source: Source) {
  const { axis, reading } = source;
  const steps = stepsOf(points);
  const falls = steps.filter(({ from, to }) => to < from);
  const seemsNew = falls.length >= 3 && falls.length > steps.length / 4;
  if (seemsNew)
    reading.warnings.push({
      text: msg(
        'totals.fallsOften',
        '{name, quote} falls in {falls, plain} of {steps, plain} steps, so it does not look like running totals.',
        { name, falls: falls.length, steps: steps.length },
      ),
      remedy: 'notCumulative',
    });
  const restarts = seemsNew && !source.choices.falls ? new Set<Step>() : restartsIn(steps, name, source);
  const values: (number | null)[] = points.map(() => null);
  const since = [...values];
  const usual = steps.map((step) => step.time - step.since).sort((a, b) => a - b)[steps.length >> 2];
  for (const step of steps) {
    values[step.at] = restarts.has(step) ? step.to : step.to - step.from;
    since[step.at] = step.since;
    if (!restarts.has(step) || axis.kind !== 'date' || !nearsNewYear(step.since, step.time)) continue;
    // After a gap, a new year's total says nothing of the old year's last weeks.
    const intervals = Math.round((step.time - dayOf(yearOf(step.time + 14), 1, 1)) / usual) + 1;
    if (step.time - step.since > 1.5 * usual)
      since[step.at] = Math.max(step.since, step.time - usual * Math.max(1, intervals));
  }
  const first = points.find(({ value }) => value !== null);
  if (first?.value)
    reading.notes.push({
      text: msg(
        'totals.first',
        'The first total in {name, quote}, {total, 6}, has nothing to rise from and is not counted.',
        { name, total: first.value },
      ),
    });
  const gaps = steps.filter(({ at }) => points[at - 1].value === null);
  if (gaps.length > 0)
    reading.notes.push({
      text: msg(
        'totals.gaps',
        {
          one: 'A rise after a blank total belongs to the whole gap ({count} gap).',
          other: 'A rise after a blank total belongs to the whole gap ({count} gaps).',
        },
        { count: gaps.length },
      ),
    });
  const timesOf = ([{ time }, ...others]: Step[]) => [
    formatTime(axis, time),
    ...(others.length > 0
      ? [
          msg(
            'totals.otherTimes',
            { one: '{count} other time', other: '{count} other times' },
            { count: others.length },
          ),
        ]
      : []),
  ];
  if (restarts.size > 0)
    reading.warnings.push({
      text: msg(
        'totals.restarts',
        'The running total in {name, quote} restarts at {times}, so the total there is read as new cases.',
        { name, times: timesOf([...restarts]) },
      ),
      remedy: 'falls',
    });
  const revisions = falls.filter((step) => !restarts.has(step));
  if (revisions.length > 0 && !seemsNew)
    reading.warnings.push({
      text: msg(
        'totals.revisions',
        'The running total in {name, quote} falls at {times}, by {fall, 6} in all. A revision is kept as a negative count, so that the sum stays right.',
        { name, times: timesOf(revisions), fall: revisions.reduce((sum, { from, to }) => sum + from - to, 0) },
      ),
    });
  return { values, since };
}

/** Counts that were not said to be running totals, but whose heading or shape says so. */
export function looksCumulative(points: Point[], name: string, { axis }: Source): Note | undefined {
  const all = stepsOf(points);
  const steps = all.filter(
    ({ since, time, from, to }) => !(axis.kind === 'date' && to < from / 2 && nearsNewYear(since, time)),
  );
  const [up, down] = [1, -1].map((sign) => steps.filter(({ from, to }) => sign * (to - from) > 0).length);
  const isNamed = /cumul|acumul|kumul|(^|[^a-z])(cum|ytd)([^a-z]|$)|running.?total|to.?date|so.?far/i.test(name);
  if (!isNamed && (up < (/total/i.test(name) ? 3 : 7) || down > up / 20)) return undefined;
  const evidence = isNamed
    ? msg('totals.byName', '{name, quote} looks like running totals.', { name })
    : down > 0 || steps.length < all.length
      ? msg('totals.seldomFalls', '{name, quote} seldom falls, and looks like running totals.', { name })
      : msg('totals.neverFalls', '{name, quote} never falls, and looks like running totals.', { name });
  return {
    text: sentences([
      evidence,
      msg('totals.takeDifferences', 'To get the new cases in each interval, take differences.'),
    ]),
    remedy: 'cumulative',
  };
}
