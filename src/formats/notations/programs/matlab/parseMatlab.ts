import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { assignTo, callTo, type Node, type NodeOf, type Program, unknown } from '../common/syntax';
import { ExpressionParser, operation, operatorOf } from './expressions';
import { tokensOf } from './tokens';

const OPENERS = ['if', 'for', 'parfor', 'while', 'switch', 'try', 'function'];
const SEPARATORS = ['\n', ';', ','];

class Parser extends ExpressionParser {
  /** In a file whose functions have no `end`, each runs to the next. */
  private readonly closesFunctions = (() => {
    const count = (...words: string[]) =>
      this.remaining().filter(({ kind, text }) => kind === 'sign' && words.includes(text)).length;
    return count('end') >= count(...OPENERS);
  })();

  block(...ends: string[]): NodeOf<'block'> {
    const { line } = this.peek();
    const body: Node[] = [];
    for (this.skip(...SEPARATORS); this.peek().kind !== 'end' && !this.sees(...ends); this.skip(...SEPARATORS))
      body.push(this.nested(() => this.statement()));
    return { type: 'block', body, line };
  }

  private closed(): Node {
    const body = this.block('end');
    this.expect('end');
    return body;
  }

  private conditional(line: number): Node {
    const [condition, yes] = [this.expression(), this.block('elseif', 'else', 'end')];
    const next = this.peek().line;
    if (this.takes('elseif'))
      return { type: 'if', condition, yes, no: this.nested(() => this.conditional(next)), line };
    this.takes('else');
    return { type: 'if', condition, yes, no: this.closed(), line };
  }

  private cases(subject: Node): Node {
    this.skip(...SEPARATORS);
    const { line } = this.peek();
    if (this.takes('case')) {
      const condition = operation(
        'in',
        [subject, this.expression()].map(
          (side, i): Node =>
            i === 0 || side.type === 'list' ? side : { type: 'list', items: [{ value: side }], line },
        ),
        line,
      );
      return {
        type: 'if',
        condition,
        yes: this.block('case', 'otherwise', 'end'),
        no: this.nested(() => this.cases(subject)),
        line,
      };
    }
    this.takes('otherwise');
    return this.closed();
  }

  private definition(line: number): Node {
    const outputs: string[] = [];
    if (this.takes('[')) {
      for (; !this.takes(']'); this.takes(',')) outputs.push(this.name());
      this.expect('=');
    } else if (this.peek(1).text === '=') {
      outputs.push(this.name());
      this.next();
    }
    const name = this.name();
    const parameters = this.takes('(') ? this.parameters() : [];
    const { body } = this.block('end', ...(this.closesFunctions ? [] : ['function']));
    this.takes('end');
    const nested = body.flatMap((node) =>
      node.type === 'function' && node.name ? assignTo(node.name, { ...node, surroundings: 'shared' }) : [],
    );
    return {
      type: 'function',
      name,
      parameters,
      outputs,
      body: { type: 'block', body: [...nested, ...body], line },
      line,
    };
  }

  private names(): string[] {
    const names: string[] = [];
    while (this.peek().kind === 'name') names.push(this.name());
    return names;
  }

  private simple(): Node {
    const left = this.expression();
    const { text: sign } = this.peek();
    const { line } = left;
    if (!this.takes('=', '+=', '-=', '*=', '/=', '^=')) {
      if (left.type === 'name') return { type: 'call', callee: left, args: [], isCommand: true, line };
      return left.type === 'call' ? { ...left, isCommand: true } : left;
    }
    const row = left.type === 'call' && left.callee.type === 'external' ? left.args[0]?.value : undefined;
    const outputs = row?.type === 'call' ? row.args : undefined;
    const target: Node = outputs
      ? outputs.length === 1
        ? outputs[0].value
        : { type: 'list', items: outputs, line }
      : left;
    return {
      type: 'assign',
      targets: [target],
      value: this.expression(),
      op: sign === '=' ? undefined : operatorOf(sign[0]),
      line,
    };
  }

  private statement(): Node {
    const { line } = this.peek();
    if (this.takes('if')) return this.conditional(line);
    if (this.takes('switch')) return this.cases(this.expression());
    if (this.takes('while')) return { type: 'while', condition: this.expression(), body: this.closed(), line };
    if (this.takes('function')) return this.definition(line);
    if (this.takes('return')) return { type: 'leave', what: 'function', line };
    if (this.sees('break', 'continue'))
      return { type: 'leave', what: this.next().text === 'break' ? 'loop' : 'turn', line };
    if (this.takes('for', 'parfor')) {
      const isBracketed = this.takes('(');
      const target: Node = { type: 'name', name: this.name(), line };
      this.expect('=');
      const over = this.expression();
      if (isBracketed) this.expect(')');
      return { type: 'for', target, over, body: this.closed(), line };
    }
    if (this.takes('try')) {
      const tried = this.block('catch', 'end');
      this.takes('catch');
      return {
        type: 'block',
        body: [
          tried,
          unknown(msg('matlab.catch', 'What happens after an error is not understood.'), line, [this.closed()]),
        ],
        line,
      };
    }
    if (this.takes('global')) {
      const names = this.names();
      const share: Node = { type: 'share', names, from: 'global', line };
      return names.length > 0 && this.takes('=')
        ? { type: 'block', body: [share, assignTo(names[names.length - 1], this.expression())], line }
        : share;
    }
    if (this.takes('persistent'))
      return {
        type: 'block',
        body: this.names().map((name) =>
          assignTo(name, unknown(msg('matlab.persistent', 'A persistent variable is not understood.'), line)),
        ),
        line,
      };
    const node = this.simple();
    if (this.peek().kind !== 'end' && !this.sees(...SEPARATORS, 'end', 'else', 'elseif'))
      this.fail(msg('matlab.endOfStatement', 'the end of the statement'));
    return node;
  }
}

export function parseMatlab(source: string): Program {
  const { tokens, comments } = tokensOf(source);
  const all = new Parser(tokens).block().body;
  const functions = all.filter((node): node is NodeOf<'function'> => node.type === 'function' && !!node.name);
  const names = new Set<string>();
  for (const { name = '', line } of functions) {
    if (names.has(name))
      throw new NotationError(msg('matlab.definedTwice', 'The function {name} is defined twice.', { name }), line);
    names.add(name);
  }
  const body = all.filter((node) => node.type !== 'function');
  const [main] = functions;
  // A file that starts with a function is run by calling it.
  const hasDefaults = tokens.some(({ text, line }) => text === 'nargin' && line < (functions[1]?.line ?? Infinity));
  const isRun = body.length === 0 && main && (main.parameters.length === 0 || hasDefaults);
  return { body: isRun ? [callTo(main.name ?? '', [], main.line)] : body, functions, comments };
}
