import type { ClaimStatement } from '../../model/claims';
import { attempt, InputError } from '../../model/errors';
import { type Message, msg, verbatim } from '../../model/message';
import { indicesOf, infectedIndices } from '../../model/model';
import { DiseaseFreeFinder, RULE_TEXT } from '../../model/reading/diseaseFree';
import { type Equilibria, findEquilibria } from '../equilibria/equilibria';
import { type Comparison, compare, isRight, type Measure, pointsAround, type StatedQuantity } from './compare';
import { hasTwoSteps, underConventions } from './conventions';
import { numerical } from './finding';
import { inPlainText } from './notation';
import { type Convention, numbersIn, type ParameterPoint } from './parameterPoint';
import type { ParameterSpace } from './parameterSpace';

type Statement = Extract<ClaimStatement, { form: 'equilibrium' }>;

const QUICK_STARTS = 2;

function pairsAt(
  point: ParameterPoint,
  { entries }: Statement,
  state: Float64Array,
  convention: Convention,
): StatedQuantity[] {
  const lookUp = point.at(() => state, convention);
  const largest = Math.max(...state);
  return entries.map(({ name, stated }) => ({
    id: name,
    label: verbatim(inPlainText(name)),
    // In proportions everything rounds to 0 or 1, so those two are meant exactly.
    stated: stated.digits && /^[01]$/.test(stated.digits.text) ? { ...stated, digits: null } : stated,
    lookUp,
    computed: state[indicesOf(point.model, [name])[0]],
    noise: 1e-12 * largest,
  }));
}

export function checkEquilibrium(space: ParameterSpace, statement: Statement): Comparison {
  const numbers = numbersIn(...statement.entries.map(({ stated }) => stated.expr));
  const points = pointsAround(space);
  const check =
    statement.which === 'endemic' ? endemicCheck(space, points, statement) : freeCheck(space, points, statement);
  return underConventions(
    space.base,
    numbers,
    [2],
    check,
    ({ power }) => power === 1 || hasTwoSteps(space.base, numbers[0]),
  );
}

const statesWithoutInfection = (point: ParameterPoint) =>
  findEquilibria(point.model, point.values, QUICK_STARTS).found.filter(
    ({ state, isExtinction }) => !isExtinction && !patternOf(point, state),
  );

function freeCheck(space: ParameterSpace, points: ParameterPoint[], statement: Statement) {
  const hasSeveral = statesWithoutInfection(space.base).length > 1;
  const stateAt = (point: ParameterPoint) => {
    const state = point.diseaseFree();
    if (point.numbers('Reff').at?.basis === 'unsettled')
      throw new InputError(
        msg(
          'claim.neverSettles',
          'Without infection the population never settles, so there is no disease-free equilibrium.',
        ),
        'not-applicable',
      );
    return state;
  };
  return (convention: Convention): Comparison => {
    const measure: Measure = (point) => {
      const ours = pairsAt(point, statement, stateAt(point), convention);
      if (ours.every(isRight) || !hasSeveral) return ours;
      const others = statesWithoutInfection(point).map(({ state }) => pairsAt(point, statement, state, convention));
      return others.find((pairs) => pairs.every(isRight)) ?? ours;
    };
    const finding = compare(space, points, measure, 'equilibria');
    const { basis, rule } = new DiseaseFreeFinder(space.base.model, space.base.values).find('kept');
    return basis === 'steady'
      ? finding
      : {
          ...finding,
          notes: [msg('claim.diseaseFreeRule', 'The disease-free state is {state}.', { state: RULE_TEXT[rule] })],
        };
  };
}

const infectedIn = ({ model }: ParameterPoint, state: Float64Array): string[] =>
  infectedIndices(model).flatMap((i) => (state[i] > 0 ? inPlainText(model.compartments[i].name) : []));

/** The same for states with infection in the same compartments, and empty for a state with none. */
const patternOf = (point: ParameterPoint, state: Float64Array): string => infectedIn(point, state).join(', ');

/** A formula describes one kind of endemic state, so it is compared only where a state of that kind exists. */
function endemicCheck(space: ParameterSpace, points: ParameterPoint[], statement: Statement) {
  const { base } = space;
  const [quick, thorough] = [QUICK_STARTS, undefined].map((starts) => {
    const known = new Map<ParameterPoint, Equilibria>();
    return (point: ParameterPoint) => {
      if (!known.has(point)) known.set(point, findEquilibria(point.model, point.values, starts));
      return known.get(point) as Equilibria;
    };
  });
  const { problem, leftOut, found } = thorough(base);
  if (problem) throw new InputError(problem, 'not-applicable');
  const endless = statement.entries.find(({ name }) => leftOut.includes(name));
  if (endless)
    throw new InputError(
      msg('claim.onlyAccumulates', '{name} only accumulates, so it has no equilibrium value.', {
        name: inPlainText(endless.name),
      }),
      'not-applicable',
    );
  const endemic = found.filter(({ state }) => patternOf(base, state));
  const seen = [...endemic, ...points.flatMap((point) => attempt(() => quick(point).found) ?? [])];
  const infectedByPattern = new Map(seen.map(({ state }) => [patternOf(base, state), infectedIn(base, state)]));
  const patterns = [...infectedByPattern.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  if (patterns.length === 0)
    throw new InputError(
      msg('claim.noEndemicAnywhere', 'No endemic equilibrium was found, at these values or at {count} other sets.', {
        count: points.length,
      }),
      'not-applicable',
    );

  const checkKind = (pattern: string, convention: Convention): Comparison => {
    const measure: Measure = (point) => {
      const among = (equilibria: Equilibria) =>
        equilibria.found
          .filter(({ state, isExtinction }) => !isExtinction && patternOf(point, state) === pattern)
          .sort((a, b) => Number(b.stability === 'stable') - Number(a.stability === 'stable'))
          .map(({ state }) => pairsAt(point, statement, state, convention));
      const fits = (pairs: StatedQuantity[]) =>
        pairs.every((pair) => isRight(pair) || (point !== base && pair.stated.digits));
      const first = among(point === base ? thorough(point) : quick(point));
      if (first.length === 0)
        throw new InputError(
          msg('claim.noSuchEndemic', 'There is no such endemic equilibrium at these values.'),
          'not-applicable',
        );
      return first.find(fits) ?? among(thorough(point)).find(fits) ?? first[0];
    };
    const finding = compare(space, points, measure, 'equilibria');
    const count = endemic.filter(({ state }) => patternOf(base, state) === pattern).length;
    const notes: Message[] = [];
    if (patterns.length > 1)
      notes.push(
        msg('claim.whichEndemic', 'This is the equilibrium with infection in {names}.', {
          names: infectedByPattern.get(pattern) ?? [],
        }),
      );
    if (count > 1)
      notes.push(
        msg(
          'claim.severalEndemic',
          'There are {count} such endemic equilibria here, and the claim need give only one.',
          { count },
        ),
      );
    return { ...finding, notes };
  };
  return (convention: Convention): Comparison => {
    const hasDigits = pairsAt(base, statement, new Float64Array(1), convention).some(({ stated }) => stated.digits);
    if (hasDigits && endemic.length === 0) {
      const caption = msg('claim.noEndemicHere', 'No endemic equilibrium was found at these values.');
      return {
        verdict: 'fails',
        rows: [],
        why: caption,
        example: { tab: 'equilibria', caption },
        method: numerical(msg('claim.newtonMethod', 'Newton’s method from many starts, at these values.')),
      };
    }
    const here = new Set(endemic.map(({ state }) => patternOf(base, state)));
    // A lesser kind of state counts only if it exists here: elsewhere it could agree by the absence of a host's infection.
    const findings: Comparison[] = [];
    for (const pattern of patterns.filter((each, i) => here.has(each) || (i === 0 && !hasDigits))) {
      const finding = attempt(() => checkKind(pattern, convention));
      if (finding?.verdict === 'holds') return finding;
      if (finding) findings.push(finding);
    }
    return findings.find(({ verdict }) => verdict === 'only-if') ?? findings[0] ?? checkKind(patterns[0], convention);
  };
}
