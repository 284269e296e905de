import { msg } from '../../../../model/message';
import {
  type Argument,
  callTo,
  type Node,
  notUnderstood,
  type Parameter,
  type Program,
  unknown,
} from '../common/syntax';
import { ScriptCursor, type Token } from '../common/tokens';
import { tokensOf } from './tokens';

/** From the loosest to the tightest, as in R's ?Syntax. */
const LEVELS = [
  '?',
  '=',
  '<- <<- :=',
  '-> ->>',
  '~',
  '| ||',
  '& &&',
  'not',
  '< > <= >= == !=',
  '+ -',
  '* /',
  '% |>',
  ':',
  'negate',
  '^ **',
];
const LEVEL = new Map(LEVELS.flatMap((signs, level) => signs.split(' ').map((sign) => [sign, level] as const)));
const levelOf = (sign: string) => LEVEL.get(sign[0] === '%' ? '%' : sign) ?? -1;
const OPERATORS = new Map(
  Object.entries({ '**': '^', '&': 'and', '|': 'or', '%%': 'mod', '%/%': '//', '%*%': '@', '%in%': 'in' }),
);
const WORDS = new Map(Object.entries({ TRUE: 1, FALSE: 0 }));

const formula = (line: number) => unknown(msg('r.formula', 'A formula is not understood.'), line);

function combine({ text: sign, line }: Token, left: Node, right: Node): Node {
  if (['=', '<-', '<<-', '->', '->>'].includes(sign)) {
    const [written, value] = sign[0] === '-' ? [right, left] : [left, right];
    const target: Node = written.type === 'text' ? { type: 'name', name: written.value, line } : written;
    const name = target.type === 'name' ? target.name : undefined;
    return {
      type: 'assign',
      targets: [target],
      value: value.type === 'function' ? { ...value, name } : value,
      isOuter: sign.length === 3,
      line: left.line,
    };
  }
  if (sign === '|>' || sign === '%>%' || sign === '%<>%') {
    const [callee, args] = right.type === 'call' ? [right.callee, right.args] : [right, []];
    const isPlace = ({ value }: Argument) => value.type === 'name' && (value.name === '.' || value.name === '_');
    const piped = args.some(isPlace)
      ? args.map((arg) => (isPlace(arg) ? { ...arg, value: left } : arg))
      : [{ value: left }, ...args];
    const value: Node = { type: 'call', callee, args: piped, line: right.line };
    return sign === '%<>%' ? { type: 'assign', targets: [left], value, line } : value;
  }
  if (sign === ':') return callTo(':', [left, right], line);
  if (sign === '~') return formula(line);
  return { type: 'operation', op: OPERATORS.get(sign) ?? sign, args: [left, right], line };
}

class Parser extends ScriptCursor {
  /** Within round and square brackets the end of a line means nothing. */
  private isBracketed = false;

  private within<T>(isBracketed: boolean, parse: () => T): T {
    const outer = this.isBracketed;
    this.isBracketed = isBracketed;
    const parsed = parse();
    this.isBracketed = outer;
    return parsed;
  }

  /** How far ahead a sign is, if only line ends come before it. */
  private pastLineEnds(sign: string, from = 0): number | undefined {
    const isAt = (ahead: number, text: string) => this.peek(ahead).kind === 'sign' && this.peek(ahead).text === text;
    let ahead = from;
    while (isAt(ahead, '\n')) ahead++;
    return isAt(ahead, sign) ? ahead : undefined;
  }

  statements(isLast: () => boolean): Node[] {
    const body: Node[] = [];
    for (this.skip('\n', ';'); !isLast(); this.skip('\n', ';')) {
      body.push(this.expression());
      if (!isLast() && !this.sees('\n', ';')) this.fail(msg('script.endOfLine', 'the end of the line'));
    }
    return body;
  }

  private expression(least = 0): Node {
    return this.nested(() => {
      let left = this.postfixes(this.operand());
      for (;;) {
        if (this.isBracketed) this.skip('\n');
        const sign = this.peek();
        const level = sign.kind === 'sign' ? levelOf(sign.text) : -1;
        if (level < least) return left;
        this.next();
        const groupsRight = ['=', '<-', '<<-', '^', '**'].includes(sign.text);
        left = combine(sign, left, this.expression(groupsRight ? level : level + 1));
      }
    });
  }

  private bracketed(): Node {
    this.skip('\n');
    this.expect('(');
    const inner = this.within(true, () => this.expression());
    this.expect(')');
    return inner;
  }

  private args(closing: string): Argument[] {
    return this.within(true, () => {
      const args: Argument[] = [];
      this.skip('\n');
      if (this.takes(closing)) return args;
      do {
        this.skip('\n');
        const { kind, text, line } = this.peek();
        const equals = this.pastLineEnds('=', 1);
        const isNamed = (kind === 'name' || kind === 'text') && equals !== undefined;
        if (isNamed) this.advance(equals + 1);
        this.skip('\n');
        const value: Node = this.sees(',', closing) ? { type: 'slice', line } : this.expression(levelOf('<-'));
        args.push({ name: isNamed ? text : undefined, value, isSpread: value.type === 'name' && value.name === '...' });
      } while (this.takes(','));
      this.expect(closing);
      return args;
    });
  }

  private postfixes(operand: Node): Node {
    for (let target = operand; ; ) {
      if (this.isBracketed) this.skip('\n');
      const { line } = target;
      if (this.takes('(')) {
        const args = this.args(')').filter(({ value }) => value.type !== 'slice');
        const isReturn = target.type === 'name' && target.name === 'return';
        target = isReturn
          ? { type: 'leave', what: 'function', value: args[0]?.value, line }
          : { type: 'call', callee: target, args, line };
      } else if (this.sees('[', '[[')) {
        const takesOne = this.next().text === '[[';
        const args = this.args(']').map(({ name, value }) =>
          name
            ? unknown(msg('r.namedIndex', '{argument} in an index is not understood.', { argument: name }), line)
            : value,
        );
        if (takesOne) this.expect(']');
        target = { type: 'index', target, args, takesOne, line };
      } else if (this.takes('$', '@')) {
        this.skip('\n');
        target = { type: 'member', target, name: this.peek().kind === 'text' ? this.next().text : this.name(), line };
      } else if (this.takes('::', ':::')) target = { type: 'external', name: this.name(), line };
      else return target;
    }
  }

  private operand(): Node {
    this.skip('\n');
    const token = this.next();
    const { kind, text, line } = token;
    const body = () => this.expression(levelOf('='));
    if (kind === 'number') return { type: 'number', value: Number(text.replace(/L$/, '')), line };
    if (kind === 'text') return { type: 'text', value: text, line };
    if (kind === 'name') {
      if (text === 'NULL') return { type: 'nothing', line };
      if (/^(NA|NaN|NA_\w+_)$/.test(text)) return unknown(notUnderstood(text), line);
      const value = WORDS.get(text);
      return value === undefined ? { type: 'name', name: text, line } : { type: 'number', value, isTruth: true, line };
    }
    switch (text) {
      case '(':
        this.putBack([token]);
        return this.bracketed();
      case '{': {
        const steps = this.within(false, () => this.statements(() => this.sees('}')));
        this.expect('}');
        return { type: 'block', body: steps, line };
      }
      case '+':
        return this.expression(levelOf('negate'));
      case '-':
      case '!': {
        const op = text === '-' ? 'negate' : 'not';
        return { type: 'operation', op, args: [this.expression(levelOf(op))], line };
      }
      case '~':
      case '?':
        this.expression(levelOf(text) + 1);
        return formula(line);
      case 'function':
      case '\\': {
        this.expect('(');
        const parameters = this.args(')').map(({ name, value, isSpread }): Parameter => {
          if (name) return { name, defaultValue: value };
          return value.type === 'name'
            ? { name: value.name, gathers: isSpread ? 'all' : undefined }
            : this.fail(msg('r.argumentName', 'the name of an argument'));
        });
        return { type: 'function', parameters, body: body(), line };
      }
      case 'if': {
        const [condition, yes] = [this.bracketed(), body()];
        const otherwise = this.pastLineEnds('else');
        if (otherwise === undefined) return { type: 'if', condition, yes, line };
        this.advance(otherwise + 1);
        return { type: 'if', condition, yes, no: body(), line };
      }
      case 'for': {
        this.expect('(');
        const target: Node = { type: 'name', name: this.name(), line };
        this.expect('in');
        const over = this.within(true, () => this.expression());
        this.expect(')');
        return { type: 'for', target, over, body: body(), line };
      }
      case 'while':
      case 'repeat':
        return {
          type: 'while',
          condition: text === 'while' ? this.bracketed() : { type: 'number', value: 1, line },
          body: body(),
          line,
        };
      case 'break':
      case 'next':
        return { type: 'leave', what: text === 'break' ? 'loop' : 'turn', line };
      default:
        this.putBack([token]);
        return this.fail(msg('script.aValue', 'a value'));
    }
  }
}

export function parseR(source: string): Program {
  const { tokens, comments } = tokensOf(source);
  const parser = new Parser(tokens);
  return { body: parser.statements(() => parser.peek().kind === 'end'), comments };
}
