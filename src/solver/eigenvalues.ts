import { EigenvalueDecomposition } from 'ml-matrix';
import { toRows } from './linear';

export type Complex = [real: number, imaginary: number];

/** Largest real part first. The matrix is n × n, row-major and finite. */
export function eigenvalues(matrix: Float64Array, n: number): Complex[] {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(balance(toRows(matrix, n)));
  return realEigenvalues
    .map((real, i): Complex => [real, imaginaryEigenvalues[i]])
    .sort((a, b) => b[0] - a[0] || b[1] - a[1]);
}

/** Osborne's similarity scaling: without it, small eigenvalues drown in the rounding error of large entries. */
function balance(rows: number[][]): number[][] {
  for (let sweep = 0, changed = true; changed && sweep < 20; sweep++) {
    changed = false;
    rows.forEach((row, i) => {
      const rowSize = row.reduce((sum, value, j) => (j === i ? sum : sum + Math.abs(value)), 0);
      const columnSize = rows.reduce((sum, other, j) => (j === i ? sum : sum + Math.abs(other[i])), 0);
      // A row or column that is otherwise empty holds an eigenvalue on its diagonal, whatever faces it.
      const factor = rowSize === 0 || columnSize === 0 ? 0 : 2 ** Math.trunc(Math.log2(rowSize / columnSize) / 2);
      if (factor === 1 || rowSize + columnSize === 0) return;
      changed = true;
      for (let j = 0; j < row.length; j++) {
        if (j === i) continue;
        row[j] = factor === 0 ? 0 : row[j] / factor;
        rows[j][i] *= factor;
      }
    });
  }
  return rows;
}

/** The spectral radius of a matrix with no negative entry. */
export function spectralRadius(matrix: Float64Array, n: number): number {
  if (n === 0) return 0;
  if (n === 1) return matrix[0];
  if (n === 2)
    return (matrix[0] + matrix[3]) / 2 + Math.sqrt(((matrix[0] - matrix[3]) / 2) ** 2 + matrix[1] * matrix[2]);
  return Math.max(...eigenvalues(matrix, n).map(([real, imaginary]) => Math.hypot(real, imaginary)));
}
