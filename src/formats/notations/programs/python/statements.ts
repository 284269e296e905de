import { msg } from '../../../../model/message';
import { assignTo, callTo, type Node, notUnderstood, unknown } from '../common/syntax';
import { expression, expressions, operatorOf, parametersOf } from './expressions';
import { type PythonNode, split } from './parsePython';

const PLAIN_DECORATORS =
  /^@\s*(\w+\.)*(n?jit|dataclass|staticmethod|property|lru_cache|cache|vectorize|abstractmethod|command)\b/;
const PUNCTUATION = [':', ';'];

export const block = ({ children, line }: PythonNode): Node & { type: 'block' } => ({
  type: 'block',
  body: children.filter(({ name }) => !PUNCTUATION.includes(name)).map(statement),
  line,
});

const dotted = (parts: readonly PythonNode[]) => parts.map(({ text }) => text).join('');

function imports({ children, line }: PythonNode): Node {
  const at = children.findIndex(({ name }) => name === 'import');
  const from = dotted(children.slice(1, Math.max(1, at)));
  const body = split(children.slice(at + 1).filter(({ text }) => text !== '(' && text !== ')')).map((parts): Node => {
    const hasAlias = parts.at(-2)?.name === 'as';
    const path = dotted(hasAlias ? parts.slice(0, -2) : parts);
    if (path === '*') return callTo('import *', [{ type: 'text', value: from, line }], line);
    const name = from ? `${from}.${path}` : hasAlias ? path : parts[0].text;
    return assignTo(hasAlias ? parts[parts.length - 1].text : parts[0].text, { type: 'external', name, line });
  });
  return { type: 'block', body, line };
}

function conditional(parts: readonly PythonNode[]): Node | undefined {
  let rest: Node | undefined;
  for (const [i, { name, line }] of [...parts.entries()].reverse()) {
    if (name === 'else') rest = block(parts[i + 1]);
    if (name !== 'if' && name !== 'elif') continue;
    if (parts[i + 1].name === 'Body')
      return unknown(msg('python.condition', 'This condition is not understood.'), line);
    rest = { type: 'if', condition: expression(parts[i + 1]), yes: block(parts[i + 2]), no: rest, line };
  }
  return rest;
}

function definition({ name: kind, children, line }: PythonNode, decorators: readonly PythonNode[] = []): Node {
  const find = (name: string) => children.find((child) => child.name === name);
  const name = find('VariableName')?.text ?? '';
  const body = children[children.length - 1];
  const has = (word: string) => decorators.some(({ text }) => text.includes(word));
  const parent = find('ArgList')?.children[1];
  const value: Node =
    kind === 'FunctionDefinition'
      ? {
          type: 'function',
          name,
          parameters: parametersOf(find('ParamList') ?? body),
          body: block(body),
          binding: has('property') ? 'property' : has('staticmethod') ? 'static' : undefined,
          line,
        }
      : {
          type: 'class',
          parent: parent && expression(parent),
          fields: body.children
            .filter((child) => child.children[1]?.name === 'TypeDef' && child.name === 'AssignStatement')
            .map((child) => child.children[0].text),
          body: block(body),
          line,
        };
  const other = decorators.find(({ text }) => !PLAIN_DECORATORS.test(text));
  return assignTo(name, other ? callTo(other.text.trim().replace(/\(.*/s, ''), [value], other.line) : value, line);
}

function statement(part: PythonNode): Node {
  const { name, children, line } = part;
  const at = (kind: string) => children.findIndex((child) => child.name === kind);
  const bodies = () => children.filter((child) => child.name === 'Body').map(block);
  const withElse = (loop: Node, [, otherwise]: Node[]): Node =>
    otherwise
      ? {
          type: 'block',
          body: [
            loop,
            unknown(msg('python.loopElse', 'The else of a loop is not understood.'), otherwise.line, [otherwise]),
          ],
          line,
        }
      : loop;
  switch (name) {
    case 'StatementGroup':
      return block(part);
    case 'ExpressionStatement':
      return expressions(children, line);
    case 'AssignStatement': {
      const targets = split(
        children.filter((child) => child.name !== 'TypeDef'),
        'AssignOp',
      ).map((side) => expressions(side, line));
      const value = targets.pop();
      return value && targets.length > 0 ? { type: 'assign', targets, value, line } : { type: 'nothing', line };
    }
    case 'UpdateStatement': {
      const sign = at('UpdateOp');
      const [target, value] = [children.slice(0, sign), children.slice(sign + 1)].map((side) =>
        expressions(side, line),
      );
      return { type: 'assign', targets: [target], value, op: operatorOf(children[sign].text.slice(0, -1)), line };
    }
    case 'ReturnStatement':
      return {
        type: 'leave',
        what: 'function',
        value: children.length > 1 ? expressions(children.slice(1), line) : undefined,
        line,
      };
    case 'BreakStatement':
    case 'ContinueStatement':
      return { type: 'leave', what: name === 'BreakStatement' ? 'loop' : 'turn', line };
    case 'ImportStatement':
      return imports(part);
    case 'ScopeStatement':
      return {
        type: 'share',
        names: split(children.slice(1)).map(dotted),
        from: children[0].name === 'global' ? 'global' : 'enclosing',
        line,
      };
    case 'IfStatement':
      return conditional(children) ?? unknown(msg('python.condition', 'This condition is not understood.'), line);
    case 'WhileStatement': {
      const parts = bodies();
      return withElse({ type: 'while', condition: expression(children[1]), body: parts[0], line }, parts);
    }
    case 'ForStatement': {
      const [target, over] = [children.slice(at('for') + 1, at('in')), children.slice(at('in') + 1, at('Body'))].map(
        (side) => expressions(side, line),
      );
      const parts = bodies();
      return withElse({ type: 'for', target, over, body: parts[0], line }, parts);
    }
    case 'TryStatement': {
      let keyword = '';
      const body = children.flatMap((child): Node[] => {
        if (['try', 'except', 'else', 'finally'].includes(child.name)) keyword = child.name;
        if (child.name !== 'Body') return [];
        if (keyword !== 'except') return [block(child)];
        // Whether a handler runs is not known. One that only leaves, or imports something else, gives no other numbers.
        const sets = child.children.filter((step) => !/^(Return|Import|Continue|Break)/.test(step.name));
        return [
          unknown(msg('python.exception', 'What happens after an exception is not understood.'), child.line, [
            block({ ...child, children: sets }),
          ]),
        ];
      });
      return { type: 'block', body, line };
    }
    case 'WithStatement': {
      const opened = children.flatMap((child, i) =>
        child.name === 'as' ? assignTo(children[i + 1].text, expression(children[i - 1])) : [],
      );
      return { type: 'block', body: [...opened, ...bodies()], line };
    }
    case 'FunctionDefinition':
    case 'ClassDefinition':
      return definition(part);
    case 'DecoratedStatement':
      return definition(children[children.length - 1], children.slice(0, -1));
    case 'MatchStatement':
      return unknown(
        notUnderstood('match'),
        line,
        children[children.length - 1].children.flatMap((clause) => clause.children.slice(-1).map(block)),
      );
    case 'DeleteStatement': {
      const containers = children
        .filter((child) => child.name === 'MemberExpression')
        .map((child) => expression(child.children[0]));
      return containers.length > 0 ? callTo('del', containers, line) : { type: 'nothing', line };
    }
    case 'YieldStatement':
      return { type: 'leave', what: 'function', value: unknown(notUnderstood('yield'), line), line };
    default:
      return { type: 'nothing', line };
  }
}
