import { msg } from '../../../../model/message';
import { callTo, type Node, type Parameter, unknown } from '../common/syntax';
import { ScriptCursor } from '../common/tokens';

/** From the loosest to the tightest. All group to the left, powers too. */
const LEVELS = ['||', '&&', '|', '&', '< <= > >= == ~=', ':', '+ -', '* / \\ .* ./ .\\'];
const LEVEL = new Map(LEVELS.flatMap((signs, level) => signs.split(' ').map((sign) => [sign, level] as const)));
const OPERATORS = new Map(
  Object.entries({
    '|': 'or',
    '&': 'and',
    '~=': '!=',
    '*': '@',
    '/': 'matrix/',
    '^': 'matrix^',
    '.*': '*',
    './': '/',
    '.^': '^',
  }),
);

export const operatorOf = (sign: string): string => OPERATORS.get(sign) ?? sign;
export const operation = (op: string, args: Node[], line: number): Node => ({ type: 'operation', op, args, line });

export class ExpressionParser extends ScriptCursor {
  /** Within [] and {} a space can part two items. */
  private isInMatrix = false;

  private within<T>(isInMatrix: boolean, parse: () => T): T {
    const outer = this.isInMatrix;
    this.isInMatrix = isInMatrix;
    const parsed = parse();
    this.isInMatrix = outer;
    return parsed;
  }

  private get startsNewItem(): boolean {
    return this.isInMatrix && !!this.peek().isAfterSpace;
  }

  expression(least = 0): Node {
    let left = this.signed(() => this.powers());
    for (;;) {
      const { kind, text, line } = this.peek();
      const level = kind === 'sign' ? (LEVEL.get(text) ?? -1) : -1;
      // [a -b] has two items, and [a - b] one.
      if (level < least || (this.startsNewItem && this.sees('+', '-') && !this.peek(1).isAfterSpace)) return left;
      this.next();
      const right = this.expression(level + 1);
      if (text !== ':') left = operation(operatorOf(text), [left, right], line);
      else left = callTo('colon', this.takes(':') ? [left, right, this.expression(level + 1)] : [left, right], line);
    }
  }

  private signed(operand: () => Node): Node {
    return this.nested(() => {
      const { text, line } = this.peek();
      if (!this.takes('-', '+', '~')) return operand();
      const inner = this.signed(operand);
      return text === '+' ? inner : operation(text === '-' ? 'negate' : 'not', [inner], line);
    });
  }

  private powers(): Node {
    for (let left = this.indexed(); ; ) {
      const { text, line } = this.peek();
      if (this.takes("'", ".'")) left = operation('transpose', [left], line);
      else if (this.takes('^', '.^'))
        left = operation(operatorOf(text), [left, this.signed(() => this.indexed())], line);
      else return left;
    }
  }

  private args(closing: string): Node[] {
    return this.within(false, () => {
      const args: Node[] = [];
      if (this.takes(closing)) return args;
      do {
        const { kind, text, line } = this.peek();
        const isOption = kind === 'name' && this.peek(1).kind === 'sign' && this.peek(1).text === '=';
        if (isOption) {
          args.push({ type: 'text', value: text, line });
          this.advance(2);
        }
        args.push(this.takes(':') ? { type: 'slice', line } : this.expression());
      } while (this.takes(','));
      this.expect(closing);
      return args;
    });
  }

  private indexed(): Node {
    for (let target = this.operand(); ; ) {
      const { line } = target;
      if (this.startsNewItem) return target;
      if (this.takes('('))
        target = { type: 'call', callee: target, args: this.args(')').map((value) => ({ value })), line };
      else if (this.takes('{')) target = { type: 'index', target, args: this.args('}'), takesOne: true, line };
      else if (!this.takes('.')) return target;
      else if (this.peek().kind === 'name') target = { type: 'member', target, name: this.name(), line };
      else {
        this.expect('(');
        target = { type: 'index', target, args: this.args(')'), takesOne: true, line };
      }
    }
  }

  protected parameters(): Parameter[] {
    const parameters: Parameter[] = [];
    while (!this.takes(')')) {
      const name = this.takes('~') ? '~' : this.name();
      const defaultValue = this.takes('=') ? this.expression() : undefined;
      parameters.push({ name, defaultValue, gathers: name === 'varargin' ? 'positional' : undefined });
      if (!this.sees(')')) this.expect(',');
    }
    return parameters;
  }

  private rows(closing: string): Node[][] {
    return this.within(true, () => {
      const rows: Node[][] = [[]];
      while (!this.takes(closing)) {
        const { line } = this.peek();
        const isIgnored = this.sees('~') && [',', ']'].includes(this.peek(1).text);
        if (this.takes(';', '\n')) rows.push([]);
        else if (isIgnored) rows[rows.length - 1].push({ type: 'name', name: this.next().text, line });
        else if (!this.takes(',')) rows[rows.length - 1].push(this.expression());
      }
      return rows.filter((row) => row.length > 0);
    });
  }

  private operand(): Node {
    const token = this.next();
    const { kind, text, line } = token;
    if (kind === 'number') return { type: 'number', value: Number(text), line };
    if (kind === 'text') return { type: 'text', value: text, line };
    if (kind === 'name') return { type: 'name', name: text, line };
    if (text === '(') {
      const inner = this.within(false, () => this.expression());
      this.expect(')');
      return inner;
    }
    if (text === '[')
      return callTo(
        'vertcat',
        this.rows(']').map((row) => callTo('horzcat', row, row[0].line)),
        line,
      );
    if (text === '{') {
      const rows = this.rows('}');
      if (rows.length > 1 && rows.some((row) => row.length > 1))
        return unknown(msg('matlab.cellTable', 'A table of cells is not understood.'), line);
      return { type: 'list', items: rows.flat().map((value) => ({ value })), line };
    }
    if (text === '@' && !this.takes('(')) return { type: 'external', name: this.name(), line };
    if (text === '@')
      return { type: 'function', parameters: this.parameters(), body: this.expression(), surroundings: 'copied', line };
    this.putBack([token]);
    return this.fail(msg('script.aValue', 'a value'));
  }
}
