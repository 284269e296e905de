import { type NumberRef, numberNamed } from '../../model/claims';
import { InputError } from '../../model/errors';
import { compartmentOf, type Expr, evaluate, isInitialName, namesIn, substitute } from '../../model/expr';
import { isSameMessage, type Message, msg } from '../../model/message';
import { compartmentNames, type Model } from '../../model/model';
import { DiseaseFreeFinder } from '../../model/reading/diseaseFree';
import type { Run } from '../../model/scenario';
import { startValues, type Values, withoutControls } from '../../model/values';
import { modelNumbers } from '../periodic/modelNumbers';
import { periodOf } from '../periodic/period';
import { periodicNumbers } from '../periodic/periodicNumbers';
import { type Numbers, numbersFrom, populationsOf } from '../reproduction/numbers';
import type { OtherNumbers } from '../reproduction/otherNumbers';
import { reproduction } from '../reproduction/reproduction';
import { meanDiseaseFree } from './cycleMean';

export type LookUp = (name: string) => number;

/** How a paper may count: a power of our number, under our reading of the text or another, given by its `why`. */
export interface Convention {
  power: number;
  reading: Message | null;
}
export const OUR_CONVENTION: Convention = { power: 1, reading: null };

export const numbersIn = (...exprs: Expr[]): NumberRef[] =>
  exprs.flatMap((expr) => [...namesIn(expr)].flatMap((name) => numberNamed(name) ?? []));

/** The populations that `of` names: the one that it is part of, or else those of its host. */
export function populationsNamed(model: Model, of: string | null): number[] {
  const populations = populationsOf(model);
  const where = (test: (population: (typeof populations)[number]) => boolean) =>
    populations.flatMap((population, p) => (test(population) ? [p] : []));
  if (of === null) return where(() => true);
  const own = where(({ infected }) => infected.includes(of));
  return own.length > 0 ? own : where(({ hosts }) => hosts.some((h) => model.hosts[h].compartments.includes(of)));
}

/** The relative error allowed to a periodic number, which comes from runs. */
export const PERIODIC_ERROR = 1e-5;

/** With it, a periodic model's numbers are the periodic ones, or else those of the yearly average. */
export type Timing = Pick<Run, 'seasonal' | 'unit'> & { isAveraged?: boolean };

export const noReproductionNumber = (problem: Numbers['problem']): InputError =>
  new InputError(
    problem
      ? msg('claim.noNumberBecause', 'There is no reproduction number: {problem}', { problem })
      : msg('claim.noNumber', 'There is no reproduction number.'),
    'not-applicable',
  );

const immunityOf = (kind: NumberRef['kind']) => (kind === 'R0' ? 'removed' : 'kept');

/** One set of values, with what claims ask of it worked out once. */
export class ParameterPoint {
  readonly values: Values;
  readonly atStart: LookUp;
  readonly run: Run;
  /** Null where the numbers are the ordinary ones. */
  readonly period: number | null;
  private readonly means: Partial<Record<NumberRef['kind'], Float64Array>> = {};
  private readonly found: Partial<Record<NumberRef['kind'], Numbers>> = {};
  private readonly others: Partial<Record<NumberRef['kind'], OtherNumbers[]>> = {};

  constructor(
    readonly model: Model,
    private readonly base: Values,
    readonly changes: Values = {},
    readonly timing: Timing | null = null,
  ) {
    this.values = { ...base, ...changes };
    this.atStart = startValues(model, this.values);
    this.run = { model, values: this.values, seasonal: timing?.seasonal, unit: timing?.unit };
    this.period = timing && periodOf(this.run);
  }

  averaged(): ParameterPoint {
    return new ParameterPoint(this.model, this.base, this.changes, { ...this.timing, isAveraged: true });
  }

  with(changes: Values): ParameterPoint {
    return new ParameterPoint(this.model, this.base, { ...this.changes, ...changes }, this.timing);
  }

  numbers(kind: NumberRef['kind']): Numbers {
    this.found[kind] ??= this.findNumbers(kind);
    return this.found[kind];
  }

  otherReadings(kind: NumberRef['kind']): OtherNumbers[] {
    const values = this.valuesFor(kind);
    if (this.period !== null && (this.timing?.isAveraged || this.model.otherReadings.length === 0)) return [];
    this.others[kind] ??= (
      (this.timing && periodicNumbers({ ...this.run, values })) ??
      reproduction(this.model, values)
    ).otherReadings;
    return this.others[kind];
  }

  /** Throws an InputError that says why there is none. */
  number({ kind, of }: NumberRef, { power, reading }: Convention = OUR_CONVENTION): number {
    const { each, overall, problem } = this.numbers(kind);
    const named = of === null ? [] : populationsNamed(this.model, of);
    if (of !== null && named.length === 0 && !problem)
      throw new InputError(
        msg('claim.inNoPopulation', '{name, symbol} belongs to no population that passes the infection on by itself.', {
          name: of,
        }),
        'not-applicable',
      );
    const ours = of === null ? [overall] : named.map((p) => each[p]);
    if (ours.length === 0 || ours.includes(null)) throw noReproductionNumber(problem);
    const other =
      reading === null ? undefined : this.otherReadings(kind).find(({ why }) => isSameMessage(why, reading));
    const theirs =
      other && (named.length % each.length === 0 ? [other[kind]] : named.map((p) => other.populations[p]?.Reff));
    return Math.max(...(theirs ?? ours).map((value) => value ?? Number.NaN)) ** power;
  }

  /** The value of any name, with the compartments at `state`, at time `t` of a run from `start`. */
  at(state: () => ArrayLike<number>, convention = OUR_CONVENTION, t = 0, start?: ArrayLike<number>): LookUp {
    const names = compartmentNames(this.model);
    const known = new Map([['t', t]]);
    const find = (name: string): number => {
      if (names.includes(name)) return state()[names.indexOf(name)];
      if (start && isInitialName(name)) return start[names.indexOf(compartmentOf(name))];
      const definition = this.model.definitions.find((each) => each.name === name);
      if (definition) return evaluate(definition.expr, lookUp);
      const number = numberNamed(name);
      return number ? this.number(number, convention) : this.atStart(name);
    };
    const lookUp: LookUp = (name) => {
      if (!known.has(name)) known.set(name, find(name));
      return known.get(name) as number;
    };
    return lookUp;
  }

  /** For a periodic model, the mean over the disease-free cycle. */
  diseaseFree(kind: NumberRef['kind'] = 'Reff'): Float64Array {
    if (this.period !== null) {
      this.means[kind] ??= meanDiseaseFree({ ...this.run, values: this.valuesFor(kind) }, immunityOf(kind));
      return this.means[kind];
    }
    const { at, problem } = this.numbers(kind);
    if (!at)
      throw new InputError(
        problem
          ? msg('claim.noDiseaseFreeBecause', 'There is no disease-free state to compare with: {problem}', { problem })
          : msg('claim.noDiseaseFree', 'There is no disease-free state.'),
        'not-applicable',
      );
    return at.state;
  }

  /** As in a formula for a reproduction number, where S stands for its disease-free value. */
  whenDiseaseFree(kind: NumberRef['kind'] = 'Reff', convention = OUR_CONVENTION): LookUp {
    return this.at(() => this.diseaseFree(kind), convention);
  }

  /** The expression with its reproduction numbers filled in, so that a run can read it. */
  filled(expr: Expr): Expr {
    return substitute(expr, (name) => {
      const number = numberNamed(name);
      return number ? this.number(number) : name;
    });
  }

  private findNumbers(kind: NumberRef['kind']): Numbers {
    const run = { ...this.run, values: this.valuesFor(kind) };
    if (!this.timing) return numbersFrom(new DiseaseFreeFinder(this.model, run.values), immunityOf(kind));
    const average = this.timing.isAveraged && periodicNumbers(run)?.average;
    if (!average) return modelNumbers({ ...run, values: this.base }, run.values, immunityOf(kind));
    const each = average.populations.map((population) => population[kind]);
    return {
      overall: average[kind],
      each,
      problem: average[kind] === null ? msg('periodic.noAverage', 'the average rates give none.') : null,
      at: null,
    };
  }

  private valuesFor(kind: NumberRef['kind']): Values {
    return kind === 'R0' ? withoutControls(this.model, this.values) : this.values;
  }
}
