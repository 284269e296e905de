import { call, type Expr, isCall, sum } from '../../../../model/expr';
import { NotationError } from '../../draft';
import {
  ARC_FUNCTIONS,
  applyBuiltin,
  applyOperator,
  type Builtin,
  beyond,
  beyondByName,
  COMMON_FUNCTIONS,
  round,
  truncate,
  unary,
  unknownFunction,
} from '../common/functions';
import { calledName, isOperator, type Tree } from '../common/tree';
import { addNote, sourceTime } from '../common/values';
import { type Indices, memberName, nameIn, type Scope } from './scope';

const FUNCTIONS = new Map<string, Builtin>(
  Object.entries({
    ...COMMON_FUNCTIONS,
    ...ARC_FUNCTIONS,
    logn: unary('log'),
    int: unary('floor'),
    round,
    sum: (...terms: Expr[]) => sum(terms),
    mean: (...terms: Expr[]) => call('/', sum(terms), terms.length),
  }),
);

const REFUSED = beyondByName({ delay: 'delay conveyor oven queue', noise: 'random normal binomial poisson' });

export function wholeNumber(scope: Scope, node: Tree, indices: Indices): number {
  const expr = lower(scope, node, indices);
  const value = scope.values.numberOf(expr, node.line);
  if (!Number.isInteger(value)) throw new NotationError('A subscript must be a known whole number.', node.line);
  return value;
}

function lowerName(scope: Scope, { text, line }: Tree): Expr {
  const written = text.toLowerCase();
  const key = scope.renamed.get(written) ?? written;
  if (scope.arrays.has(key) || key === '*')
    throw new NotationError(`${key === '*' ? 'A * here' : `The array ${text}`} needs a number or a subscript.`, line);
  if (scope.spellings.has(written)) return nameIn(scope, text);
  if (key === 'time') return sourceTime(scope.start);
  if (key === 'starttime' || key === 'stoptime') return key === 'starttime' ? scope.start : scope.stop;
  if (key === 'pi') return Math.PI;
  if (['dt', 'dtmin', 'dtmax', 'dtout'].includes(key))
    throw new NotationError(
      `A rate depends on the step ${text}, as a difference equation does. That is not supported.`,
      line,
    );
  return nameIn(scope, text);
}

function lowerMember(scope: Scope, { args: [array, ...subscripts], line }: Tree, indices: Indices): Expr {
  const members = array.kind === 'name' ? scope.arrays.get(array.text.toLowerCase()) : undefined;
  if (!members) throw new NotationError('What has a subscript here is not defined as an array.', line);
  const name = memberName(
    nameIn(scope, array.text),
    subscripts.map((node) => wholeNumber(scope, node, indices)),
  );
  if (!members.has(name)) throw new NotationError(`${name} is used, and is not defined.`, line);
  return name;
}

/** The members that `x[*]` or `x[i, *]` stands for. */
function wholeArray(scope: Scope, node: Tree | undefined, indices: Indices, line: number): string[] {
  const members = node?.kind === 'index' ? scope.arrays.get(node.args[0].text.toLowerCase()) : undefined;
  if (!node || !members) throw new NotationError('Expected an array here, such as x[*].', line);
  const wanted = node.args
    .slice(1)
    .map((part) => (part.kind === 'name' && part.text === '*' ? null : wholeNumber(scope, part, indices)));
  scope.budget.spend(line, members.size);
  const found = [...members].filter((name) => {
    const subscripts = name
      .slice(name.indexOf('[') + 1, -1)
      .split(',')
      .map(Number);
    return wanted.every(
      (value, i) => value === null || (wanted.length === subscripts.length && value === subscripts[i]),
    );
  });
  if (found.length === 0) throw new NotationError('The array has no such members.', line);
  return found;
}

function lowerMod(scope: Scope, [x, y]: Expr[], line: number): Expr {
  const isNeverNegative = (part: Expr): boolean =>
    part === 't' ||
    scope.values.numberOf(part, line) >= 0 ||
    (isCall(part, '+', '*', '/') && part.args.every(isNeverNegative));
  const keepsSign = () =>
    scope.ask({
      id: 'madonna-mod',
      line,
      question: 'What MOD divides here may be negative. What is MOD(-1, 7)?',
      readings: ['-1, the remainder', '6, as on a clock'],
    }) === 0;
  const isPlain = isNeverNegative(scope.budget.checked(x, line)) || !keepsSign();
  return isPlain ? call('mod', x, y) : call('-', x, call('*', y, truncate(call('/', x, y))));
}

function lowerCall(scope: Scope, node: Tree, indices: Indices): Expr {
  const { line } = node;
  const name = calledName(node);
  const key = name.toLowerCase();
  const refused = REFUSED.get(key);
  if (refused) throw beyond(name, refused, line);
  if (isOperator(node.args[0], '#')) throw beyond('#', 'table', line);
  if (!name) throw new NotationError('These brackets are not understood. If they multiply, write a *.', line);
  if (key === 'arraysum' || key === 'arraymean') {
    const members = wholeArray(scope, node.args.length === 2 ? node.args[1] : undefined, indices, line);
    return key === 'arraysum' ? sum(members) : call('/', sum(members), members.length);
  }
  const time = sourceTime(scope.start);
  const timed: Record<string, Builtin> = {
    step: (height, from) => call('if', call('>=', time, from), height, 0),
    squarepulse: (from, length) => call('and', call('>=', time, from), call('<', time, call('+', from, length))),
    mod: (x, y) => lowerMod(scope, [x, y], line),
    init: (x) => scope.values.atStart(x, line),
    pulse: (volume, first, period) => {
      const placeholder = `PULSE ${scope.pulses.size}`;
      for (const part of [volume, first, period]) scope.budget.checked(part, line);
      scope.pulses.set(placeholder, { volume, first, period, line });
      return placeholder;
    },
  };
  const builtin = new Map(Object.entries(timed)).get(key) ?? FUNCTIONS.get(key);
  if (key === 'log' || key === 'ln')
    throw new NotationError(`Madonna has no ${name}. Write LOGN for the natural logarithm, or LOG10.`, line);
  if (!builtin) throw unknownFunction(name, line);
  return applyBuiltin(
    builtin,
    name,
    node.args.slice(1).map((arg) => lower(scope, arg, indices)),
    line,
  );
}

/** In an array, a test of the subscripts is settled at once: the branch not taken may lie outside the array. */
function settledBranch(scope: Scope, { args: [test, yes, no], line }: Tree, indices: Indices): Tree | undefined {
  const usesIndex = (node: Tree): boolean =>
    node.kind === 'name' ? indices.has(node.text.toLowerCase()) : node.kind !== 'index' && node.args.some(usesIndex);
  if (!usesIndex(test)) return undefined;
  const holds = scope.values.numberOf(lower(scope, test, indices), line);
  if (Number.isNaN(holds)) return undefined;
  addNote(scope.draft, line, "A test of an array's subscripts is settled at the values in the file.");
  return holds === 0 ? no : yes;
}

const isScalar = ({ spellings, arrays }: Scope, name: string) =>
  spellings.has(name.toLowerCase()) && !arrays.has(name.toLowerCase());

export function lower(scope: Scope, node: Tree, indices: Indices): Expr {
  const { kind, text, args, line } = node;
  return scope.budget.within(line, () => {
    if (kind === 'number') return Number(text);
    if (kind === 'name' && indices.has(text.toLowerCase()) && isScalar(scope, text))
      throw new NotationError(`${text} is defined, and is also the subscript of this array. Rename it.`, line);
    if (kind === 'name') return indices.get(text.toLowerCase()) ?? lowerName(scope, node);
    if (kind === 'index') return lowerMember(scope, node, indices);
    if (kind === 'call') return lowerCall(scope, node, indices);
    if (kind === 'brackets' && args.length === 1) return lower(scope, args[0], indices);
    if (kind !== 'operator') throw new NotationError('A list in brackets is not understood here.', line);
    if (text === '#') throw beyond('#', 'table', line);
    if (text === '-' && args.length === 1 && isOperator(args[0], '^', '**'))
      addNote(scope.draft, line, '-a^b is read as -(a^b).');
    // A rate may not depend on the step, but a test such as TIME < 10 - DT may.
    if (isOperator(node, '<', '<=', '>', '>=') && !indices.has('dt'))
      return lower(scope, node, new Map(indices).set('dt', scope.step));
    if (isOperator(node, '=') && args.some((arg) => arg.kind === 'name' && arg.text.toLowerCase() === 'time'))
      throw new NotationError(
        'TIME = … holds for just one step, so its effect depends on the step. Write it as an event in the model text.',
        line,
      );
    const branch = text === 'if' ? settledBranch(scope, node, indices) : undefined;
    return branch
      ? lower(scope, branch, indices)
      : applyOperator(
          text,
          args.map((arg) => lower(scope, arg, indices)),
          line,
        );
  });
}
