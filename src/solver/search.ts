/** Narrows [low, high], where `holds` is true at low and false at high, to the first value at which it is false. */
export function bisect(holds: (x: number) => boolean, low: number, high: number): number {
  let [yes, no] = [low, high];
  for (let i = 0; i < 80; i++) {
    const middle = (yes + no) / 2;
    if (middle === yes || middle === no) break;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return no;
}

/** Where a function with one peak in [low, high] is largest, by golden section. */
export function maximise(f: (x: number) => number, low: number, high: number, iterations = 30): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let [a, b] = [low, high];
  for (let i = 0; i < iterations; i++) {
    const left = b - ratio * (b - a);
    const right = a + ratio * (b - a);
    if (f(left) >= f(right)) b = right;
    else a = left;
  }
  return (a + b) / 2;
}

/** `count` values from `from` to `to`, both ends exact. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < count - 1; i++) values.push(from + ((to - from) * i) / (count - 1));
  values.push(to);
  return values;
}
