import { isIntervention, type Model } from '../../model/model';
import type { Run } from '../../model/scenario';
import { type SliderSpec, slidersOf } from '../../model/sliders';
import { startValues, type Values } from '../../model/values';
import { findRoot } from '../../solver/root';
import { bisect, evenlySpaced } from '../../solver/search';
import { modelNumbers } from '../periodic/modelNumbers';
import { numbersAt } from './numbers';

export type Reach =
  | { kind: 'crosses'; values: Values; belowOne: 'above' | 'below' }
  | { kind: 'levels-off'; lowest: number; atMost: number | null }
  | { kind: 'always-below' | 'no-effect' | 'unknown' };

export interface Requirement {
  /** One control, or all those that move a population, raised in proportion. */
  controls: string[];
  /** One for each population. */
  reach: Reach[];
}

interface Search {
  numbersWith(values: Values): (number | null)[];
  /** The multiples of a control's value that are tried, from 0 up. */
  factors: number[];
  /** A smaller relative change is no effect. */
  noise: number;
  /** Where `excess` stops being above 0. */
  crossing(excess: (factor: number) => number, low: number, high: number): number;
}

/** For each control, the value that brings each population's number to 1, or how low it can go instead. */
export const whatWouldItTake = (model: Model, values: Values): Requirement[] =>
  requirementsOf(model, values, {
    numbersWith: (changed) => numbersAt(model, changed).each,
    factors: [0, ...evenlySpaced(-6, 12, 73).map((power) => 10 ** power)],
    noise: 1e-9,
    crossing: (excess, low, high) => bisect((factor) => excess(factor) > 0, low, high),
  });

/** The same for the periodic number, which is costly, and so is asked for at few values. */
export const periodicRequirements = (run: Run, progress?: (done: number) => void): Requirement[] =>
  requirementsOf(
    run.model,
    run.values,
    {
      numbersWith: (values) => modelNumbers(run, values).each,
      factors: [0, 0.01, 0.1, 0.3, 1, 2, 4, 10, 30, 100, 1e3, 1e4, 1e6],
      noise: 1e-5,
      crossing: (excess, low, high) => findRoot(excess, low, high, 1e-7),
    },
    progress,
  );

function requirementsOf(
  model: Model,
  values: Values,
  search: Search,
  progress?: (done: number) => void,
): Requirement[] {
  const sliders = slidersOf(model, values).filter(({ name }) => isIntervention(model, name));
  const requirement = (group: SliderSpec[]): Requirement => ({
    controls: group.map(({ name }) => name),
    reach: reachOf(model, values, group, search),
  });
  const singles = sliders.map((slider, i) => {
    progress?.(i / (sliders.length + 1));
    return requirement([slider]);
  });
  const groups = (singles[0]?.reach ?? []).map((_, population) =>
    sliders.filter((_, i) => singles[i].reach[population].kind !== 'no-effect'),
  );
  const distinct = new Map(
    groups.filter((group) => group.length > 1).map((group) => [group.map(({ name }) => name).join(), group]),
  );
  return [...singles, ...[...distinct.values()].map(requirement)];
}

function reachOf(model: Model, values: Values, group: SliderSpec[], search: Search): Reach[] {
  const current = startValues(model, values);
  // A control with no role that its text keeps within [0, 1], and that is not a rate, is taken for a share.
  const ceilings = group.map(({ name, domain, isRate }) =>
    !isRate && model.parameters.find((parameter) => parameter.name === name)?.range?.max === 1 ? 1 : domain[1],
  );
  const scaled = (factor: number): Values =>
    Object.fromEntries(
      group.map(({ name, range }, i) => [name, Math.min(ceilings[i], factor * (current(name) || range.max / 100))]),
    );
  const known = new Map<string, (number | null)[]>();
  const numbersWith = (factor: number) => {
    const key = JSON.stringify(scaled(factor));
    const numbers = known.get(key) ?? search.numbersWith({ ...values, ...scaled(factor) });
    known.set(key, numbers);
    return numbers;
  };
  const { factors } = search;
  const table = factors.map(numbersWith);
  return table[0].map((_, population): Reach => {
    const points = factors.flatMap((factor, i) => {
      const number = table[i][population];
      return number === null ? [] : [{ factor, number }];
    });
    if (points.length < 2) return { kind: 'unknown' };
    const numbers = points.map(({ number }) => number);
    const [lowest, highest] = [Math.min(...numbers), Math.max(...numbers)];
    if (highest - lowest <= search.noise * highest) return { kind: 'no-effect' };
    const after = points.findIndex(({ number }) => number >= 1 - 1e-12 !== numbers[0] >= 1 - 1e-12);
    if (after < 0)
      return highest < 1
        ? { kind: 'always-below' }
        : {
            kind: 'levels-off',
            lowest,
            atMost: group.length === 1 && Number.isFinite(ceilings[0]) ? ceilings[0] : null,
          };
    const falls = numbers[after] < numbers[0];
    const factor = search.crossing(
      (middle) => (falls ? 1 : -1) * ((numbersWith(middle)[population] ?? numbers[0]) - 1),
      points[after - 1].factor,
      points[after].factor,
    );
    return { kind: 'crosses', values: scaled(factor < 1e-12 ? 0 : factor), belowOne: falls ? 'above' : 'below' };
  });
}
