/** A stratum's counts, by the index of their time, ready to be added and compared. */
export interface StratumCounts {
  labels: string[];
  /** Its place among the strata of the file. */
  place: number;
  at: number[];
  values: number[];
  sum: number;
}

/** Parts that the labels suggest: all, those that share some of the whole's labels, and those that name it as their parent. */
export function labelledSubsets({ labels }: StratumCounts, parts: StratumCounts[]): StratumCounts[][] {
  const shared = parts.map((part) => labels.reduce((mask, label, i) => mask | (+(label === part.labels[i]) << i), 0));
  const children = labels.flatMap((label, i) =>
    label === '' ? [] : [parts.filter((part) => part.labels.some((other, k) => k !== i && other === label))],
  );
  return [
    ...[...new Set([0, ...shared])].map((mask) => parts.filter((_, i) => (shared[i] & mask) === mask)),
    ...children,
  ];
}

/** The parts just above the whole, and those just below, as far as it takes to reach its sum. */
export function neighbouringSubsets(whole: StratumCounts, parts: StratumCounts[]): StratumCounts[][] {
  return [1, -1].map((side) => {
    const near = parts
      .filter(({ place }) => side * (place - whole.place) > 0)
      .sort((a, b) => side * (a.place - b.place));
    let sum = 0;
    return near.filter((part) => {
      sum += part.sum;
      return sum - part.sum / 2 < whole.sum;
    });
  });
}

/** Finds parts that nothing but their numbers points to, by least squares on a basis that grows with each part. */
export class Span {
  private readonly basis: { part: StratumCounts; direction: Float64Array; along: number[] }[] = [];

  constructor(private readonly times: number) {}

  private project({ at, values }: StratumCounts) {
    const rest = new Float64Array(this.times);
    for (const [i, t] of at.entries()) rest[t] = values[i];
    const along = this.basis.map(({ direction }) => {
      let dot = 0;
      for (let t = 0; t < rest.length; t++) dot += rest[t] * direction[t];
      for (let t = 0; t < rest.length; t++) rest[t] -= dot * direction[t];
      return dot;
    });
    return { rest, along };
  }

  add(part: StratumCounts): void {
    const { rest, along } = this.project(part);
    const length = Math.sqrt(rest.reduce((sum, value) => sum + value * value, 0));
    if (length > 1e-9 * Math.abs(part.sum))
      this.basis.push({ part, direction: rest.map((value) => value / length), along: [...along, length] });
  }

  /** Each weight is rounded to 0 or 1 as soon as it is found, so that small errors do not grow. */
  subsetFor(whole: StratumCounts): StratumCounts[] {
    const left = this.project(whole).along;
    const subset: StratumCounts[] = [];
    for (let k = this.basis.length - 1; k >= 0; k--) {
      const { part, along } = this.basis[k];
      if (left[k] / along[k] < 0.5) continue;
      subset.push(part);
      for (let i = 0; i < k; i++) left[i] -= along[i];
    }
    return subset;
  }
}
