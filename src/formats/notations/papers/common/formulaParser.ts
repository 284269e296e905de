import { call, type Expr, evaluate, namesIn } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { type Message, msg, verbatim } from '../../../../model/message';
import type { Op } from '../../../../model/operators';
import { NotationError } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { readCall } from './calls';
import { readCases } from './cases';
import type { FormulaContext } from './formulaContext';
import { numberOf } from './numbers';
import { closerOf, is, isName, isNumeric, opens, printTokens, splitAt, startsValue, type Token } from './tokens';
import { UNSUPPORTED, unsupportedError } from './unsupported';

export class FormulaParser {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly context: FormulaContext,
    private readonly line: number,
    private readonly depth = 0,
    private inAngle = false,
  ) {
    if (depth > LIMITS.brackets) throw new NotationError(TOO_LARGE.brackets, line);
  }

  all(): Expr {
    let total = this.term(true);
    for (let count = 0; is(this.next, '+', '-'); count++) {
      this.checkChain(count);
      total = call(this.tokens[this.at++].text as Op, total, this.term());
    }
    if (this.next) throw this.unexpected();
    return total;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private fail(reason: Message): NotationError {
    return new NotationError(reason, (this.next ?? this.tokens.at(-1))?.line ?? this.line);
  }

  private unexpected(): NotationError {
    return this.fail(
      this.next
        ? msg('paper.unexpected', '{text, quote} is not understood here.', { text: printTokens([this.next]) })
        : msg('paper.unfinished', 'This formula stops before its end.'),
    );
  }

  private checkChain(count: number): void {
    if (count > LIMITS.expressionDepth) throw this.fail(TOO_LARGE.expressionDepth);
  }

  private inner(tokens: readonly Token[]): Expr {
    return new FormulaParser(tokens, this.context, tokens[0]?.line ?? this.line, this.depth + 1, this.inAngle).all();
  }

  private signed(read: () => Expr): Expr {
    if (!is(this.next, '+', '-')) return read();
    return this.tokens[this.at++].text === '-' ? call('negate', read()) : read();
  }

  /** A number after a value is a lost power or subscript more often than a factor. */
  private get isImplied(): boolean {
    return (
      startsValue(this.next) &&
      (this.next?.type !== 'number' || (this.next.form === 'tex' && this.tokens[this.at - 1].type !== 'number'))
    );
  }

  private term(isFirst = false): Expr {
    const start = this.at;
    let total = isFirst ? this.signed(() => this.power()) : this.power();
    for (let count = 0; ; count++) {
      this.checkChain(count);
      if (is(this.next, '/')) total = this.quotient(total, start);
      else if (is(this.next, '*')) {
        this.at++;
        total = call(
          '*',
          total,
          this.signed(() => this.power()),
        );
      } else if (this.isImplied) total = call('*', total, this.factor());
      else return total;
    }
  }

  /** Nobody multiplies by (2) or [12]. */
  private factor(): Expr {
    const part = this.tokens.slice(this.at, this.at + 3);
    if (
      is(part[0], '(', '[') &&
      part[1]?.type === 'number' &&
      is(part[2], ')', ']') &&
      !isNumeric(this.tokens.slice(0, this.at)) &&
      /^(?:0|[1-9]\d*(?:\.[1-9]\d?)?)$/.test(part[1].text)
    )
      throw this.fail(
        msg('paper.maybeCitation', '{text} may be an equation number or a citation. Remove it, or write × before it.', {
          text: part.map(({ text }) => text).join(''),
        }),
      );
    return this.power();
  }

  private quotient(above: Expr, start: number): Expr {
    const slash = this.at++;
    const first = this.power();
    const second = this.at;
    const rest: Expr[] = [];
    while (this.isImplied) this.checkChain(rest.push(this.factor()));
    const times = (from: Expr) => rest.reduce((total, factor) => call('*', total, factor), from);
    if (rest.length === 0) return call('/', above, first);
    const [a, b, c] = [
      [start, slash],
      [slash + 1, second],
      [second, this.at],
    ].map(([from, to]) => printTokens(this.tokens.slice(from, Math.min(to, from + 99)), 40));
    const { line } = this.tokens[slash];
    const readings = [`(${a}/${b}) ${c}`, `${a}/(${b} ${c})`].map(verbatim);
    const choice = this.context.ask({
      id: `slash-${a}/${b}_${c}`,
      line,
      question: msg('paper.division', 'How far does the division reach in {formula}?', { formula: `${a}/${b} ${c}` }),
      readings,
    });
    return choice === 0 ? times(call('/', above, first)) : call('/', above, times(first));
  }

  private power(): Expr {
    const isE = isName(this.next, 'e') && !this.context.names.compartments.has('e');
    const followsNumber = this.tokens[this.at - 1]?.type === 'number';
    const base = this.atom();
    const isFlattened = typeof base === 'string' && /^\P{Script=Latin}?e$/u.test(base) && !this.context.names.has(base);
    if (isFlattened && is(this.next, '-') && !this.next?.spaced && !this.next?.form)
      throw this.fail(msg('paper.flatExponent', 'The exponent of e has been flattened. Write it as exp(…).'));
    if (!is(this.next, '^')) return this.withoutTime(base);
    this.at++;
    const exponent = this.signed(() => this.atom());
    const isLagged = is(this.next, '(') && isName(this.tokens[this.at + 1], 't') && is(this.tokens[this.at + 2], '-');
    if (isLagged && typeof base === 'string' && this.context.names.compartments.has(base))
      throw unsupportedError(UNSUPPORTED.delay, this.line);
    if (isE && followsNumber && namesIn(exponent).size === 0) {
      const power = evaluate(exponent, () => 0);
      const doubt = {
        id: `e-${this.line}-${power}`,
        line: this.line,
        question: msg('paper.eAfterNumber', 'What is e^{power, plain} after a number?', { power }),
        readings: [`10^${power}`, `exp(${power})`].map(verbatim),
      };
      if (this.context.ask(doubt) === 0) return call('^', 10, exponent);
    }
    if (isE && !(typeof exponent === 'number' && this.context.hasValue('e'))) return call('exp', exponent);
    return this.withoutTime(call('^', base, exponent));
  }

  /** The (t) of I²(t) or (S + I)(t) is no factor. */
  private withoutTime(value: Expr): Expr {
    const isOfTime = is(this.next, '(') && isName(this.tokens[this.at + 1], 't') && is(this.tokens[this.at + 2], ')');
    if (isOfTime && typeof value !== 'number') this.at += 3;
    return value;
  }

  private bracketed(): Token[] {
    const end = closerOf(this.tokens, this.at);
    if (end < 0) throw this.fail(msg('paper.openBracket', 'A bracket here is not closed.'));
    const inside = this.tokens.slice(this.at + 1, end);
    this.at = end + 1;
    return inside;
  }

  private atom(): Expr {
    const token = this.next;
    if (is(token, '⟦')) return readCases(this.bracketed(), token?.line ?? this.line, (part) => this.inner(part));
    if (opens(token)) return this.inner(this.bracketed());
    if (token?.type === 'derivative')
      throw this.fail(msg('paper.derivativeOnRight', 'A derivative on the right side is not understood.'));
    if (!token || !startsValue(token)) throw this.unexpected();
    this.at++;
    if (token.type === 'function') return this.applied(token.text);
    if (token.type === 'name') return this.named(token);
    const value = numberOf(token, this.tokens[this.at - 2], this.context);
    if (!is(this.next, '%')) return value;
    this.at++;
    return Number((value / 100).toPrecision(15));
  }

  private named({ text: name, line }: Token): Expr {
    const { context } = this;
    if (name === 'π' && (this.inAngle || (!context.hasValue(name) && this.tokens[this.at - 2]?.type === 'number')))
      return Math.PI;
    if (!is(this.next, '(')) return name;
    const start = this.at;
    const inside = this.bracketed();
    const value = readCall({ name, line, inside }, context, (part) => this.inner(part));
    if (value !== undefined) return value;
    this.at = start;
    return name;
  }

  private applied(name: string): Expr {
    let exponent: Expr | undefined;
    if (is(this.next, '^')) {
      this.at++;
      if (!opens(this.next) && this.next?.type !== 'number') throw this.unexpected();
      exponent = this.atom();
      if (typeof exponent !== 'number')
        throw this.fail(msg('paper.powerOfFunction', 'This power of {name} is not understood.', { name }));
    }
    const wasInAngle = this.inAngle;
    this.inAngle ||= /^(?:sin|cos|tan)$/.test(name);
    let args: Expr[];
    if (opens(this.next)) {
      // Only a fraction's braces can be followed by more of the argument, as in cos {2π/365} t.
      const isOpenEnded = is(this.next, '{') && name !== 'sqrt' && name !== 'abs';
      args = splitAt(this.bracketed(), ',').map((arg) => this.inner(arg));
      if (isOpenEnded && isName(this.next, 't')) args[0] = call('*', args[0], this.atom());
    } else {
      const start = this.at;
      while (isName(this.next) || this.next?.type === 'number') this.at++;
      if (is(this.next, '/', '^', '(') || (this.at - start > 1 && !isName(this.tokens[this.at - 1], 't')))
        throw this.fail(
          msg('paper.functionReach', 'It is not clear how far {name} reaches. Put its argument in brackets.', { name }),
        );
      args = [this.inner(this.tokens.slice(start, this.at))];
    }
    this.inAngle = wasInAngle;
    const isPair = name === 'min' || name === 'max';
    if (isPair ? args.length < 2 || args.length > 20 : args.length > 1)
      throw this.fail(msg('paper.argumentCount', '{name} has the wrong number of arguments.', { name }));
    const value = isPair
      ? args.reduce((a, b) => call(name, a, b))
      : call(name === 'ln' ? 'log' : (name as Op), args[0]);
    return exponent === undefined ? value : call('^', value, exponent);
  }
}
