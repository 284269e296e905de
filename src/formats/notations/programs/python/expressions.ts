import { msg } from '../../../../model/message';
import { type Argument, callTo, type Node, type NodeOf, type Parameter, unknown } from '../common/syntax';
import { type PythonNode, split } from './parsePython';

const OPERATORS = new Map(
  Object.entries({ '**': '^', '%': 'mod', and: '&&', or: '||', '&': 'and', '|': 'or', '^': 'xor', '<>': '!=' }),
);

export const operatorOf = (sign: string): string => OPERATORS.get(sign) ?? sign;

const inside = ({ children }: PythonNode) => children.slice(1, -1);
const isComparison = ({ name, children }: PythonNode) =>
  name === 'BinaryExpression' && children[1].name === 'CompareOp';

function argumentOf(parts: PythonNode[]): Argument {
  const [first, second, third] = parts;
  if (parts.some(({ name }) => name === 'for')) return { value: comprehension(parts) };
  if (first.text === '*' || first.text === '**')
    return { value: expression(second), isSpread: true, name: first.text === '**' ? '' : undefined };
  return second?.name === 'AssignOp' ? { name: first.text, value: expression(third) } : { value: expression(first) };
}

/** One expression, or the tuple of several. */
export function expressions(parts: PythonNode[], line: number): Node {
  return parts.length === 1 ? expression(parts[0]) : { type: 'list', items: split(parts).map(argumentOf), line };
}

function comprehension(parts: PythonNode[]): Node {
  const { line } = parts[0];
  const clauses: NodeOf<'comprehension'>['clauses'] = [];
  for (const [i, { name }] of parts.entries()) {
    const end = name === 'for' ? parts.findIndex((part, k) => k > i && part.name === 'in') : -1;
    if (end > 0)
      clauses.push({ target: expressions(parts.slice(i + 1, end), line), value: expression(parts[end + 1]) });
    if (name === 'if') clauses.push({ value: expression(parts[i + 1]) });
  }
  const key = parts[1].name === ':' ? expression(parts[0]) : undefined;
  return { type: 'comprehension', key, item: expression(parts[key ? 2 : 0]), clauses, line };
}

export function parametersOf({ children }: PythonNode): Parameter[] {
  return split(children.filter(({ name }) => name !== '(' && name !== ')')).flatMap((parts) => {
    const name = parts.find((part) => part.name === 'VariableName')?.text;
    const sign = parts.findIndex((part) => part.name === 'AssignOp');
    const gathers = parts[0].text === '*' ? 'positional' : parts[0].text === '**' ? 'named' : undefined;
    return name ? { name, gathers, defaultValue: sign < 0 ? undefined : expression(parts[sign + 1]) } : [];
  });
}

function subscript(parts: PythonNode[]): Node {
  const pieces = parts[0].name === 'Slice' ? parts[0].children : parts;
  if (!pieces.some(({ name }) => name === ':')) return expression(parts[0]);
  const bounds: (Node | undefined)[] = [undefined];
  for (const piece of pieces) {
    if (piece.name === ':') bounds.push(undefined);
    else bounds[bounds.length - 1] = expression(piece);
  }
  const [from, to, step] = bounds;
  return { type: 'slice', from, to, step, line: parts[0].line };
}

function binary(part: PythonNode): Node {
  const { children, line } = part;
  const [left, right] = [children[0], children[children.length - 1]];
  const words = children.slice(1, -1).map(({ text }) => text);
  const op = operatorOf(words.find((word) => word !== 'not') ?? '');
  // The grammar reads a < b < c as (a < b) < c.
  if (isComparison(part) && isComparison(left)) {
    const last = binary({ ...part, children: [left.children[2], ...children.slice(1)] });
    return { type: 'operation', op: '&&', args: [expression(left), last], line };
  }
  const node: Node = { type: 'operation', op, args: [expression(left), expression(right)], line };
  return words.includes('not') ? { type: 'operation', op: 'not', args: [node], line } : node;
}

const isLogical = ({ name, children }: PythonNode) =>
  name === 'BinaryExpression'
    ? ['and', 'or'].includes(children[1].name)
    : name === 'UnaryExpression' && children[0].name === 'not';

const wordsOf = (part: PythonNode): PythonNode[] => (isLogical(part) ? part.children.flatMap(wordsOf) : [part]);

/** The grammar lets `not` take in a following `and` or `or`, which Python does not, so they are grouped afresh. */
function logical(words: PythonNode[], line: number): Node {
  const word = ['or', 'and'].find((sign) => words.some(({ name }) => name === sign));
  if (word)
    return split(words, word)
      .map((side) => logical(side, line))
      .reduce((left, right) => ({ type: 'operation', op: operatorOf(word), args: [left, right], line }));
  return words.length > 1
    ? { type: 'operation', op: 'not', args: [logical(words.slice(1), line)], line }
    : expression(words[0]);
}

export function expression(part: PythonNode): Node {
  const { name, text, line, children } = part;
  if (isLogical(part)) return logical(wordsOf(part), line);
  switch (name) {
    case 'Number': {
      const value = Number(text.replace(/_/g, ''));
      return Number.isNaN(value)
        ? unknown(msg('python.complex', 'A complex number is not understood.'), line)
        : { type: 'number', value, isInteger: !/[.eE]/.test(text), line };
    }
    case 'Boolean':
      return { type: 'number', value: Number(text === 'True'), isTruth: true, line };
    case 'None':
      return { type: 'nothing', line };
    case 'String':
      return { type: 'text', value: text.replace(/^\w*['"]{1,3}|['"]{1,3}$/g, ''), line };
    case 'VariableName':
      return { type: 'name', name: text, line };
    case 'ParenthesizedExpression':
      return expressions(inside(part), line);
    case 'TupleExpression':
    case 'ArrayExpression':
      return { type: 'list', items: split(inside(part)).map(argumentOf), line };
    case 'ComprehensionExpression':
    case 'ArrayComprehensionExpression':
    case 'DictionaryComprehensionExpression':
      return comprehension(inside(part));
    case 'DictionaryExpression': {
      const args = split(inside(part)).map((entry): Argument => {
        if (entry.length < 3) return argumentOf(entry);
        const [key, value] = [expression(entry[0]), expression(entry[2])];
        if (key.type === 'text') return { name: key.value, value };
        const pair = callTo(
          'dict',
          [{ type: 'list', items: [{ value: { type: 'list', items: [{ value: key }, { value }], line } }], line }],
          line,
        );
        return { name: '', isSpread: true, value: pair };
      });
      return { type: 'call', callee: { type: 'external', name: 'dict', line }, args, line };
    }
    case 'BinaryExpression':
      return binary(part);
    case 'UnaryExpression': {
      const sign = children[0].text;

      return sign === '+'
        ? expression(children[1])
        : { type: 'operation', op: sign === '-' ? 'negate' : sign, args: [expression(children[1])], line };
    }
    case 'ConditionalExpression':
      return {
        type: 'if',
        condition: expression(children[2]),
        yes: expression(children[0]),
        no: expression(children[4]),
        line,
      };
    case 'LambdaExpression': {
      const parameters = children.filter((child) => child.name === 'ParamList').flatMap(parametersOf);
      return { type: 'function', parameters, body: expression(children[children.length - 1]), line };
    }
    case 'NamedExpression':
      return { type: 'assign', targets: [expression(children[0])], value: expression(children[2]), line };
    case 'CallExpression': {
      const parts = inside(children[1]);
      const isGenerator =
        parts[1]?.name === 'for' &&
        !parts.some((piece, i) => piece.name === ',' && i > parts.findIndex((other) => other.name === 'in'));
      return {
        type: 'call',
        callee: expression(children[0]),
        args: (isGenerator ? [parts] : split(parts)).map(argumentOf),
        line,
      };
    }
    case 'MemberExpression': {
      const target = expression(children[0]);
      if (children[1].name === '.') return { type: 'member', target, name: children[2].text, line };
      const parts = children[1].name === 'Subscript' ? inside(children[1]) : children.slice(2, -1);
      return { type: 'index', target, args: split(parts).map(subscript), line };
    }
    default:
      return unknown(
        name.endsWith('String')
          ? msg('python.text', 'This text is not understood.')
          : msg('python.expression', 'This expression is not understood.'),
        line,
      );
  }
}
