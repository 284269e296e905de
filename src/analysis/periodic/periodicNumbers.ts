import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { DiseaseFreeFinder, type Immunity } from '../../model/reading/diseaseFree';
import type { Run } from '../../model/scenario';
import { withSeasons } from '../../model/seasons';
import { printExpression } from '../../model/text/printExpression';
import { withoutControls } from '../../model/values';
import { whyNoNumbers } from '../reproduction/needsInfected';
import { type PopulationInfo, populationsOf } from '../reproduction/numbers';
import type { OtherNumbers } from '../reproduction/otherNumbers';
import { readAs } from '../reproduction/otherNumbers';
import { missingNumber } from '../reproduction/problems';
import { numbersAroundCycle, type PeriodicReff, refusal } from './aroundCycle';
import { averageNumbers } from './average';
import { type Cycle, type Failure, findCycle } from './cycle';
import { type Regime, regimeOf } from './period';

export { diseaseFreeCycle } from './cycle';
export type { PeriodicReff };

interface Pair {
  R0: number | null;
  Reff: number | null;
}

export interface PeriodicNumbers extends Pair {
  period: number;
  /** In the order of `populationsOf(model)`. */
  populations: (PopulationInfo & Pair)[];
  /** With each rate at its average over the period, and without the events that move members. */
  average: Pair & { populations: (PopulationInfo & Pair)[] };
  otherReadings: OtherNumbers[];
  /** Stands in place of a number. */
  problem: Message | null;
  /** These stand beside the numbers. */
  notes: Message[];
}

function cycleFor(run: Run, regime: Regime, immunity: Immunity): Cycle | Failure {
  const problem = whyNoNumbers(run.model);
  return problem ? { problem } : findCycle(run, regime, immunity);
}

const around = (run: Run, cycle: Cycle | Failure): PeriodicReff =>
  'problem' in cycle ? refusal(run.model, cycle.problem) : numbersAroundCycle(withSeasons(run), cycle);

/** R_eff alone, for searches. With `immunity` removed and the controls at 0, it is R₀. */
export function periodicReff(run: Run, immunity: Immunity = 'kept'): PeriodicReff {
  const regime = regimeOf(run);
  return around(
    run,
    regime
      ? cycleFor(run, regime, immunity)
      : { problem: msg('periodic.noPeriod', 'the rates do not repeat at these values.') },
  );
}

/** R₀ and R_eff around the disease-free cycle (Bacaër and Guernaoui 2006; Wang and Zhao 2008). Null if not periodic. */
export function periodicNumbers(run: Run): PeriodicNumbers | null {
  const regime = regimeOf(run);
  if (!regime) return null;
  const { model } = run;
  const take = (at: Run, its: Regime, immunity: Immunity) => {
    const cycle = cycleFor(at, its, immunity);
    return { at, its, immunity, cycle, numbers: around(at, cycle), average: averageNumbers(at, cycle, immunity) };
  };
  const effective = take(run, regime, 'kept');
  const finder = new DiseaseFreeFinder(model, run.values);
  const hasImmunity = !model.diseaseFree && finder.start('removed').some((size, i) => size !== finder.cured[i]);
  const uncontrolled = { ...run, values: withoutControls(model, run.values) };
  const basic =
    hasImmunity || model.controls.some((name) => finder.atStart(name) !== 0)
      ? take(uncontrolled, regimeOf(uncontrolled) ?? regime, 'removed')
      : effective;

  const pairs = (reading: Model, forBasic: PeriodicReff | null, forEffective: PeriodicReff | null) => ({
    R0: forBasic?.overall ?? null,
    Reff: forEffective?.overall ?? null,
    populations: populationsOf(reading).map((info, i) => ({
      ...info,
      R0: forBasic?.each[i] ?? null,
      Reff: forEffective?.each[i] ?? null,
    })),
  });
  const chosen = pairs(model, basic.numbers, effective.numbers);
  const entry = (reading: Model, why: Message, lines: string[], under: (taken: typeof basic) => PeriodicReff) => {
    const forEffective = under(effective);
    const { R0, Reff, populations } = pairs(reading, basic === effective ? forEffective : under(basic), forEffective);
    return {
      R0,
      Reff,
      why,
      populations: populations.map((each) => ({ name: each.name, key: each.key, Reff: each.Reff })),
      lines,
    };
  };
  const states = [basic, effective].flatMap(({ average }) => average?.otherStates ?? []);
  const otherReadings: OtherNumbers[] = [
    ...model.otherReadings.map((other) => {
      const reading = readAs(model, other);
      const lines = other.newInfections.map(
        ({ name, rate }) => `new infections into ${name}: ${printExpression(rate)}`,
      );
      return entry(reading, other.why, lines, ({ at, cycle }) => around({ ...at, model: reading }, cycle));
    }),
    ...[...new Map(states.map((other) => [other.id, other])).values()].map(({ id, why }) =>
      entry(model, why, [], ({ at, its, immunity, average, numbers }) => {
        const state = average?.otherStates.find((other) => other.id === id)?.state;
        return state ? around(at, findCycle(at, its, immunity, state)) : numbers;
      }),
    ),
  ];
  return {
    period: regime.period,
    ...chosen,
    average: pairs(model, basic.average, effective.average),
    otherReadings: otherReadings.filter(
      (other, i) =>
        (other.R0 ?? other.Reff) !== null &&
        other.populations.length > 0 &&
        ![chosen, ...otherReadings.slice(0, i)].some((earlier) => agree(other, earlier)),
    ),
    problem: missingNumber(model, basic.numbers.problem, effective.numbers.problem),
    notes: notesOn(run, regime, effective.cycle),
  };
}

const isSame = (a: number | null, b: number | null) =>
  a === b || (a !== null && b !== null && Math.abs(a - b) <= 2e-6 * a);

type Compared = Pair & { populations: { Reff: number | null }[] };
const agree = (a: Compared, b: Compared) =>
  isSame(a.R0, b.R0) &&
  isSame(a.Reff, b.Reff) &&
  a.populations.every(({ Reff }) => b.populations.some((other) => isSame(Reff, other.Reff)));

function notesOn({ model, interventions = [] }: Run, { note, from }: Regime, cycle: Cycle | Failure): Message[] {
  if ('problem' in cycle) return note ? [note] : [];
  const fired = model.events.filter((_, i) => cycle.firings.some(({ event }) => event === i));
  const isCompartment = (name: string) => model.compartments.some((each) => each.name === name);
  return [
    note,
    from > Number.MIN_VALUE &&
      msg(
        'periodic.finalPattern',
        'The numbers are for the pattern that finally repeats, not for the start of the run.',
      ),
    interventions.length > 0 && msg('periodic.noTimedChanges', 'Timed changes are left out.'),
    cycle.isHeld && msg('periodic.held', 'A population that would run out of susceptibles is taken as it starts.'),
    cycle.growing.some(({ factor }) => Math.abs(factor - 1) > 1e-6) &&
      msg('periodic.proportions', 'Without infection a population’s size never settles, so its proportions are used.'),
    fired.some(({ assignments }) => assignments.some(({ name }) => isCompartment(name))) &&
      msg('periodic.averageOmitsEvents', 'The number for the average rates leaves out the events that move members.'),
    model.events.some((event) => event.trigger.type === 'when' && !fired.includes(event) && from === 0) &&
      msg('periodic.idleEvent', 'An event that does not happen without infection has no part in the numbers.'),
  ].flatMap((each) => each || []);
}
