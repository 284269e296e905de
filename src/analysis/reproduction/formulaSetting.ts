import { dependenciesOf } from '../../model/dependencies';
import { balance, type Expr, evaluate, initialName } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { sizeOfGroup } from '../../model/populationSize';
import { DiseaseFreeFinder, diseaseFreeState } from '../../model/reading/diseaseFree';
import { isSameState } from '../../model/reading/settle';
import { plainSymbol } from '../../model/symbols';
import { own, startValues, type Values } from '../../model/values';
import type { Random } from '../../solver/random';
import { numbersAt } from './numbers';

/** Which names a formula is general in. */
export interface Setting {
  /** The symbols, with their present values. */
  free: ReadonlyMap<string, number>;
  /** Names that are replaced, such as an initial value of 0. */
  pins: ReadonlyMap<string, Expr>;
  /** Symbols that must keep their values, such as a birth rate that equals the death rate. */
  held: readonly string[];
  /** Populations whose start is written as its `size`, with the `rest` pinned to make up the total. */
  totals: { names: string[]; rest: string; size: string | 1 }[];
}

/** Every parameter is a symbol, and so is every initial value that is a number other than 0. */
export function generalSetting(model: Model, values: Values): Setting {
  const atStart = startValues(model, values);
  const free = new Map(model.parameters.map(({ name }) => [name, atStart(name)]));
  const pins = new Map<string, Expr>();
  for (const { name, initial } of model.compartments) {
    const key = initialName(name);
    if (typeof initial !== 'number' && own(values, key) === undefined) pins.set(key, initial);
    else if (atStart(key) === 0) pins.set(key, 0);
    else free.set(key, atStart(key));
  }
  // Where a population starts at 1 or at N, nobody writes S(0) + I(0).
  const dependencies = dependenciesOf(model);
  const parameters = model.parameters.map(({ name }) => name);
  const taken: (string | 1)[] = [];
  const totals = new DiseaseFreeFinder(model, values).communities.flatMap(
    ({ members, remainder }): Setting['totals'] => {
      const names = members.map((i) => initialName(model.compartments[i].name)).filter((key) => pins.get(key) !== 0);
      const found = sizeOfGroup(
        model,
        atStart,
        members.map((i) => model.compartments[i].name),
        taken,
      );
      if (found) taken.push(found.size);
      const size = found?.isExact ? found.sizeInRates : null;
      const [rest] = names.filter((key) => free.has(key)).sort((a, b) => atStart(b) - atStart(a));
      const isPlain = (key: string) =>
        [...dependencies.of(pins.get(key) ?? 0)].every((name) => parameters.includes(name));
      if (remainder || size === null || !rest || !names.every(isPlain)) return [];
      free.delete(rest);
      pins.set(
        rest,
        balance(
          [size],
          names.filter((key) => key !== rest),
        ),
      );
      return [{ names, rest, size }];
    },
  );
  return { free, pins, held: [], totals };
}

/** Changes one parameter. Where the formulas take it as a population's size, the start moves with it, as they assume. */
export function changerOf(model: Model, values: Values): (parameter: string, value: number) => Values {
  const { totals, pins } = generalSetting(model, values);
  return (parameter, value) => {
    const lookUp = startValues(model, { ...values, [parameter]: value });
    const starts = totals
      .filter(({ size }) => size === parameter)
      .map(({ rest }) => [rest, evaluate(pins.get(rest) ?? 0, lookUp)]);
    return { [parameter]: value, ...Object.fromEntries(starts) };
  };
}

export function holding(setting: Setting, names: readonly string[]): Setting {
  const zeros = names.filter((name) => setting.free.get(name) === 0);
  return {
    ...setting,
    free: new Map([...setting.free].filter(([name]) => !zeros.includes(name))),
    pins: new Map([...setting.pins, ...zeros.map((name): [string, Expr] => [name, 0])]),
    held: names,
  };
}

/** What the setting takes for granted, leaving out a total that makes no difference. */
export function conditionsOf(model: Model, values: Values, { held, pins, totals }: Setting): Message[] {
  const [zeros, others] = [true, false].map((isZero) => held.filter((name) => pins.has(name) === isZero));
  const state = diseaseFreeState(model, values).state;
  const starts = totals
    .filter(({ rest }) => {
      const larger = { ...values, [rest]: 2 * startValues(model, values)(rest) };
      return !isSameState(state, diseaseFreeState(model, larger).state);
    })
    .map(({ names, size }) => `${names.map(plainSymbol).join(' + ')} = ${plainSymbol(String(size))}`);
  const equalities = [...(zeros.length > 0 ? [`${zeros.map(plainSymbol).join(' = ')} = 0`] : []), ...starts];
  return [
    ...(equalities.length > 0
      ? [msg('formula.takes', 'The formulas take {equalities}, as at present.', { equalities })]
      : []),
    ...(others.length > 0
      ? [msg('formula.held', 'The formulas hold at the present values of {others, symbol}.', { others })]
      : []),
  ];
}

function smallValue({ free }: Setting): number {
  const sizes = [...free.values()].filter((value) => value > 0).sort((a, b) => a - b);
  return 0.1 * Math.min(1, sizes[sizes.length >> 1] ?? 1);
}

/** Values within `spread` of the present ones, none of them 0 and no two tied. A share stays within 1. */
export function drawValues(model: Model, setting: Setting, spread: number, random: Random): Values {
  const small = smallValue(setting);
  const drawn = Object.fromEntries(
    [...setting.free].map(([name, value]) => {
      if (setting.held.includes(name)) return [name, value];
      const step = spread * (2 * random() - 1);
      const moved = (value || small * Math.sqrt(spread)) * (1 + step);
      return [name, value <= 1 && moved > 1 ? value * (1 - step) : moved];
    }),
  );
  const zeros = [...setting.pins].flatMap(([name, expr]) => (typeof expr === 'number' ? [[name, expr] as const] : []));
  const known: Values = { ...drawn, ...Object.fromEntries(zeros) };
  const lookUp = startValues(model, known);
  return {
    ...known,
    ...Object.fromEntries(setting.totals.map(({ rest }) => [rest, evaluate(setting.pins.get(rest) ?? 0, lookUp)])),
  };
}

/** The parameters whose least change takes a number away or makes it jump, as a rate of importation of 0 does. */
export function knifeEdges(model: Model, values: Values, setting: Setting): string[] {
  const { each } = numbersAt(model, values);
  return model.parameters
    .map(({ name }) => name)
    .filter((name) => {
      const value = setting.free.get(name) ?? 0;
      const moved = numbersAt(model, { ...values, [name]: value ? value * 0.9999 : 1e-6 * smallValue(setting) }).each;
      return each.some((now, p) => now !== null && !(Math.abs((moved[p] ?? Number.NaN) - now) <= 0.02 * (now || 1)));
    });
}
