export type Random = () => number;

/** Uniform numbers in (0, 1) that repeat for a seed (the Mulberry32 generator). */
export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
}

/** `draws` points in the unit cube, with exactly one in each of `draws` equal slices of every dimension. */
export function latinHypercube(draws: number, dimensions: number, random: Random): number[][] {
  const columns = Array.from({ length: dimensions }, () =>
    Array.from({ length: draws }, (_, slice) => ({ value: (slice + random()) / draws, order: random() })).sort(
      (a, b) => a.order - b.order,
    ),
  );
  return Array.from({ length: draws }, (_, i) => columns.map((column) => column[i].value));
}

/** Counts the arrivals of a unit Poisson process by time `mean`. It takes about `mean` steps. */
export function poissonDraw(mean: number, random: Random): number {
  let [count, time] = [-1, 0];
  while (time <= mean) {
    time -= Math.log(random());
    count++;
  }
  return count;
}
