import type { Algebra } from '../../model/algebra/algebra';
import type { Arranger } from '../../model/algebra/arranger';
import { NoFormula } from '../../model/algebra/budget';
import {
  commonPart,
  fraction,
  identityOf,
  isZero,
  lengthOf,
  negated,
  ONE,
  over,
  power,
  type Rational,
  sampleOf,
  times,
  whole,
  ZERO,
} from '../../model/algebra/rational';
import { msg } from '../../model/message';
import { apartFrom, cyclesThrough, loopsAmong, type Matrix, staysByPath } from './formulaPaths';

export interface Radius {
  number: Rational;
  /** By the index of the compartment that causes the infections. */
  routes: { from: number; part: Rational }[];
}

const HALF = fraction(1n, 2n);
const MOST_KINDS = 12;

/** The spectral radius of FV⁻¹ among `members`, whose entries are arranged. */
export function radiusInSymbols(arranger: Arranger, F: Matrix, V: Matrix, members: readonly number[]): Radius {
  const kinds = kindsOfInfection(F, members);
  if (kinds.length > MOST_KINDS) throw noClosedForm(kinds.length);
  const staysFrom = staysByPath(arranger, V, members);
  const stays = kinds.map(({ entries }) =>
    entries.flatMap(({ entry, share }) => staysFrom(entry).map(({ at, stay }) => ({ at, stay: times(share, stay) }))),
  );
  const caused = (to: number, from: number, sources: readonly number[]) =>
    arranger.sum(
      sources.flatMap((source) =>
        stays[from].filter(({ at }) => at === source).map(({ stay }) => times(kinds[to].force[source], stay)),
      ),
    );
  const all = kinds.map((_, i) => i);
  const K = all.map((to) => all.map((from) => caused(to, from, members)));
  const blocks = loopsAmong(all, K).filter((block) => block.length > 1 || !isZero(K[block[0]][block[0]]));
  const roots = blocks.map((block) => largestRoot(arranger, K, block));
  if (roots.length === 0) return { number: ZERO, routes: [] };
  const isSum = roots.length === 1 && roots[0].isTrace;
  return {
    number: roots.map(({ root }) => root).reduce((a, b) => arranger.algebra.call('max', a, b)),
    routes: (isSum ? members : [])
      .map((from) => ({ from, part: arranger.sum(blocks[0].map((kind) => caused(kind, kind, [from]))) }))
      .filter(({ part }) => !isZero(part)),
  };
}

/** Rows of F that are multiples of one another are one kind of infection, shared among its entry compartments. */
function kindsOfInfection(F: Matrix, members: readonly number[]) {
  const rowsByShape = new Map<string, number[]>();
  const firstIn = (row: number) => members.map((column) => F[row][column]).find((entry) => !isZero(entry)) ?? ZERO;
  for (const row of members.filter((each) => !isZero(firstIn(each)))) {
    const shape = members.map((column) => identityOf(over(F[row][column], firstIn(row)))).join(' ');
    rowsByShape.set(shape, [...(rowsByShape.get(shape) ?? []), row]);
  }
  return [...rowsByShape.values()].map((rows) => {
    const common = commonPart(rows.map(firstIn));
    const entries = rows.map((entry) => ({ entry, share: over(firstIn(entry), common) }));
    return { entries, force: F[rows[0]].map((entry) => over(entry, entries[0].share)) };
  });
}

const noClosedForm = (kinds: number) =>
  new NoFormula(
    msg(
      'formula.noClosedForm',
      'With {kinds} groups that infect one another, R_eff is the largest root of a polynomial with no closed form short enough to read.',
      { kinds },
    ),
  );

function nthRoot(algebra: Algebra, a: Rational, n: number): Rational {
  if (n === 1) return a;
  const isPower = a.top === 1n && a.bottom === 1n && [...a.powers.values()].every((exponent) => exponent % n === 0);
  if (isPower) return fraction(1n, 1n, new Map([...a.powers].map(([factor, exponent]) => [factor, exponent / n])));
  return n === 2 ? algebra.call('sqrt', a) : algebra.call('^', a, fraction(1n, BigInt(n)));
}

/** Solves 1 = c₁/R + c₂/R² + …, where cₘ adds up the sets of separate cycles that take m generations in all. */
function largestRoot(arranger: Arranger, K: Matrix, block: number[]): { root: Rational; isTrace: boolean } {
  const { algebra } = arranger;
  const terms: Rational[][] = [[], ...block.map(() => [])];
  const collect = (nodes: readonly number[], length: number, weight: Rational) => {
    if (nodes.length === 0) return void terms[length].push(weight);
    for (const cycle of cyclesThrough(nodes[0], nodes, K, algebra.budget))
      collect(apartFrom(nodes, cycle), length + cycle.nodes.length, negated(times(weight, cycle.weight)));
    collect(nodes.slice(1), length, weight);
  };
  collect(block, 0, negated(ONE));
  // The sample values have no coincidences, so what cancels there cancels everywhere. The result is checked later.
  const cancels = (parts: Rational[]) =>
    Math.abs(parts.reduce((all, a) => all + sampleOf(a), 0)) <=
    1e-13 * parts.reduce((all, a) => all + Math.abs(sampleOf(a)), 0);
  const [first, second, ...more] = terms.flatMap((parts, length) => (length > 0 && !cancels(parts) ? [length] : []));
  if (first === undefined || more.length > 0 || (second !== undefined && second !== 2 * first))
    throw noClosedForm(block.length);

  const rootOf = (a: Rational) => nthRoot(algebra, a, first);
  if (second === undefined) return { root: rootOf(arranger.sum(terms[first])), isTrace: first === 1 };

  // A part that stands twice gets a bracket of its own, so that it can be named.
  const part = (a: Rational) => (lengthOf(a) > 1 ? algebra.bracket([a]) : a);
  const [i, j] = block;
  const isPair = block.length === 2 && terms[1].length === 2;
  const own = isPair ? terms[1].map(part) : [part(arranger.sum(terms[first]))];
  const gap = isPair ? algebra.bracket([own[0], negated(own[1])]) : own[0];
  const cross = isPair ? times(K[i][j], K[j][i]) : arranger.sum(terms[second]);
  if (isPair && identityOf(own[0]) === identityOf(own[1]))
    return { root: arranger.sum([terms[1][0], nthRoot(algebra, cross, 2)]), isTrace: false };
  const spread = algebra.call('sqrt', algebra.bracket([power(gap, 2), times(whole(4), part(cross))]));
  return { root: rootOf(times(HALF, algebra.bracket([...own, spread]))), isTrace: false };
}
