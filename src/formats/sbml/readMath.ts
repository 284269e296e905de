import { InputError } from '../../model/errors';
import { call, type Expr, product, sum } from '../../model/expr';
import { LIMITS } from '../../model/limits';
import { msg } from '../../model/message';
import type { Op } from '../../model/operators';
import { child, children, type Element, nameOf, readNumber, unsupported } from './xml';

const AVOGADRO = 6.02214179e23;
const MOST_STEPS = 200_000;

/** The model text has no words for infinity or for what is not a number. */
export const finiteForm = (value: number): Expr =>
  Number.isFinite(value) ? value + 0 : call('/', Number.isNaN(value) ? 0 : Math.sign(value), 0);

const CONSTANTS = new Map(
  Object.entries({
    true: 1,
    false: 0,
    pi: Math.PI,
    exponentiale: Math.E,
    infinity: Number.POSITIVE_INFINITY,
    notanumber: Number.NaN,
  }),
);
export const RELATIONS = new Map<string, Op>(
  Object.entries({ eq: '==', neq: '!=', lt: '<', leq: '<=', gt: '>', geq: '>=' } as const),
);
export const SAME_FUNCTIONS = new Map<string, Op>(
  Object.entries({
    abs: 'abs',
    exp: 'exp',
    ln: 'log',
    floor: 'floor',
    ceiling: 'ceil',
    factorial: 'factorial',
    not: 'not',
    sin: 'sin',
    cos: 'cos',
    tan: 'tan',
    sinh: 'sinh',
    cosh: 'cosh',
    tanh: 'tanh',
    arcsin: 'asin',
    arccos: 'acos',
    arctan: 'atan',
    arcsinh: 'asinh',
    arccosh: 'acosh',
    arctanh: 'atanh',
  } as const),
);
/** sec is 1/cos, and arcsec x is acos(1/x). */
const RECIPROCALS = new Map<string, Op>(
  Object.entries({ sec: 'cos', csc: 'sin', cot: 'tan', sech: 'cosh', csch: 'sinh', coth: 'tanh' } as const),
);

const truncated = (x: Expr) => call('if', call('<', x, 0), call('ceil', x), call('floor', x));
const folded = (op: Op, args: Expr[], empty: number) =>
  args.length === 0 ? empty : args.reduce((a, b) => call(op, a, b));

export type Resolve = (id: string) => Expr;

/** Turns MathML into expressions, writing out calls of the model's own functions. */
export class MathReader {
  private steps = 0;
  private readonly sizes = new WeakMap<object, number>();

  constructor(private readonly functions: ReadonlyMap<string, Element>) {}

  /** The math inside `owner`; null when it has none. */
  mathOf(owner: Element | undefined, resolve: Resolve): Expr | null {
    const [top] = children(child(owner, 'math'));
    return top ? this.bounded(this.read(top, resolve, 0)) : null;
  }

  /** An argument may be used many times over, so a small file can stand for a huge expression. */
  bounded(expr: Expr): Expr {
    const sizeOf = (part: Expr): number => {
      if (typeof part !== 'object') return 1;
      if (!this.sizes.has(part))
        this.sizes.set(
          part,
          part.args.reduce<number>((total, arg) => total + sizeOf(arg), 1),
        );
      return this.sizes.get(part) as number;
    };
    this.spend(sizeOf(expr), 0);
    return expr;
  }

  spend(steps: number, depth: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS || depth > LIMITS.expressionDepth)
      throw new InputError(
        msg(
          'sbml.tooLarge',
          'With its functions and rules written out, this model is too large, or one of them uses itself.',
        ),
        'invalid-model',
      );
  }

  private read(element: Element | undefined, resolve: Resolve, depth: number): Expr {
    this.spend(1, depth);
    if (!element)
      throw new InputError(msg('sbml.incomplete', 'A formula in this file is incomplete.'), 'invalid-model');
    const inner = (part: Element | undefined) => this.read(part, resolve, depth + 1);
    const name = nameOf(element);
    const parts = children(element);
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return finiteForm(constant);
    switch (name) {
      case 'ci':
        return resolve(element.textContent?.trim() ?? '');
      case 'cn':
        return finiteForm(numberIn(element));
      case 'csymbol':
        if (symbolOf(element) === 'time') return 't';
        if (symbolOf(element) === 'avogadro') return AVOGADRO;
        throw unsupported(msg('sbml.function', 'the {name} function', { name: symbolOf(element) }));
      case 'semantics':
      case 'otherwise':
      case 'degree':
      case 'logbase':
        return inner(parts[0]);
      case 'piecewise': {
        const fallback = child(element, 'otherwise');
        return children(element, 'piece').reduceRight<Expr>(
          (rest, piece, i) => {
            this.spend(1, depth + i);
            return call('if', inner(children(piece)[1]), inner(children(piece)[0]), rest);
          },
          fallback ? inner(fallback) : finiteForm(Number.NaN),
        );
      }
      case 'apply': {
        const [head, ...rest] = parts;
        if (!head || nameOf(head) === 'csymbol') return inner(head);
        const qualifier = rest.find((part) => ['degree', 'logbase'].includes(nameOf(part)));
        this.spend(0, depth + (nameOf(head) === 'plus' ? 0 : rest.length));
        const args = rest.filter((part) => part !== qualifier).map(inner);
        return nameOf(head) === 'ci'
          ? this.callFunction(head.textContent?.trim() ?? '', args, depth)
          : applyOperator(nameOf(head), args, qualifier && inner(qualifier));
      }
      default:
        throw unsupported(msg('sbml.mathElement', 'the MathML element <{name}>', { name }));
    }
  }

  private callFunction(id: string, args: Expr[], depth: number): Expr {
    const math = child(this.functions.get(id), 'math');
    const lambda = child(math, 'lambda') ?? child(child(math, 'semantics'), 'lambda');
    if (!lambda)
      throw new InputError(
        msg('sbml.undefinedFunction', 'The function {id} is used but not defined.', { id: id.slice(0, 60) }),
        'invalid-model',
      );
    const names = children(lambda, 'bvar').map((variable) => variable.textContent?.trim());
    if (names.length !== args.length)
      throw new InputError(
        msg(
          'sbml.argumentCount',
          {
            one: 'The function {id} takes {count, plain} argument, but is given {given, plain}.',
            other: 'The function {id} takes {count, plain} arguments, but is given {given, plain}.',
          },
          { id, count: names.length, given: args.length },
        ),
        'invalid-model',
      );
    const resolve = (name: string) => {
      if (!names.includes(name))
        throw new InputError(
          msg('sbml.notAnArgument', 'The function {id} uses {name}, which is not one of its arguments.', {
            id,
            name: name.slice(0, 60),
          }),
          'invalid-model',
        );
      return args[names.indexOf(name)];
    };
    return this.read(
      children(lambda).find((part) => nameOf(part) !== 'bvar'),
      resolve,
      depth + 1,
    );
  }
}

const symbolOf = (element: Element) =>
  element.getAttribute('definitionURL')?.trim().split('/').at(-1)?.slice(0, 40) ?? '';

function numberIn(element: Element): number {
  if ((element.getAttribute('base') ?? '10') !== '10')
    throw unsupported(msg('sbml.otherBase', 'numbers in a base other than 10'));
  const [first, second] = Array.from(element.childNodes)
    .map((node) =>
      node.nodeType === node.ELEMENT_NODE ? '|' : node.nodeType === node.TEXT_NODE ? node.textContent : '',
    )
    .join('')
    .split('|')
    .map((part) =>
      readNumber(part, (text) =>
        msg('sbml.cnNotNumber', 'A <cn> element is “{text}”, which is not a number.', { text }),
      ),
    );
  if (second === undefined) return first;
  return element.getAttribute('type') === 'rational'
    ? first / second
    : Number(`${first}e${second}`) || first * 10 ** second;
}

function applyOperator(name: string, args: Expr[], qualifier: Expr | undefined): Expr {
  const relation = RELATIONS.get(name);
  if (relation)
    return folded(
      'and',
      args.slice(1).map((arg, i) => call(relation, args[i], arg)),
      1,
    );
  if (name === 'plus') return sum(args);
  if (name === 'times') return product(args);
  if (name === 'and' || name === 'or') return folded(name, args, Number(name === 'and'));
  if (name === 'xor')
    return folded(
      '!=',
      args.map((arg) => call('!=', arg, 0)),
      0,
    );
  if ((name === 'min' || name === 'max') && args.length > 0) return folded(name, args, 0);
  const result =
    args.length === 1
      ? applyUnary(name, args[0], qualifier)
      : args.length === 2
        ? applyBinary(name, args[0], args[1])
        : undefined;
  if (result === undefined)
    throw unsupported(
      msg(
        'sbml.operator',
        {
          one: 'the MathML operator <{name}> with {count, plain} argument',
          other: 'the MathML operator <{name}> with {count, plain} arguments',
        },
        { name, count: args.length },
      ),
    );
  return result;
}

function applyUnary(name: string, x: Expr, qualifier: Expr | undefined): Expr | undefined {
  const [same, reciprocal, inverse] = [
    SAME_FUNCTIONS.get(name),
    RECIPROCALS.get(name),
    RECIPROCALS.get(name.replace(/^arc/, '')),
  ];
  if (same) return call(same, x);
  if (reciprocal) return call('/', 1, call(reciprocal, x));
  if (inverse) return call(`a${inverse}` as Op, call('/', 1, x));
  if (name === 'minus') return call('negate', x);
  if (name === 'root') return (qualifier ?? 2) === 2 ? call('sqrt', x) : call('^', x, call('/', 1, qualifier ?? 2));
  if (name === 'log')
    return (qualifier ?? 10) === 10 ? call('log10', x) : call('/', call('log', x), call('log', qualifier ?? 10));
  return undefined;
}

function applyBinary(name: string, a: Expr, b: Expr): Expr | undefined {
  if (name === 'minus' || name === 'divide' || name === 'power')
    return call(({ minus: '-', divide: '/', power: '^' } as const)[name], a, b);
  if (name === 'implies') return call('or', call('not', a), b);
  if (name === 'quotient') return truncated(call('/', a, b));
  if (name === 'rem') return call('-', a, call('*', b, truncated(call('/', a, b))));
  return undefined;
}
