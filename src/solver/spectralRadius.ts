const MOST_POWER_STEPS = 200;
const SQUARINGS = 56;

/** The spectral radius of a matrix with no negative entry. */
export function spectralRadius(matrix: Float64Array, n: number): number {
  if (n === 0) return 0;
  if (n === 1) return matrix[0];
  if (n === 2)
    return (matrix[0] + matrix[3]) / 2 + Math.sqrt(((matrix[0] - matrix[3]) / 2) ** 2 + matrix[1] * matrix[2]);
  return byPowerIteration(matrix, n) ?? bySquaring(matrix, n);
}

/** Power iteration, until the Collatz–Wielandt bounds meet. Null if they do not. */
function byPowerIteration(matrix: Float64Array, n: number): number | null {
  const vector = new Float64Array(n).fill(1);
  const image = new Float64Array(n);
  for (let step = 0; step < MOST_POWER_STEPS; step++) {
    let [low, high] = [Number.POSITIVE_INFINITY, 0];
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j];
      image[i] = sum;
      low = Math.min(low, sum / vector[i]);
      high = Math.max(high, sum / vector[i]);
    }
    if (high - low <= 1e-14 * high) return high;
    // Keeping a little of the old vector stops a host–vector cycle from alternating for ever.
    for (let i = 0; i < n; i++) vector[i] = 0.8 * (image[i] / high) + 0.2 * vector[i];
  }
  return null;
}

/** Gelfand's formula, the limit of ‖Aᵏ‖^(1/k). It is slow but always works, and with no negative entry nothing cancels. */
function bySquaring(matrix: Float64Array, n: number): number {
  let power = matrix;
  let logarithm = 0;
  for (let step = 0; step < SQUARINGS; step++) {
    const norm = power.reduce((most, entry) => Math.max(most, entry), 0);
    if (norm === 0) return 0;
    logarithm += Math.log(norm) / 2 ** step;
    const unit = power.map((entry) => entry / norm);
    power = new Float64Array(n * n);
    for (let i = 0; i < n; i++)
      for (let k = 0; k < n; k++)
        if (unit[i * n + k] !== 0) for (let j = 0; j < n; j++) power[i * n + j] += unit[i * n + k] * unit[k * n + j];
  }
  return Math.exp(logarithm);
}
