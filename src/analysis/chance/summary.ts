/** What is kept of one run. */
export interface KeptRun {
  /** The charted quantity at each time. */
  curve: Float64Array;
  /** Infections after the start; null for a model without any. */
  size: number | null;
  /** Some are still infected at the end. */
  isOngoing: boolean;
}

export interface Sizes {
  /** Bin k counts the sizes from `k × width` up to, but not including, the next bin's. */
  width: number;
  bins: number[];
  /** Nine runs in ten, or more, lie from `low` to `high`. */
  low: number;
  high: number;
  /** A large outbreak has at least `from` infections. Null where the runs do not fall into two groups. */
  large: { from: number; count: number } | null;
}

export interface Band {
  low: Float64Array;
  median: Float64Array;
  high: Float64Array;
}

const MOST_BINS = 40;
const TAIL = 0.05;
/** Fewer large outbreaks than this could be the tail of the small ones. */
const LEAST_LARGE = 10;
/** The runs from half to twice the dividing size may be at most this share of those beyond. */
const VALLEY = 0.1;

/** Always values that a run had, so that they are whole people. */
function spreadOf(sorted: ArrayLike<number>): [low: number, median: number, high: number] {
  const last = sorted.length - 1;
  const outside = Math.floor(TAIL * sorted.length);
  return [sorted[outside], sorted[last >> 1], sorted[last - outside]];
}

export function bandOf(runs: readonly KeptRun[]): Band {
  const { length } = runs[0].curve;
  const [low, median, high] = [0, 1, 2].map(() => new Float64Array(length));
  const across = new Float64Array(runs.length);
  for (let k = 0; k < length; k++) {
    for (let r = 0; r < runs.length; r++) across[r] = runs[r].curve[k];
    [low[k], median[k], high[k]] = spreadOf(across.sort());
  }
  return { low, median, high };
}

function binWidth(largest: number): number {
  for (let unit = 1; ; unit *= 10)
    for (const step of [1, 2, 5]) if (step * unit * MOST_BINS > largest) return step * unit;
}

/** The edge between two bins that has the fewest runs near it, if those are few enough to call it a gap. */
function divide(sizes: readonly number[], width: number): Sizes['large'] {
  const atLeast = (size: number) => sizes.filter((each) => each >= size).length;
  let best: { from: number; near: number } | null = null;
  for (let from = width; from < width * MOST_BINS; from += width) {
    const beyond = atLeast(2 * from);
    const near = atLeast(from / 2) - beyond;
    const small = sizes.length - beyond - near;
    if (beyond >= LEAST_LARGE && small > near && near <= VALLEY * beyond && (!best || near < best.near))
      best = { from, near };
  }
  return best && { from: best.from, count: atLeast(best.from) };
}

export function sizesOf(runs: readonly KeptRun[]): Sizes | null {
  const sizes = runs.flatMap(({ size }) => (size === null ? [] : [size])).sort((a, b) => a - b);
  const largest = sizes[sizes.length - 1];
  if (!Number.isFinite(largest)) return null;
  const width = binWidth(largest);
  const bins = new Array<number>(Math.floor(largest / width) + 1).fill(0);
  for (const size of sizes) bins[Math.floor(size / width)]++;
  const [low, , high] = spreadOf(sizes);
  return { width, bins, low, high, large: divide(sizes, width) };
}
