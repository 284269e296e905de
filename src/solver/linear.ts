/**
 * Solves A X = B by elimination with scaled partial pivoting. A is n × n and B is n × m, row-major. Both are
 * overwritten, B with the answer. False when A is singular to within `tolerance`.
 */
export function solveInPlace(a: Float64Array, b: Float64Array, n: number, tolerance = 1e-14): boolean {
  const m = n === 0 ? 0 : b.length / n;
  for (let row = 0; row < n; row++) {
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(a[row * n + j]));
    if (!(largest > 0 && largest < Number.POSITIVE_INFINITY)) return false;
    for (let j = 0; j < n; j++) a[row * n + j] /= largest;
    for (let j = 0; j < m; j++) b[row * m + j] /= largest;
  }
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let row = k + 1; row < n; row++) if (Math.abs(a[row * n + k]) > Math.abs(a[best * n + k])) best = row;
    if (!(Math.abs(a[best * n + k]) > tolerance)) return false;
    if (best !== k) {
      swapRows(a, n, k, best);
      swapRows(b, m, k, best);
    }
    for (let row = k + 1; row < n; row++) {
      const multiplier = a[row * n + k] / a[k * n + k];
      if (multiplier === 0) continue;
      for (let j = k + 1; j < n; j++) a[row * n + j] -= multiplier * a[k * n + j];
      for (let j = 0; j < m; j++) b[row * m + j] -= multiplier * b[k * m + j];
    }
  }
  for (let row = n - 1; row >= 0; row--) {
    for (let j = 0; j < m; j++) {
      let sum = b[row * m + j];
      for (let k = row + 1; k < n; k++) sum -= a[row * n + k] * b[k * m + j];
      b[row * m + j] = sum / a[row * n + row];
    }
  }
  return true;
}

function swapRows(matrix: Float64Array, width: number, first: number, second: number): void {
  for (let j = 0; j < width; j++) {
    const kept = matrix[first * width + j];
    matrix[first * width + j] = matrix[second * width + j];
    matrix[second * width + j] = kept;
  }
}

export function invert(matrix: Float64Array, n: number, tolerance?: number): Float64Array | null {
  const inverse = new Float64Array(n * n);
  for (let i = 0; i < n; i++) inverse[i * n + i] = 1;
  return solveInPlace(matrix.slice(), inverse, n, tolerance) ? inverse : null;
}

/** The rows and columns `indices` of an n × n matrix. */
export function submatrix(matrix: Float64Array, n: number, indices: readonly number[]): Float64Array {
  const size = indices.length;
  const part = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) part[i * size + j] = matrix[indices[i] * n + indices[j]];
  return part;
}

export const toRows = (matrix: Float64Array, n: number): number[][] =>
  Array.from({ length: n }, (_, row) => Array.from(matrix.subarray(row * n, (row + 1) * n)));
