import type { Message } from '../../model/message';
import { compartmentNames, type Model, type OtherReading } from '../../model/model';
import { roundTo } from '../../model/numbers';
import type { DiseaseFreeFinder } from '../../model/reading/diseaseFree';
import { type OtherState, otherStates } from '../../model/reading/otherStates';
import { printExpression } from '../../model/text/printExpression';
import { deriveModel } from '../../model/variants';
import { type Numbers, numbersAround, populationsOf } from './numbers';

/** The numbers under another reading of the same text. */
export interface OtherNumbers {
  R0: number | null;
  Reff: number | null;
  /** The statement that holds under this reading. */
  why: Message;
  populations: { name: string; key: string; Reff: number | null }[];
  /** Adding these to the text makes this the reading. Empty where no line can. */
  lines: string[];
}

export interface Taken {
  finder: DiseaseFreeFinder;
  numbers: Numbers;
}

export const readAs = (model: Model, { newInfections }: OtherReading): Model =>
  deriveModel(model, `read as ${JSON.stringify(newInfections)}`, {
    infected: model.infected.map((infected) => {
      const changed = newInfections.find(({ name }) => name === infected.name);
      return changed ? { name: infected.name, newInfections: changed.rate, stated: true } : infected;
    }),
  });

const isSame = (a: number | null, b: number | null) =>
  a === b || (a !== null && b !== null && Math.abs(a - b) <= 1e-7 * a);

export function stateLine(model: Model, state: Float64Array): string {
  const occupied = compartmentNames(model).flatMap((name, i) =>
    state[i] > 1e-12 * Math.max(...state) && model.compartments[i].role !== 'counter'
      ? [`${name} = ${roundTo(state[i], 10)}`]
      : [],
  );
  return `disease-free: ${occupied.join(', ') || `${model.infected[0].name} = 0`}`;
}

/** Only readings whose numbers differ from the chosen one's, and from each other's. */
export function otherNumbers(model: Model, basic: Taken, effective: Taken): OtherNumbers[] {
  const under = (reading: Model, { finder, numbers }: Taken, state = numbers.at?.state) =>
    numbers.at && state ? numbersAround(reading, { ...numbers.at, state }, finder.constants) : numbers;
  const entry = (reading: Model, why: Message, lines: string[], [forBasic, forEffective]: Numbers[]) => ({
    R0: forBasic.overall,
    Reff: forEffective.overall,
    why,
    populations: populationsOf(reading).map(({ name, key }, i) => ({ name, key, Reff: forEffective.each[i] })),
    lines,
  });
  const found = model.otherReadings.map((other) => {
    const reading = readAs(model, other);
    const lines = other.newInfections.map(({ name, rate }) => `new infections into ${name}: ${printExpression(rate)}`);
    return entry(reading, other.why, lines, [under(reading, basic), under(reading, effective)]);
  });

  const statesFor = ({ finder, numbers }: Taken, immunity: 'kept' | 'removed') =>
    numbers.at ? otherStates(finder, numbers.at, immunity) : [];
  const [forBasic, forEffective] = [statesFor(basic, 'removed'), statesFor(effective, 'kept')];
  for (const { id, why } of new Map([...forBasic, ...forEffective].map((other) => [other.id, other])).values()) {
    const [first, second] = [forBasic, forEffective].map(
      (states: OtherState[]) => states.find((other) => other.id === id)?.state,
    );
    const lines = second && model.controls.length === 0 ? [stateLine(model, second)] : [];
    found.push(entry(model, why, lines, [under(model, basic, first), under(model, effective, second)]));
  }

  const chosen = {
    R0: basic.numbers.overall,
    Reff: effective.numbers.overall,
    populations: effective.numbers.each.map((Reff) => ({ Reff })),
  };
  const kept: OtherNumbers[] = [];
  const agree = (a: OtherNumbers, b: typeof chosen) =>
    isSame(a.R0, b.R0) &&
    isSame(a.Reff, b.Reff) &&
    a.populations.every(({ Reff }) => b.populations.some((other) => isSame(Reff, other.Reff)));
  for (const other of found)
    if (
      (other.R0 ?? other.Reff) !== null &&
      other.populations.length > 0 &&
      ![chosen, ...kept].some((earlier) => agree(other, earlier))
    )
      kept.push(other);
  return kept;
}
