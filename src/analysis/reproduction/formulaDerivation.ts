import { Algebra } from '../../model/algebra/algebra';
import { Arranger } from '../../model/algebra/arranger';
import { type Budget, NoFormula } from '../../model/algebra/budget';
import { elasticity } from '../../model/algebra/elasticity';
import { applyOperator, fromNumber } from '../../model/algebra/fromExpr';
import { isZero, lengthOf, namesOf, type Rational, sampleOf, ZERO } from '../../model/algebra/rational';
import { RESERVED_CONSTANTS } from '../../model/compile/emit';
import type { NodeId } from '../../model/compile/graph';
import { constantNames } from '../../model/compile/lower';
import { type Expr, initialName } from '../../model/expr';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import { COMPARISONS } from '../../model/operators';
import { DiseaseFreeFinder, type Immunity } from '../../model/reading/diseaseFree';
import { startValues, type Values, withoutControls } from '../../model/values';
import { nameSums } from './formulaNames';
import type { Matrix } from './formulaPaths';
import { type Radius, radiusInSymbols } from './formulaRadius';
import type { Setting } from './formulaSetting';
import { readerAt, type Symbols, stateInSymbols } from './formulaState';
import type { Formulas } from './formulaTypes';
import { nextGeneration } from './nextGeneration';
import { populationsOf } from './numbers';

/** In names. */
const LONGEST_NUMBER = 1000;
const STEPS_FOR_AN_INDEX = 100_000;
const NO_STATE = msg('formula.noState', 'The disease-free state has no closed form that could be found.');

/** The formulas, not yet checked. `guide` has the values at which choices are made, with no coincidences among them. */
export function derive(model: Model, setting: Setting, guide: Values, asShares: boolean, budget: Budget): Formulas {
  const samples = new Map<string, number>();
  const atGuide = startValues(model, guide);
  const algebra = new Algebra(budget, (name) => samples.get(name) ?? atGuide(name));
  const arranger = new Arranger(algebra);
  // Symbols are written in the order in which they are made.
  for (const name of setting.free.keys()) algebra.leaf(name);
  const unknown = (sample: number) => {
    samples.set(`?${samples.size}`, sample);
    return `?${samples.size - 1}`;
  };
  const isClosed = (a: Rational) => lengthOf(a) <= LONGEST_NUMBER && namesOf(a).every((name) => setting.free.has(name));

  const work = (pins: ReadonlyMap<string, Expr>, values: Values, immunity: Immunity) => {
    const constant = (name: string): Rational => {
      const pin = pins.get(name);
      return pin === undefined ? algebra.leaf(name) : atStart(pin);
    };
    const atStart = readerAt(model, { algebra, constant: (name) => (name === 't' ? ZERO : constant(name)) }, (i) =>
      constant(initialName(model.compartments[i].name)),
    );
    const symbols = { algebra, constant, unknown };
    const state = stateInSymbols(new DiseaseFreeFinder(model, values), immunity, symbols, asShares);
    const [F, V] = matricesAt(model, symbols, state).map((rows) =>
      rows.map((row) => row.map((a) => arranger.arrange(a))),
    );
    const radii = nextGeneration(model).populations.map(({ members }): Radius | Message => {
      try {
        const radius = radiusInSymbols(arranger, F, V, members);
        if (lengthOf(radius.number) > LONGEST_NUMBER) return msg('formula.tooLong', 'The formula is too long to read.');
        return isClosed(radius.number) ? radius : NO_STATE;
      } catch (error) {
        if (error instanceof NoFormula) return error.description;
        throw error;
      }
    });
    return { state: budget.within(STEPS_FOR_AN_INDEX, () => state.map((a) => arranger.arrange(a))), F, V, radii };
  };

  const { state, F, V, radii } = work(setting.pins, guide, 'kept');
  const uncontrolled = new Map([...setting.pins, ...model.controls.map((name): [string, Expr] => [name, 0])]);
  const basic = budget.within(Infinity, () => work(uncontrolled, withoutControls(model, guide), 'removed').radii);

  const hasState = state?.every(isClosed) ?? false;
  const [hasF, hasV] = [F, V].map((matrix) => matrix.flat().every(isClosed));
  const numbers = radii.flatMap((radius) => ('code' in radius ? [] : [radius.number]));
  const exits = V.map((row, i) => row[i]).filter(isClosed);
  const groups = [...numbers.map((number) => [number]), hasF ? F.flat() : [], hasState && state ? state : []];
  const { sums, write, writeIndex } = nameSums(model, exits, groups, numbers);
  const shortened = (matrix: Matrix) => matrix.map((row) => row.map((a) => write(a).short));
  const indicesOf = (number: Rational) =>
    model.parameters.flatMap(({ name }) => {
      const index =
        namesOf(number).includes(name) && budget.within(STEPS_FOR_AN_INDEX, () => elasticity(arranger, number, name));
      return index && lengthOf(index) <= LONGEST_NUMBER ? [{ parameter: name, formula: writeIndex(index) }] : [];
    });
  return {
    sums,
    diseaseFree:
      hasState && state
        ? model.compartments.flatMap(({ name }, i) => (isZero(state[i]) ? [] : [{ name, formula: write(state[i]) }]))
        : null,
    F: hasF ? shortened(F) : null,
    V: hasV ? shortened(V) : null,
    populations: populationsOf(model).map(({ name, infected }, p) => {
      const [radius, R0] = [radii[p], basic?.[p]];
      const known = { name, infected, R0: R0 && 'number' in R0 ? write(R0.number) : null };
      if ('code' in radius) return { ...known, Reff: null, problem: radius, routes: [], sensitivity: [] };
      return {
        ...known,
        Reff: write(radius.number),
        problem: null,
        routes: radius.routes.map(({ from, part }) => ({ from: model.infected[from].name, formula: write(part) })),
        sensitivity: indicesOf(radius.number),
      };
    }),
    conditions: [],
    problem: hasState && hasF && hasV ? null : NO_STATE,
  };
}

/** F and V. A condition is taken as it stands at the sample values. */
function matricesAt(model: Model, { algebra, constant }: Symbols, state: readonly Rational[]): Matrix[] {
  const { size, linearised } = nextGeneration(model);
  const constants = constantNames(model);
  const known = new Map<NodeId, Rational>();
  const convert = (id: NodeId): Rational => {
    const { op, args, value } = linearised.graph.nodes[id];
    if (op === 'number') return fromNumber(algebra, value);
    if (op === 'time') return algebra.leaf('t');
    if (op === 'state') return state[value];
    if (op === 'constant') return constant(constants[value - RESERVED_CONSTANTS]);
    if (op === 'if') return read(args[sampleOf(read(args[0])) === 0 ? 2 : 1]);
    const result = applyOperator(algebra, op, args.map(read));
    return COMPARISONS.includes(op) ? fromNumber(algebra, sampleOf(result)) : result;
  };
  const read = (id: NodeId): Rational => {
    const value = known.get(id) ?? convert(id);
    known.set(id, value);
    return value;
  };
  const rows = Array.from({ length: 2 * size }, (_, row) =>
    linearised.entries.slice(row * size, (row + 1) * size).map(read),
  );
  return [rows.slice(0, size), rows.slice(size)];
}
