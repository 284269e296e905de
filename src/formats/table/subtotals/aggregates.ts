import type { Stratum } from '../counts/strata';
import { isTotal } from '../layout/cells';
import { labelledSubsets, neighbouringSubsets, Span, type StratumCounts } from './subsets';

/** A stratum that is the sum of others. */
export interface Aggregate {
  stratum: Stratum;
  /** False if the likeness could be chance. */
  isSure: boolean;
}

/** Past this many, only strata with a telling name, and the largest, are compared with the rest. */
const MOST_COMPARED = 1000;
const MOST_SPAN_WORK = 3e8;
/** Agreement that chance gives about once in 2^bits. */
const SURE_BITS = 12;

/** “All Saints” is a parish; “All ages” is not. */
export const saysTotal = (label: string): boolean =>
  isTotal(label) &&
  (!/^all /i.test(label) ||
    /^all (ages?|sexes|genders?|cases|states|regions|districts|counties|countries|provinces|areas|lgas|groups)$/i.test(
      label,
    ));

const hintsTotal = (label: string) =>
  isTotal(label) ||
  /^(world(wide)?|global|nation(al|wide)?|(whole )?country(wide)?|statewide|overall|both( sexes)?|persons|combined|all[ _-].*|ensemble|tous|toutes|todos|todas|nacional|insgesamt|monde)$/i.test(
    label,
  );

function compare(whole: StratumCounts, parts: StratumCounts[], times: number) {
  const [sums, adding] = [new Float64Array(times), new Int32Array(times).fill(-1)];
  for (const { at, values } of parts)
    for (let i = 0; i < at.length; i++) {
      sums[at[i]] += values[i];
      adding[at[i]] = Math.max(adding[at[i]], 0) + Number(values[i] !== 0);
    }
  let [size, off, informative, exact, bits] = [0, 0, 0, 0, 0];
  let [moved, risen, drifted, covered] = [0, 0, 0, 0];
  let before: number | undefined;
  for (const [i, t] of whole.at.entries()) {
    if (adding[t] < 0) continue;
    covered += sums[t];
    if (before !== undefined) {
      const change = whole.values[i] - whole.values[before];
      moved += Math.abs(change);
      risen += change;
      drifted += Math.abs(change - (sums[t] - sums[whole.at[before]]));
    }
    before = i;
    const [value, gap] = [Math.abs(whole.values[i]), Math.abs(whole.values[i] - sums[t])];
    size += value;
    off += gap;
    // A running total that stands still agrees again, which is no more evidence.
    if (adding[t] < 2 || whole.values[i] === whole.values[i - 1]) continue;
    informative++;
    if (gap > 1e-9 * value) continue;
    exact++;
    bits += Math.log2(1 + 2 * Math.sqrt(value));
  }
  return {
    error: size > 0 ? off / size : Number.POSITIVE_INFINITY,
    informative,
    exact,
    bits,
    /** Sparse counts agree by chance at the few times that they share. */
    isSparse: size < 0.6 * whole.sum || covered < 0.6 * parts.reduce((total, { sum }) => total + sum, 0),
    /** Running totals are smooth, so unrelated ones come close: their rises must agree too. */
    drifts: risen > 0.9 * moved && drifted > 0.1 * moved,
  };
}

type Verdict = 'sure' | 'doubtful' | undefined;

/** Parts that were searched for, rather than pointed to by a label, need more evidence. */
function judge(
  whole: StratumCounts,
  parts: StratumCounts[],
  times: number,
  isHinted: boolean,
  searched: number,
): Verdict {
  if (parts.length < (isHinted ? 1 : 2)) return undefined;
  const { error, informative, exact, bits, isSparse, drifts } = compare(whole, parts, times);
  if (isHinted && error <= 0.1) return 'sure';
  if (error > 0.05) return undefined;
  if (exact >= 0.6 * informative && bits >= SURE_BITS + searched) return 'sure';
  if (drifts || (isSparse && bits < 8 && informative < 6)) return undefined;
  if (searched > 0)
    return (error < 1e-9 && bits >= 4 + searched) || (error <= 0.01 && informative >= 6 + searched)
      ? 'doubtful'
      : undefined;
  if (error <= 0.01 && informative >= 6) return 'sure';
  return informative >= 2 || bits >= 4 ? 'doubtful' : undefined;
}

const blanksIn = ({ labels }: StratumCounts) => labels.filter((label) => label === '').length;

/** A state's own row often has its district left blank, and may stand over a single district. */
function judgeByBlanks(whole: StratumCounts, parts: StratumCounts[], times: number): Verdict {
  if (blanksIn(whole) === 0) return undefined;
  const under = parts.filter(({ labels }) => whole.labels.every((label, i) => label === '' || label === labels[i]));
  const { error, isSparse } = compare(whole, under, times);
  if (isSparse || error > 0.05) return undefined;
  return error < 1e-9 ? 'sure' : 'doubtful';
}

/** Smallest first, each stratum is compared with sums of those that are not themselves sums, so nested totals are found too. */
export function findAggregates(strata: Stratum[], times: number[]): Aggregate[] {
  const indexOf = new Map(times.map((time, i) => [time, i]));
  const all = strata.map(({ labels, points }, place) => {
    const filled = points.filter(({ value }) => value !== null);
    const values = filled.map(({ value }) => value ?? 0);
    const at = filled.map(({ time }) => indexOf.get(time) ?? 0);
    return {
      labels,
      place,
      at,
      values,
      sum: values.reduce((a, b) => a + b, 0),
      hints: labels.filter(hintsTotal).length,
    };
  });
  all.sort((a, b) => a.hints - b.hints || a.sum - b.sum || blanksIn(a) - blanksIn(b));
  const span =
    all.length * Math.min(all.length, times.length) * times.length < MOST_SPAN_WORK && new Span(times.length);
  const parts: StratumCounts[] = [];
  const found: Aggregate[] = [];
  const compared = all.length > MOST_COMPARED ? MOST_COMPARED / 5 : all.length;
  for (const [rank, whole] of all.entries()) {
    const isHinted = whole.hints > 0;
    const verdicts: Verdict[] = [];
    if (whole.sum !== 0 && (rank >= all.length - compared || (isHinted && found.length < MOST_COMPARED))) {
      const verdictOn = (searched: number) => (subset: StratumCounts[]) => {
        const ratio = subset.reduce((total, { sum }) => total + sum, 0) / whole.sum;
        // Sums far apart are worth a closer look only in a small table, where they may cover different times.
        const isNear = (ratio > 0.8 && ratio < 1.25) || all.length <= 60 || subset.length === parts.length;
        return isNear ? judge(whole, subset, times.length, isHinted, searched) : undefined;
      };
      verdicts.push(
        judgeByBlanks(whole, parts, times.length),
        ...labelledSubsets(whole, parts).map(verdictOn(0)),
        ...neighbouringSubsets(whole, parts).map(verdictOn(Math.log2(2 + parts.length))),
        span ? verdictOn(Math.min(40, 1 + parts.length))(span.subsetFor(whole)) : undefined,
      );
    }
    const isSure = verdicts.includes('sure');
    if (
      isSure ||
      verdicts.includes('doubtful') ||
      (isHinted && parts.length > 0 && whole.sum >= parts[parts.length - 1].sum)
    )
      found.push({ stratum: strata[whole.place], isSure });
    else {
      parts.push(whole);
      if (span) span.add(whole);
    }
  }
  return found;
}
