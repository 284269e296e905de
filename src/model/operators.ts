interface Operator {
  arity: 1 | 2 | 3;
  evaluate: (a: number, b: number, c: number) => number;
  /** JavaScript for the operation on three plain variables. */
  code: (a: string, b: string, c: string) => string;
}

type MathFunction =
  | 'exp'
  | 'log'
  | 'log10'
  | 'sqrt'
  | 'abs'
  | 'floor'
  | 'ceil'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'asin'
  | 'acos'
  | 'atan'
  | 'sinh'
  | 'cosh'
  | 'tanh'
  | 'asinh'
  | 'acosh'
  | 'atanh';

const fromMath = (name: MathFunction): Operator => ({
  arity: 1,
  evaluate: (a) => Math[name](a),
  code: (a) => `Math.${name}(${a})`,
});
const infix = (symbol: string, evaluate: (a: number, b: number) => number): Operator => ({
  arity: 2,
  evaluate,
  code: (a, b) => `${a} ${symbol} ${b}`,
});
const test = (code: (a: string, b: string) => string, holds: (a: number, b: number) => boolean): Operator => ({
  arity: 2,
  evaluate: (a, b) => Number(holds(a, b)),
  code: (a, b) => `(${code(a, b)} ? 1 : 0)`,
});

const FACTORIALS = [1];
for (let n = 1; n <= 170; n++) FACTORIALS.push(n * FACTORIALS[n - 1]);

/** Everything an expression can do. A condition is 1 when true and 0 when false. */
export const OPERATORS = {
  '+': infix('+', (a, b) => a + b),
  '-': infix('-', (a, b) => a - b),
  '*': infix('*', (a, b) => a * b),
  '/': infix('/', (a, b) => a / b),
  '^': infix('**', (a, b) => a ** b),
  negate: { arity: 1, evaluate: (a) => -a, code: (a) => `-${a}` },
  '<': test(
    (a, b) => `${a} < ${b}`,
    (a, b) => a < b,
  ),
  '<=': test(
    (a, b) => `${a} <= ${b}`,
    (a, b) => a <= b,
  ),
  '>': test(
    (a, b) => `${a} > ${b}`,
    (a, b) => a > b,
  ),
  '>=': test(
    (a, b) => `${a} >= ${b}`,
    (a, b) => a >= b,
  ),
  '==': test(
    (a, b) => `${a} === ${b}`,
    (a, b) => a === b,
  ),
  '!=': test(
    (a, b) => `${a} !== ${b}`,
    (a, b) => a !== b,
  ),
  and: test(
    (a, b) => `${a} !== 0 && ${b} !== 0`,
    (a, b) => a !== 0 && b !== 0,
  ),
  or: test(
    (a, b) => `${a} !== 0 || ${b} !== 0`,
    (a, b) => a !== 0 || b !== 0,
  ),
  not: { arity: 1, evaluate: (a) => Number(a === 0), code: (a) => `(${a} === 0 ? 1 : 0)` },
  if: { arity: 3, evaluate: (a, b, c) => (a !== 0 ? b : c), code: (a, b, c) => `(${a} !== 0 ? ${b} : ${c})` },
  min: { arity: 2, evaluate: (a, b) => Math.min(a, b), code: (a, b) => `Math.min(${a}, ${b})` },
  max: { arity: 2, evaluate: (a, b) => Math.max(a, b), code: (a, b) => `Math.max(${a}, ${b})` },
  mod: {
    arity: 2,
    evaluate: (a, b) => a - b * Math.floor(a / b),
    code: (a, b) => `${a} - ${b} * Math.floor(${a} / ${b})`,
  },
  factorial: { arity: 1, evaluate: (a) => FACTORIALS[a] ?? Number.NaN, code: (a) => `([${FACTORIALS}][${a}] ?? NaN)` },
  exp: fromMath('exp'),
  log: fromMath('log'),
  log10: fromMath('log10'),
  sqrt: fromMath('sqrt'),
  abs: fromMath('abs'),
  floor: fromMath('floor'),
  ceil: fromMath('ceil'),
  sin: fromMath('sin'),
  cos: fromMath('cos'),
  tan: fromMath('tan'),
  asin: fromMath('asin'),
  acos: fromMath('acos'),
  atan: fromMath('atan'),
  sinh: fromMath('sinh'),
  cosh: fromMath('cosh'),
  tanh: fromMath('tanh'),
  asinh: fromMath('asinh'),
  acosh: fromMath('acosh'),
  atanh: fromMath('atanh'),
} satisfies Record<string, Operator> as Record<Op, Operator>;

export type Op =
  | '+'
  | '-'
  | '*'
  | '/'
  | '^'
  | 'negate'
  | '<'
  | '<='
  | '>'
  | '>='
  | '=='
  | '!='
  | 'and'
  | 'or'
  | 'not'
  | 'if'
  | 'min'
  | 'max'
  | 'mod'
  | 'factorial'
  | MathFunction;

export const isOp = (name: string): name is Op => Object.hasOwn(OPERATORS, name);

export const COMPARISONS: readonly Op[] = ['<', '<=', '>', '>=', '==', '!='];

/** The operators that are written as name(arguments). */
export const FUNCTIONS = (Object.keys(OPERATORS) as Op[]).filter(
  (op) => /^[a-z]/.test(op) && !['negate', 'and', 'or', 'not'].includes(op),
);
