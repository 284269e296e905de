import { binomial } from '../../solver/stochastic/counts';
import type { Stream } from '../../solver/stochastic/stream';

/** A count far from any in the run, at which to see whether new values are proportional to old. */
const PROBE = 2 ** 30;
const ROUNDING = 1e-9;

const isNear = (a: number, b: number) => Math.abs(a - b) <= ROUNDING + 1e-13 * Math.abs(b);
export const isWhole = (x: number): boolean => isNear(x, Math.round(x));
const snapped = (x: number) => (isWhole(x) ? Math.round(x) : x);

/** Up or down at random, keeping each mean. One draw serves all, so a whole total is kept too. */
function roundTogether(values: readonly number[], stream: Stream): number[] {
  let carried = stream.uniform();
  return values.map(snapped).map((value) => {
    carried += value - Math.floor(value);
    const extra = Math.floor(carried);
    carried -= extra;
    return Math.floor(value) + extra;
  });
}

/** Each of `members` goes one way at most. Where that cannot be, a repeated share is a tally of the same individuals. */
function shareOut(members: number, shares: readonly number[], own: number, stream: Stream): number[] {
  const fractions = shares.map((share) => share - Math.floor(share));
  const isSplit = fractions.reduce((a, b) => a + b, 0) <= 1 + ROUNDING;
  const drawn: number[] = [];
  let [left, chanceLeft] = [members, 1];
  fractions.forEach((fraction, i) => {
    const repeated =
      isSplit || i === own ? -1 : fractions.findIndex((f, k) => k < i && k !== own && isNear(f, fraction));
    if (repeated >= 0) drawn.push(drawn[repeated]);
    else if (fraction > chanceLeft + ROUNDING) drawn.push(binomial(members, fraction, stream));
    else {
      drawn.push(fraction === 0 ? 0 : binomial(left, isNear(fraction, chanceLeft) ? 1 : fraction / chanceLeft, stream));
      left -= drawn[i];
      chanceLeft -= fraction;
    }
  });
  return drawn.map((count, i) => count + Math.floor(shares[i]) * members);
}

/**
 * Whole new counts for the `targets` of an event, whose means are `meansAt(counts)`. Where they are shares of the
 * `sources`, as in S = (1 - p)*S, V = V + p*S, each individual takes its own chance. Anything else is rounded at random.
 */
export function wholeOutcome(
  meansAt: (counts: Float64Array) => number[],
  counts: Float64Array,
  sources: readonly number[],
  targets: readonly number[],
  stream: Stream,
): number[] {
  const means = meansAt(counts);
  const probe = counts.slice();
  for (const source of sources) probe[source] = 0;
  const added = meansAt(probe);
  const shares = sources.map((source) => {
    probe[source] = PROBE;
    const column = meansAt(probe).map((mean, i) => snapped((mean - added[i]) / PROBE));
    probe[source] = 0;
    return column;
  });
  const areShares = means.every(
    (mean, i) =>
      shares.every((column) => column[i] >= 0 && (added[i] === 0 || isWhole(column[i]))) &&
      isNear(
        sources.reduce((total, source, k) => total + shares[k][i] * counts[source], added[i]),
        mean,
      ),
  );
  if (!areShares) return roundTogether(means, stream);
  const outcome = roundTogether(added, stream);
  sources.forEach((source, k) => {
    shareOut(counts[source], shares[k], targets.indexOf(source), stream).forEach((count, i) => {
      outcome[i] += count;
    });
  });
  return outcome;
}
