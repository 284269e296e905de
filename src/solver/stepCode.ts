import type { OdeSystem } from './system';

/** Past this many lines of rates and solving, a step with all of them inlined is too long for the engine to optimise. */
const MOST_INLINED_LINES = 190;

/** Writes the lines of a step. Statements are about one component, written `name[i]`. */
export interface StepWriter {
  each(...statements: string[]): string;
  /** out = f(time, state) */
  rates(time: string, state: string, out: string): string;
  /** vector = (shift·I − J)⁻¹ vector, with the factors in `lu` */
  solve(vector: string): string;
}

export type Step = (
  t: number,
  h: number,
  c: Float64Array,
  y: Float64Array,
  next: Float64Array,
  error: Float64Array,
  dense: Float64Array,
  at: number,
) => void;

/** Σ weights[j] × kⱼ[i], leaving out the zeros. */
export const combination = (weights: readonly number[]): string =>
  `(${weights.flatMap((weight, j) => (weight === 0 ? [] : [weight === 1 ? `k${j}[i]` : `${weight} * k${j}[i]`])).join(' + ') || '0'})`;

/** The five numbers of Solution's interpolant, given its last three. */
export const storeInterpolant = (a: string, b: string, c: string): string[] =>
  ['y[i]', 'next[i]', a, b, c].map((term, k) => `dense[at + 5 * i + ${k}] = ${term}`);

/**
 * Builds one step of a method for one system. The method is written once, over vectors. For a small system the loops
 * are unrolled, the rates inlined and the `scratch` vectors kept in local variables, which makes it twice as quick.
 * `shared` are arrays that the step and its caller both see.
 */
export function generateStep(
  system: OdeSystem,
  scratch: string[],
  shared: Record<string, Float64Array>,
  write: (writer: StepWriter) => string[],
): Step {
  const { size, ratesSource, lu } = system;
  const isSmall = lu.solveSource !== null && `${ratesSource}${lu.solveSource}`.split('\n').length <= MOST_INLINED_LINES;
  const setUp = isSmall ? '' : scratch.map((name) => `const ${name} = new Float64Array(${size});`).join('\n');
  const body = isSmall ? toLocals(write(unrolled(system)).join('\n'), scratch, size) : write(looped(size)).join('\n');
  const source = `const { ${Object.keys(shared)} } = shared;\n${setUp}\nreturn function (t, h, c, y, next, error, dense, at) {\n${body}\n};`;
  return new Function('rates', 'solve', 'shared', source)(system.rates, lu.solve, shared);
}

const looped = (size: number): StepWriter => ({
  each: (...statements) => `for (let i = 0; i < ${size}; i++) { ${statements.join('; ')}; }`,
  rates: (time, state, out) => `rates(${time}, ${state}, c, ${out});`,
  solve: (vector) => `solve(lu, ${vector});`,
});

const unrolled = ({ size, ratesSource, lu }: OdeSystem): StepWriter => ({
  each: (...statements) =>
    Array.from({ length: size }, (_, i) => `{ ${statements.join('; ').replace(/\bi\b/g, String(i))}; }`).join('\n'),
  rates: (time, state, out) =>
    `{ const now = ${time};\n${ratesSource
      .replace(/\bt\b/g, 'now')
      .replace(/\by\[/g, `${state}[`)
      .replace(/\bout\[/g, `${out}[`)} }`,
  solve: (vector) => `{ ${lu.solveSource?.replace(/\bb\[/g, `${vector}[`)} }`,
});

function toLocals(body: string, scratch: string[], size: number): string {
  const locals = scratch.flatMap((name) => Array.from({ length: size }, (_, i) => `${name}_${i} = 0`));
  return `let ${locals.join(', ')};\n${body.replace(new RegExp(`\\b(${scratch.join('|')})\\[(\\d+)\\]`, 'g'), '$1_$2')}`;
}
