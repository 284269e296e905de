import { call, type Expr, isCall, sum } from '../../../../model/expr';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import {
  ARC_FUNCTIONS,
  applyBuiltin,
  applyOperator,
  type Builtin,
  COMMON_FUNCTIONS,
  round,
  truncate,
  unary,
  unknownFunction,
} from '../common/functions';
import { calledName, isOperator, type Tree } from '../common/tree';
import { unsupported, unsupportedByName } from '../common/unsupported';
import { addNote, sourceTime } from '../common/values';
import { type Indices, type MadonnaSymbolTable, memberName, nameIn } from './symbolTable';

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

const REFUSED = unsupportedByName({ delay: 'delay conveyor oven queue', noise: 'random normal binomial poisson' });

export function wholeNumber(symbols: MadonnaSymbolTable, node: Tree, indices: Indices): number {
  const expr = lower(symbols, node, indices);
  const value = symbols.values.numberOf(expr, node.line);
  if (!Number.isInteger(value))
    throw new NotationError(msg('madonna.badSubscript', 'A subscript must be a known whole number.'), node.line);
  return value;
}

function lowerName(symbols: MadonnaSymbolTable, { text, line }: Tree): Expr {
  const written = text.toLowerCase();
  const key = symbols.renamed.get(written) ?? written;
  if (symbols.arrays.has(key) || key === '*')
    throw new NotationError(
      key === '*'
        ? msg('madonna.bareStar', 'A * here needs a number or a subscript.')
        : msg('madonna.bareArray', 'The array {name} needs a number or a subscript.', { name: text }),
      line,
    );
  if (symbols.spellings.has(written)) return nameIn(symbols, text);
  if (key === 'time') return sourceTime(symbols.start);
  if (key === 'starttime' || key === 'stoptime') return key === 'starttime' ? symbols.start : symbols.stop;
  if (key === 'pi') return Math.PI;
  if (['dt', 'dtmin', 'dtmax', 'dtout'].includes(key))
    throw new NotationError(
      msg(
        'madonna.usesStep',
        'A rate depends on the step {name}, as a difference equation does. That is not supported.',
        { name: text },
      ),
      line,
    );
  return nameIn(symbols, text);
}

function lowerMember(
  symbols: MadonnaSymbolTable,
  { args: [array, ...subscripts], line }: Tree,
  indices: Indices,
): Expr {
  const members = array.kind === 'name' ? symbols.arrays.get(array.text.toLowerCase()) : undefined;
  if (!members)
    throw new NotationError(msg('madonna.notAnArray', 'What has a subscript here is not defined as an array.'), line);
  const name = memberName(
    nameIn(symbols, array.text),
    subscripts.map((node) => wholeNumber(symbols, node, indices)),
  );
  if (!members.has(name))
    throw new NotationError(msg('madonna.undefinedMember', '{name} is used, and is not defined.', { name }), line);
  return name;
}

/** The members that `x[*]` or `x[i, *]` stands for. */
function wholeArray(symbols: MadonnaSymbolTable, node: Tree | undefined, indices: Indices, line: number): string[] {
  const members = node?.kind === 'index' ? symbols.arrays.get(node.args[0].text.toLowerCase()) : undefined;
  if (!node || !members)
    throw new NotationError(msg('madonna.expectedArray', 'Expected an array here, such as x[*].'), line);
  const wanted = node.args
    .slice(1)
    .map((part) => (part.kind === 'name' && part.text === '*' ? null : wholeNumber(symbols, part, indices)));
  symbols.budget.spend(line, members.size);
  const found = [...members].filter((name) => {
    const subscripts = name
      .slice(name.indexOf('[') + 1, -1)
      .split(',')
      .map(Number);
    return wanted.every(
      (value, i) => value === null || (wanted.length === subscripts.length && value === subscripts[i]),
    );
  });
  if (found.length === 0) throw new NotationError(msg('madonna.noMembers', 'The array has no such members.'), line);
  return found;
}

function lowerMod(symbols: MadonnaSymbolTable, [x, y]: Expr[], line: number): Expr {
  const isNeverNegative = (part: Expr): boolean =>
    part === 't' ||
    symbols.values.numberOf(part, line) >= 0 ||
    (isCall(part, '+', '*', '/') && part.args.every(isNeverNegative));
  const keepsSign = () =>
    symbols.ask({
      id: 'madonna-mod',
      line,
      question: msg('madonna.whichMod', 'What MOD divides here may be negative. What is MOD(-1, 7)?'),
      readings: [msg('madonna.modRemainder', '-1, the remainder'), msg('madonna.modClock', '6, as on a clock')],
    }) === 0;
  const isPlain = isNeverNegative(symbols.budget.checked(x, line)) || !keepsSign();
  return isPlain ? call('mod', x, y) : call('-', x, call('*', y, truncate(call('/', x, y))));
}

function lowerCall(symbols: MadonnaSymbolTable, node: Tree, indices: Indices): Expr {
  const { line } = node;
  const name = calledName(node);
  const key = name.toLowerCase();
  const refused = REFUSED.get(key);
  if (refused) throw unsupported(name, refused, line);
  if (isOperator(node.args[0], '#')) throw unsupported('#', 'table', line);
  if (!name)
    throw new NotationError(
      msg('equations.strayBrackets', 'These brackets are not understood. If they multiply, write a *.'),
      line,
    );
  if (key === 'arraysum' || key === 'arraymean') {
    const members = wholeArray(symbols, node.args.length === 2 ? node.args[1] : undefined, indices, line);
    return key === 'arraysum' ? sum(members) : call('/', sum(members), members.length);
  }
  const time = sourceTime(symbols.start);
  const timed: Record<string, Builtin> = {
    step: (height, from) => call('if', call('>=', time, from), height, 0),
    squarepulse: (from, length) => call('and', call('>=', time, from), call('<', time, call('+', from, length))),
    mod: (x, y) => lowerMod(symbols, [x, y], line),
    init: (x) => symbols.values.atStart(x, line),
    pulse: (volume, first, period) => {
      const placeholder = `PULSE ${symbols.pulses.size}`;
      for (const part of [volume, first, period]) symbols.budget.checked(part, line);
      symbols.pulses.set(placeholder, { volume, first, period, line });
      return placeholder;
    },
  };
  const builtin = new Map(Object.entries(timed)).get(key) ?? FUNCTIONS.get(key);
  if (key === 'log' || key === 'ln')
    throw new NotationError(
      msg('madonna.noLog', 'Madonna has no {name}. Write LOGN for the natural logarithm, or LOG10.', { name }),
      line,
    );
  if (!builtin) throw unknownFunction(name, line);
  return applyBuiltin(
    builtin,
    name,
    node.args.slice(1).map((arg) => lower(symbols, arg, indices)),
    line,
  );
}

/** In an array, a test of the subscripts is settled at once: the branch not taken may lie outside the array. */
function settledBranch(
  symbols: MadonnaSymbolTable,
  { args: [test, yes, no], line }: Tree,
  indices: Indices,
): Tree | undefined {
  const usesIndex = (node: Tree): boolean =>
    node.kind === 'name' ? indices.has(node.text.toLowerCase()) : node.kind !== 'index' && node.args.some(usesIndex);
  if (!usesIndex(test)) return undefined;
  const holds = symbols.values.numberOf(lower(symbols, test, indices), line);
  if (Number.isNaN(holds)) return undefined;
  addNote(
    symbols.draft,
    line,
    msg('madonna.subscriptTest', "A test of an array's subscripts is settled at the values in the file."),
  );
  return holds === 0 ? no : yes;
}

const isScalar = ({ spellings, arrays }: MadonnaSymbolTable, name: string) =>
  spellings.has(name.toLowerCase()) && !arrays.has(name.toLowerCase());

export function lower(symbols: MadonnaSymbolTable, node: Tree, indices: Indices): Expr {
  const { kind, text, args, line } = node;
  return symbols.budget.within(line, () => {
    if (kind === 'number') return Number(text);
    if (kind === 'name' && indices.has(text.toLowerCase()) && isScalar(symbols, text))
      throw new NotationError(
        msg('madonna.subscriptDefined', '{name} is defined, and is also the subscript of this array. Rename it.', {
          name: text,
        }),
        line,
      );
    if (kind === 'name') return indices.get(text.toLowerCase()) ?? lowerName(symbols, node);
    if (kind === 'index') return lowerMember(symbols, node, indices);
    if (kind === 'call') return lowerCall(symbols, node, indices);
    if (kind === 'brackets' && args.length === 1) return lower(symbols, args[0], indices);
    if (kind !== 'operator')
      throw new NotationError(msg('madonna.strayList', 'A list in brackets is not understood here.'), line);
    if (text === '#') throw unsupported('#', 'table', line);
    if (text === '-' && args.length === 1 && isOperator(args[0], '^', '**'))
      addNote(symbols.draft, line, msg('madonna.negatedPower', '-a^b is read as -(a^b).'));
    // A rate may not depend on the step, but a test such as TIME < 10 - DT may.
    if (isOperator(node, '<', '<=', '>', '>=') && !indices.has('dt'))
      return lower(symbols, node, new Map(indices).set('dt', symbols.step));
    if (isOperator(node, '=') && args.some((arg) => arg.kind === 'name' && arg.text.toLowerCase() === 'time'))
      throw new NotationError(
        msg(
          'madonna.timeEquals',
          'TIME = … holds for just one step, so its effect depends on the step. Write it as an event in the model text.',
        ),
        line,
      );
    const branch = text === 'if' ? settledBranch(symbols, node, indices) : undefined;
    return branch
      ? lower(symbols, branch, indices)
      : applyOperator(
          text,
          args.map((arg) => lower(symbols, arg, indices)),
          line,
        );
  });
}
