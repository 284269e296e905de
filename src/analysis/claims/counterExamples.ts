import type { ClaimStatement } from '../../model/claims';
import { initialName } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { roundTo } from '../../model/numbers';
import { slidersOf, sweepRange, valuesAcross } from '../../model/sliders';
import type { Values } from '../../model/values';
import { evenlySpaced } from '../../solver/search';
import { findEquilibria } from '../equilibria/equilibria';
import { solve } from '../simulation/trajectory';
import { agree, type ClaimContext, type Example, type Finding } from './finding';
import { inPlainText, settingOf } from './notation';
import { againstTrendAtTime } from './trendMessages';

const CURVES = 11;
const TIMES = 200;
/** In units of the slowest decay time. */
const SETTLING = 6;

/** The two curves, among those of rising `members`, that go furthest against a trend. */
export function crossingOf(
  { model, values, until }: ClaimContext,
  name: string,
  direction: 'rises' | 'falls',
  members: Values[],
): Example | undefined {
  const times = evenlySpaced(0, until, TIMES + 1).slice(1);
  const curves = members.map(
    (changes) => solve({ model, values: { ...values, ...changes }, until, rtol: 1e-9 }).sample([name], times)[0],
  );
  const sign = direction === 'rises' ? 1 : -1;
  const least = 1e-6 * Math.max(...curves.flatMap((curve) => Array.from(curve, Math.abs)));
  const { gap, low, high, k } = curves
    .flatMap((_, high) =>
      curves
        .slice(0, high)
        .flatMap((curve, low) => times.map((_, k) => ({ gap: sign * (curve[k] - curves[high][k]), low, high, k }))),
    )
    .reduce((worst, pair) => (pair.gap > worst.gap ? pair : worst));
  if (gap <= least) return undefined;
  return {
    values: members[high],
    against: members[low],
    until: Math.min(until, roundTo(4 * times[k], 2)),
    plot: name,
    caption: againstTrendAtTime(direction, {
      name: inPlainText(name),
      time: times[k],
      higher: settingOf(members[high]),
      atHigher: curves[high][k],
      lower: settingOf(members[low]),
      atLower: curves[low][k],
    }),
  };
}

/** Adds what a chart needs for a failure to be seen: the other curve of a trend, or time to reach an equilibrium. */
export function visibleExample(
  context: ClaimContext,
  statement: ClaimStatement,
  finding: Finding,
): Example | undefined {
  const { example, rows } = finding;
  const { model, values, until } = context;
  if (!example) return undefined;
  if (statement.form === 'trend' && example.plot === statement.quantity) {
    const columns = slidersOf(model)
      .filter(({ name }) => statement.parameters.includes(name))
      .map((slider) => {
        const { min, log } = statement.range ? { min: statement.range[0], log: false } : sweepRange(slider);
        const max = example.values?.[slider.name] ?? values[slider.name];
        return valuesAcross({ min, max, log }, CURVES).map((value) => [slider.name, roundTo(value, 6)] as const);
      });
    const members = columns[0].map((_, k) => Object.fromEntries(columns.map((column) => column[k])));
    return crossingOf(context, example.plot, statement.direction, members) ?? example;
  }
  if (statement.form !== 'equilibrium' || example.plot) return example;
  // The rows are in the order of the statement's entries.
  const wrong = rows.findIndex(
    ({ printed, computed }) => typeof printed !== 'number' || typeof computed !== 'number' || !agree(printed, computed),
  );
  const isFree = statement.which === 'disease-free';
  const { found, diseaseFree } = findEquilibria(model, { ...values, ...example.values }, 2);
  const reached = isFree ? diseaseFree : found.find(({ stability }) => stability === 'stable');
  const decays = (reached?.eigenvalues ?? []).map(([real]) => -real).filter((rate) => rate > 1e-9);
  const uninfected = isFree ? model.infected.map(({ name }) => [initialName(name), 0]) : [];
  return {
    ...example,
    values: { ...example.values, ...Object.fromEntries(uninfected) },
    until: Math.min(LIMITS.span, Math.max(until, roundTo(SETTLING / Math.min(...decays), 2))),
    plot: (statement.entries[wrong] ?? statement.entries[0]).name,
  };
}
