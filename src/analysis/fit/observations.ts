import { DAYS_A_YEAR, dayOf, isoDate, yearOf } from '../../model/calendar';
import { InputError } from '../../model/errors';
import { sum } from '../../model/expr';
import { hasPeople, targetName } from '../../model/hosts';
import { msg, sentences } from '../../model/message';
import { labelOf, MEASURES, type Model, namedSymbol } from '../../model/model';
import type { Run } from '../../model/scenario';
import { withSuggestion } from '../../model/text/suggest';
import { askAboutUnit, daysIn, type TimeUnit } from '../../model/timeUnit';
import { solve, type Trajectory } from '../simulation/trajectory';

const MOST_LISTED = 40;

/** Counts over time, oldest first. */
export interface Series {
  name: string;
  /** Dates are days since 1970. */
  kind: 'date' | 'number';
  /** What plain numbers count, where the file says. */
  unit: TimeUnit | null;
  /** True when each time is the last day of its reporting interval rather than the first. */
  marksEnd: boolean;
  times: number[];
  /** Null is missing, which is not zero. */
  values: (number | null)[];
  /**
   * Only for the rises of a running total: the time of the earlier total that each value rose from, which may be several
   * rows back; null where there is none. Such a count ENDS at its row's time. (Days absent from a line list are rows of 0.)
   */
  since?: (number | null)[];
  /** True when each time is the first day of a named week, month or year, so that a running total is at that period's end. */
  namesPeriods?: boolean;
  /** Deaths, row for row with `times`. */
  deaths?: Pick<Series, 'name' | 'values' | 'since'>;
}

/** A series without its headings, which can name a place or a group of patients. A fit is given no more than this. */
export type Observations = Omit<Series, 'name' | 'deaths'> & { deaths?: Counts };

type Counts = Pick<Series, 'values' | 'since'>;

export const withoutHeadings = ({ name: _, deaths, ...rest }: Series): Observations => ({
  ...rest,
  deaths: deaths && { values: deaths.values, since: deaths.since },
});

/** What the data can be matched to: a rate summed over each reporting interval, or a level at each time. */
export function observables(model: Model) {
  const who = targetName(model);
  const labels = {
    infectious: msg('observe.infectious', 'Infectious {who} at the time', { who }),
    reservoir: msg('observe.reservoir', 'Infected rodents at the time'),
    incidence: hasPeople(model)
      ? msg('observe.infections', 'New infections in each interval')
      : msg('observe.infectionsOf', 'New infections of {who} in each interval', { who }),
    deaths: hasPeople(model)
      ? msg('observe.deaths', 'Deaths in each interval')
      : msg('observe.deathsOf', 'Deaths of {who} in each interval', { who }),
  };
  const measure = (name: keyof typeof MEASURES, isRate: boolean) =>
    model.measures[name] === null
      ? []
      : [
          {
            id: MEASURES[name],
            label: labels[name],
            expr: model.measures[name],
            isRate,
          },
        ];
  const ends = [...new Set(model.flows.filter(({ from, to }) => from && to).map(({ from, to }) => `${from}->${to}`))];
  return [
    ...measure('incidence', true),
    ...measure('deaths', true),
    ...ends.map((id) => {
      const [source, target] = id.split('->').map((name) => labelOf(model, name));
      return {
        id,
        label: msg('observe.flow', 'Flow: {source} to {target}', { source, target }),
        expr: sum(model.flows.filter(({ from, to }) => `${from}->${to}` === id).map(({ rate }) => rate)),
        isRate: true,
      };
    }),
    ...measure('infectious', false),
    ...[...model.compartments, ...model.definitions].map(({ name }) => ({
      id: name,
      label: msg('observe.level', 'Level: {name}', { name: namedSymbol(model, name) }),
      expr: name,
      isRate: false,
    })),
  ];
}

export interface Placement {
  /** The date of t = 0, for dated counts. */
  origin: number | null;
  /** The series' own time at t = 0, whether a date or a number. */
  zero: number;
  /** Each row's reporting interval, in the model's time. */
  intervals: [number, number][];
  deathIntervals?: [number, number][];
  until: number;
}

/** The rows from `from` to `to`, both included. */
export function within<T extends Observations>(
  series: T,
  { from, to }: { from?: number | null; to?: number | null },
): T {
  const { times, deaths } = series;
  const kept = <Row>(list: Row[]) =>
    list.filter((_, i) => times[i] >= (from ?? times[i]) && times[i] <= (to ?? times[i]));
  const cut = ({ values, since }: Counts) => ({ values: kept(values), since: since && kept(since) });
  return { ...series, times: kept(times), ...cut(series), deaths: deaths && { ...deaths, ...cut(deaths) } };
}

/** Each row's reporting interval, in the series' own time. */
function spansOf({ times, kind, marksEnd, namesPeriods }: Observations, { values, since }: Counts): [number, number][] {
  const gaps = times.slice(1).map((t, i) => t - times[i]);
  const usual = [...gaps].sort((a, b) => a - b)[gaps.length >> 2] ?? 1;
  const isMonthly = kind === 'date' && usual >= 28 && usual <= 31;
  const lengthAt = (i: number) => {
    const gap = gaps[marksEnd ? i - 1 : i];
    return isMonthly ? (gap <= 31 ? gap : DAYS_A_YEAR / 12) : usual;
  };
  if (!since) return times.map((t, i) => (marksEnd ? [t + 1 - lengthAt(i), t + 1] : [t, t + lengthAt(i)]));
  const rowAt = new Map(times.map((t, i) => [t, i]));
  // A dated total includes the day, or the period, that it names.
  const endOf = (t: number) =>
    kind === 'number' ? t : t + (namesPeriods && !marksEnd ? lengthAt(rowAt.get(t) ?? -1) : 1);
  return times.map((t, i) => [endOf(since[i] ?? times[i - 1] ?? (values[i] === null ? t : t - usual)), endOf(t)]);
}

/**
 * Puts a series on the model's clock. Dates start at t = 0, unless its date is given; but seasons need t = 0 to be a
 * 1 January, and it is then one at least half a year earlier, so that the model has settled into its cycle.
 */
export function place(
  series: Observations,
  { model, seasonal = [], unit, startsInJanuary }: Pick<Run, 'model' | 'seasonal' | 'unit' | 'startsInJanuary'>,
  givenOrigin?: number | null,
): Placement {
  const { kind, deaths } = series;
  if (model.unknownUnit && (kind === 'date' || series.unit))
    throw new InputError(askAboutUnit(model.unknownUnit), 'not-applicable');
  const spans = spansOf(series, series);
  const deathSpans = deaths && spansOf(series, deaths);
  const first = [...spans, ...(deathSpans ?? [])].reduce((least, [from]) => Math.min(least, from), spans[0][0]);
  const needsJanuary = seasonal.length > 0 || startsInJanuary;
  const origin =
    kind === 'number' ? null : (givenOrigin ?? (needsJanuary ? dayOf(yearOf(first - DAYS_A_YEAR / 2), 1, 1) : first));
  if (origin !== null && origin > first)
    throw new InputError(
      msg(
        'fit.lateOriginDate',
        'The date of t = 0, {origin}, is after the first count begins, on {first}. Choose an earlier one, or fit a later range.',
        { origin: isoDate(origin), first: isoDate(first) },
      ),
    );
  if (origin !== null && givenOrigin === origin && needsJanuary && origin !== dayOf(yearOf(origin), 1, 1))
    throw new InputError(
      msg('fit.notJanuary', 'These seasons count days from 1 January, so t = 0 must be one, not {origin}.', {
        origin: isoDate(origin),
      }),
    );
  // Calendar years, and negative times, are counted from the first row.
  const isCalendar = series.unit === 'years' && first > 1000;
  const usual = isCalendar && needsJanuary ? Math.floor(first) : first < 0 || isCalendar ? first : 0;
  const zero = origin ?? givenOrigin ?? usual;
  if (zero > first)
    throw new InputError(
      msg(
        'fit.lateOrigin',
        'The time given for t = 0, {zero, plain}, is after the first count begins, at {first, plain}. Choose an earlier one, or fit a later range.',
        { zero, first },
      ),
    );
  const scale = (kind === 'date' ? 1 : daysIn(series.unit ?? unit)) / daysIn(unit);
  const onClock = ([from, to]: [number, number]): [number, number] => [(from - zero) * scale, (to - zero) * scale];
  const [intervals, deathIntervals] = [spans.map(onClock), deathSpans?.map(onClock)];
  const last = intervals.length - 1;
  return {
    origin,
    zero,
    intervals,
    deathIntervals,
    until: Math.max(intervals[last][1], deathIntervals?.[last][1] ?? 0),
  };
}

export function observable(model: Model, observed: string) {
  const choices = observables(model);
  const target = choices.find(({ id }) => id === observed);
  if (target) return target;
  const ids = choices.map(({ id }) => id);
  const complaint = msg('fit.noObservable', 'The model has no “{observed}” to match the data to', { observed });
  const listed = ids.slice(0, MOST_LISTED);
  throw new InputError(
    sentences([
      withSuggestion(complaint, observed, ids),
      ids.length > MOST_LISTED
        ? msg('fit.someObservables', 'The choices are {listed, commas} and more.', { listed })
        : msg('fit.observables', 'The choices are {listed, commas}.', { listed }),
    ]),
    'unknown-name',
  );
}

export function expectedIn(trajectory: Trajectory, observed: string, intervals: Placement['intervals']): Float64Array {
  const { expr, isRate } = observable(trajectory.model, observed);
  return isRate
    ? trajectory.integrals([expr], intervals)[0]
    : trajectory.sample(
        [expr],
        intervals.map(([from]) => from),
      )[0];
}

/** What the model expects in each row, before the reporting fraction. */
export const predict = (run: Run, observed: string, { intervals, until }: Placement): Float64Array =>
  expectedIn(solve({ ...run, until }), observed, intervals);
