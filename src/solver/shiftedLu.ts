import type { ShiftedLu } from './system';

/** Past this many operations, generated code is too long for the engine to optimise. */
const MOST_GENERATED_OPERATIONS = 900;
const SMALLEST_PIVOT = 1e-8;

interface Elimination {
  pivot: number;
  rows: number[];
  columns: number[];
}

/**
 * An LU factorisation for one sparsity pattern (row-major, true where the Jacobian can be non-zero).
 * It pivots on the diagonal only: exchanging rows would mix the rounding error of a large component into a tiny one.
 */
export function shiftedLu(size: number, pattern: readonly boolean[]): ShiftedLu {
  const plan = planElimination(size, pattern);
  const operations = plan.reduce((sum, { rows, columns }) => sum + (rows.length + 1) * (columns.length + 1), 0);
  return operations <= MOST_GENERATED_OPERATIONS ? generatedLu(size, pattern, plan) : loopedLu(size, plan);
}

/** Markowitz order: always the pivot that causes least fill-in. */
function planElimination(size: number, pattern: readonly boolean[]): Elimination[] {
  const filled = [...pattern];
  let remaining = Array.from({ length: size }, (_, i) => i);
  const plan: Elimination[] = [];
  while (remaining.length > 0) {
    const best = remaining
      .map((pivot) => ({
        pivot,
        rows: remaining.filter((row) => row !== pivot && filled[row * size + pivot]),
        columns: remaining.filter((column) => column !== pivot && filled[pivot * size + column]),
      }))
      .reduce((a, b) => (b.rows.length * b.columns.length < a.rows.length * a.columns.length ? b : a));
    for (const row of best.rows) for (const column of best.columns) filled[row * size + column] = true;
    remaining = remaining.filter((index) => index !== best.pivot);
    plan.push(best);
  }
  return plan;
}

function generatedLu(size: number, pattern: readonly boolean[], plan: Elimination[]): ShiftedLu {
  const slots = new Map<number, number>();
  const slot = (row: number, column: number): number => {
    const entry = row * size + column;
    if (!slots.has(entry)) slots.set(entry, slots.size);
    return slots.get(entry) as number;
  };
  const eliminate: string[] = [];
  const forward: string[] = [];
  const backward: string[] = [];
  for (const { pivot, rows, columns } of plan) {
    const diagonal = slot(pivot, pivot);
    eliminate.push(
      `if (!(Math.abs(a${diagonal}) > ${SMALLEST_PIVOT} * shift)) return false;`,
      `a${diagonal} = 1 / a${diagonal};`,
    );
    for (const row of rows) {
      const multiplier = slot(row, pivot);
      eliminate.push(`a${multiplier} *= a${diagonal};`);
      for (const column of columns)
        eliminate.push(`a${slot(row, column)} -= a${multiplier} * a${slot(pivot, column)};`);
      forward.push(`x${row} -= lu[${multiplier}] * x${pivot};`);
    }
    const known = columns.map((column) => ` - lu[${slot(pivot, column)}] * x${column}`).join('');
    backward.unshift(`b[${pivot}] = x${pivot} = (x${pivot}${known}) * lu[${diagonal}];`);
  }
  const entries = [...slots];
  const load = entries.map(
    ([entry, at]) =>
      `let a${at} = ${entry % (size + 1) === 0 ? 'shift' : '0'}${pattern[entry] ? ` - J[${entry}]` : ''};`,
  );
  const store = entries.map(([, at]) => `lu[${at}] = a${at};`);
  const finite = `return Number.isFinite(${entries.map(([, at]) => `a${at}`).join(' + ')}) && ${plan.map(({ pivot }) => `a${slot(pivot, pivot)} !== 0`).join(' && ')};`;
  const read = plan.map(({ pivot }) => `let x${pivot} = b[${pivot}];`);
  const solveSource = [...read, ...forward, ...backward].join('\n');
  return {
    storage: slots.size,
    factor: new Function(
      'J',
      'shift',
      'lu',
      [...load, ...eliminate, ...store, finite].join('\n'),
    ) as ShiftedLu['factor'],
    solve: new Function('lu', 'b', solveSource) as ShiftedLu['solve'],
    solveSource,
  };
}

function loopedLu(size: number, plan: Elimination[]): ShiftedLu {
  return {
    storage: size * size,
    solveSource: null,
    factor(jacobian, shift, lu) {
      let total = 0;
      for (let i = 0; i < lu.length; i++) total += lu[i] = -jacobian[i];
      if (!Number.isFinite(total)) return false;
      for (let i = 0; i < size; i++) lu[i * size + i] += shift;
      for (const { pivot, rows, columns } of plan) {
        const pivotRow = pivot * size;
        if (!(Math.abs(lu[pivotRow + pivot]) > SMALLEST_PIVOT * shift)) return false;
        for (let r = 0; r < rows.length; r++) {
          const row = rows[r] * size;
          const multiplier = lu[row + pivot] / lu[pivotRow + pivot];
          lu[row + pivot] = multiplier;
          for (let c = 0; c < columns.length; c++) lu[row + columns[c]] -= multiplier * lu[pivotRow + columns[c]];
        }
      }
      return true;
    },
    solve(lu, b) {
      for (const { pivot, rows } of plan)
        for (let r = 0; r < rows.length; r++) b[rows[r]] -= lu[rows[r] * size + pivot] * b[pivot];
      for (let step = plan.length - 1; step >= 0; step--) {
        const { pivot, columns } = plan[step];
        let sum = b[pivot];
        for (let c = 0; c < columns.length; c++) sum -= lu[pivot * size + columns[c]] * b[columns[c]];
        b[pivot] = sum / lu[pivot * size + pivot];
      }
    },
  };
}
