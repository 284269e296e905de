import type { ClaimStatement } from '../../model/claims';
import { dependenciesOf } from '../../model/dependencies';
import { attempt, InputError } from '../../model/errors';
import { evaluate } from '../../model/expr';
import { type Message, msg, sentences } from '../../model/message';
import type { Range } from '../../model/model';
import { roundTo } from '../../model/numbers';
import { type SliderSpec, slidersOf, sweepRange, valuesAcross } from '../../model/sliders';
import { evenlySpaced } from '../../solver/search';
import { solve } from '../simulation/trajectory';
import { agree, type Finding, numerical } from './finding';
import { inPlainText, labelAtTime, settingOf } from './notation';
import { numbersIn, type ParameterPoint, PERIODIC_ERROR } from './parameterPoint';
import type { ParameterSpace } from './parameterSpace';
import {
  againstTrend,
  againstTrendAtTime,
  intervalsWhere,
  monotonic,
  monotonicAtAllTimes,
  monotonicOnAverage,
  monotonicOnlyDuring,
  monotonicOrLevel,
} from './trendMessages';

type Statement = Extract<ClaimStatement, { form: 'trend' }>;

interface Member {
  point: ParameterPoint;
  curve: ArrayLike<number>;
}

const CURVES = 11;
const FIXED_VALUES = 41;
const TIMES = 200;
/** Curves closer than this share of their size, or of the largest on the chart, are level. */
const LEVEL = { own: 1e-6, largest: 1e-9 };

function pointsAlong(space: ParameterSpace, { parameters, range }: Statement, count: number): ParameterPoint[] {
  const sliders = slidersOf(space.base.model);
  const columns = parameters.map((name) => {
    const slider = sliders.find((each) => each.name === name) as SliderSpec;
    const stated: Range | null = range && {
      min: range[0],
      max: range[1],
      log: range[0] > 0 && range[1] >= 100 * range[0],
    };
    return valuesAcross(stated ?? sweepRange(slider), count).map((value) => roundTo(value, 6));
  });
  return columns[0].flatMap(
    (_, k) => space.at(Object.fromEntries(parameters.map((name, i) => [name, columns[i][k]]))) ?? [],
  );
}

export function checkTrend(space: ParameterSpace, statement: Statement, until: number): Finding {
  const { model } = space.base;
  const { quantity, direction, parameters } = statement;
  const dependencies = dependenciesOf(model);
  const isFixed = dependencies.compartmentsIn(quantity).length === 0 && !dependencies.of(quantity).has('t');
  const isPeriodic = isFixed && numbersIn(quantity).length > 0 && space.base.period !== null;
  const level = isPeriodic ? PERIODIC_ERROR : LEVEL.own;
  const early = [32, 16, 8, 4, 2].map((part) => until / TIMES / part);
  const times = isFixed ? [0] : [...early, ...evenlySpaced(0, until, TIMES + 1).slice(1)];
  const curveAt = (point: ParameterPoint) =>
    isFixed
      ? [evaluate(quantity, point.whenDiseaseFree())]
      : solve({ model, values: point.values, until, rtol: 1e-9 }).sample([point.filled(quantity)], times)[0];
  const members = pointsAlong(space, statement, isFixed && !isPeriodic ? FIXED_VALUES : CURVES).flatMap(
    (point): Member[] => {
      const curve = attempt(() => curveAt(point));
      return curve && Array.from(curve).every(Number.isFinite) ? [{ point, curve }] : [];
    },
  );
  if (members.length < 3) {
    curveAt(space.base);
    throw new InputError(msg('trend.noAnswer', 'The model has no answer over most of this range.'), 'not-applicable');
  }

  const sign = direction === 'rises' ? 1 : -1;
  const largest = Math.max(...members.flatMap(({ curve }) => Array.from(curve, Math.abs)));
  /** Above 0 where the later of two values goes the way that is claimed. */
  const gap = (a: number, b: number) =>
    Math.abs(b - a) <= level * Math.max(Math.abs(a), Math.abs(b)) + (isFixed ? 0 : LEVEL.largest * largest)
      ? 0
      : sign * (b - a);
  const orderOf = (values: number[]) => {
    const gaps = values.flatMap((value, i) => values.slice(i + 1).map((later) => gap(value, later)));
    return gaps.some((each) => each < 0) ? -1 : Number(gaps.some((each) => each > 0));
  };
  const orders = times.map((_, k) => orderOf(members.map(({ curve }) => curve[k])));
  const decided = orders.filter((order) => order !== 0);
  const means = members.map(
    ({ curve }) =>
      Array.from(curve)
        .slice(-TIMES)
        .reduce((a, b) => a + b) / Math.min(TIMES, curve.length),
  );

  const name = inPlainText(quantity);
  const setting = ({ point }: Member) =>
    settingOf(Object.fromEntries(parameters.map((each) => [each, point.atStart(each)])));
  const ends = [members[0], members[members.length - 1]];
  const sweep = { name, first: setting(ends[0]), last: setting(ends[1]) };
  const method = numerical(
    isFixed
      ? msg('trend.valuesMethod', 'Computed at {count} values, from {first} to {last}.', {
          ...sweep,
          count: members.length,
        })
      : msg(
          'trend.runsMethod',
          '{count} runs, from {first} to {last}, compared at {times} times up to t = {until, 5}.',
          { ...sweep, count: members.length, times: times.length, until },
        ),
  );
  const rows = ends.map((end) => ({
    label: msg('trend.row', '{quantity}, {setting}', {
      quantity: isFixed ? name : labelAtTime(name, times[times.length - 1]),
      setting: setting(end),
    }),
    computed: end.curve[times.length - 1],
  }));
  const plotted = [...model.compartments, ...model.definitions].find((each) => each.name === quantity)?.name;
  const exampleOf = ({ point }: Member, caption: Message) => ({
    values: point.changes,
    caption,
    ...(isFixed ? { tab: 'working' as const } : { until, plot: plotted ?? dependencies.compartmentsIn(quantity)[0] }),
  });
  if (decided.length === 0) {
    const why = msg('trend.level', '{name} does not change from {first} to {last}.', sweep);
    return { verdict: 'fails', rows, method, why, example: exampleOf(ends[1], why) };
  }
  const hasLevelStretch = members.some(({ curve }, i) => i > 0 && agree(curve[0], members[i - 1].curve[0], 1e-10));
  if (!decided.includes(-1)) {
    const describe = !isFixed ? monotonicAtAllTimes : hasLevelStretch ? monotonicOrLevel : monotonic;
    return { verdict: 'holds', rows, method, why: describe(direction, sweep) };
  }

  const kept = decided.filter((order) => order > 0).length;
  const crossed = intervalsWhere(times, (k) => orders[k] < 0);
  // Waves that come at different times cross each other without undoing the trend.
  if (decided[0] > 0 && decided[decided.length - 1] > 0 && orderOf(means) > 0 && kept > decided.length / 2)
    return {
      verdict: 'holds',
      rows,
      method,
      why: sentences([
        monotonicOnAverage(direction, sweep),
        msg('trend.curvesCross', 'In between, some of the curves cross {crossed}.', { crossed }),
      ]),
    };

  let worst = { gap: 0, lower: ends[0], higher: ends[1], k: 0 };
  for (const [i, lower] of members.entries())
    for (const higher of members.slice(i + 1))
      for (let k = 0; k < times.length; k++)
        if (gap(lower.curve[k], higher.curve[k]) < worst.gap)
          worst = { gap: gap(lower.curve[k], higher.curve[k]), lower, higher, k };
  const { lower, higher, k } = worst;
  const reversal = {
    name,
    higher: setting(higher),
    atHigher: higher.curve[k],
    lower: setting(lower),
    atLower: lower.curve[k],
  };
  const caption = isFixed
    ? againstTrend(direction, reversal)
    : againstTrendAtTime(direction, { ...reversal, time: times[k] });
  const common = {
    rows,
    method,
    example: { ...exampleOf(higher, caption), ...(isFixed ? {} : { against: lower.point.changes }) },
  };
  if (kept === 0) {
    const isOpposite = times.every((_, j) =>
      members.slice(1).every(({ curve }, i) => gap(members[i].curve[j], curve[j]) <= 0),
    );
    const summary = isOpposite
      ? msg('trend.opposite', 'It is the other way round from {first} to {last}.', sweep)
      : isFixed
        ? msg('trend.notAllTheWay', 'It does not do so all the way from {first} to {last}.', sweep)
        : msg('trend.neverAllTheWay', 'At no time does it do so all the way from {first} to {last}.', sweep);
    return { ...common, verdict: 'fails', why: sentences([summary, caption]) };
  }
  const intervals = intervalsWhere(times, (j) => orders[j] >= 0);
  return {
    ...common,
    verdict: 'only-if',
    condition: msg('trend.onlyDuring', 'It holds only {intervals}.', { intervals }),
    why: sentences([monotonicOnlyDuring(direction, name, intervals), caption]),
  };
}
