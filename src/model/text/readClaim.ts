import { type Bound, type Claim, type ClaimStatement, numberName, numberNamed, type Stated } from '../claims';
import { ModelError, type Place } from '../errors';
import { call, type Expr, evaluate, namesIn } from '../expr';
import { type Message, msg } from '../message';
import type { Model } from '../model';
import { parseExpression } from './expression';
import { readStatements, type Statement } from './statements';
import { withSuggestion } from './suggest';
import { closes, isSymbol, opens, placeOf, type Token } from './tokens';

type Names = Pick<Model, 'parameters' | 'definitions' | 'compartments' | 'infected'>;

/** One `claim "where": …` line, against a model that need not contain it. Throws ModelError. */
export function parseClaim(model: Names, line: string): Claim {
  const [statement, extra] = readStatements(line);
  if (statement?.type !== 'claim' || extra)
    throw new ModelError(msg('text.oneClaim', 'Write one claim, such as claim "Equation 7": R0 = beta/gamma.'), {
      line: 1,
      column: 1,
      length: 1,
    });
  return readClaim(model, statement, line.split(/\r\n|[\r\n\u2028\u2029]/));
}

export function readClaim(model: Names, { head, body, place }: Statement & { type: 'claim' }, lines: string[]): Claim {
  const tokens = [...head, ...body];
  const text = [...new Set(tokens.map(({ line }) => line))]
    .map((line) => placeOf(tokens.filter((token) => token.line === line)))
    .map(({ line, column, length }) => lines[line - 1].slice(column - 1, column - 1 + length))
    .join(' ');
  const says = body.at(-1)?.type === 'label' ? body[body.length - 1].text : undefined;
  const statement = new ClaimReader(model, place).read(says === undefined ? body : body.slice(0, -1));
  return { where: head[1].text, ...(says ? { says } : {}), statement, text };
}

/** The parts between the signs that stand outside all brackets, and those signs. */
function splitAt(tokens: Token[], ...texts: string[]): { parts: Token[][]; signs: string[] } {
  const parts: Token[][] = [[]];
  const signs: string[] = [];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(opens(token)) - Number(closes(token));
    if (depth === 0 && isSymbol(token, ...texts)) {
      signs.push(token.text);
      parts.push([]);
    } else parts[parts.length - 1].push(token);
  }
  return { parts, signs };
}

const listed = (tokens: Token[]) => splitAt(tokens, ',', ';', 'and').parts.filter((part) => part.length > 0);

const NOT_AMONG = {
  parameters: (name: string) => msg('text.inParameters', '“{name}” is not among the model’s parameters', { name }),
  compartments: (name: string) =>
    msg('text.inCompartments', '“{name}” is not among the model’s compartments', { name }),
  infected: (name: string) => msg('text.inInfected', '“{name}” is not among the model’s infected', { name }),
};

class ClaimReader {
  private readonly names: Set<string>;

  constructor(
    private readonly model: Names,
    private readonly place: Place,
  ) {
    this.names = new Set([...model.parameters, ...model.compartments, ...model.definitions].map(({ name }) => name));
  }

  read(tokens: Token[]): ClaimStatement {
    const find = (words: RegExp, count: number) =>
      tokens.findIndex((_, i) =>
        words.test(
          tokens
            .slice(i, i + count)
            .map(({ text }) => text)
            .join(' '),
        ),
      );
    const [dies, turns] = [find(/^dies? out$/i, 2), find(/^(rises|falls) as$/i, 2)];
    const { parts } = splitAt(tokens, '=');
    if (dies >= 0) return this.diesOut(tokens.slice(0, dies), tokens.slice(dies + 2));
    if (turns > 0) return this.trend(tokens.slice(0, turns), tokens[turns], tokens.slice(turns + 2));
    if (find(/^always$/i, 1) === 0)
      return { form: 'always', bounds: this.some(tokens.slice(1)).flatMap((part) => this.bounds(part)) };
    if (find(/^endemic$/i, 1) === 0) return this.equilibrium('endemic', tokens.slice(1));
    if (find(/^disease (free|-)$/i, 2) === 0)
      return this.equilibrium('disease-free', tokens.slice(isSymbol(tokens[1], '-') ? 3 : 2));
    if (parts.length === 2) {
      const [head, body] = parts;
      const isIndex = find(/^sensitivity of$/i, 2) === 0 && head[head.length - 2].text === 'to';
      const left = this.expression(isIndex ? head.slice(2, -2) : head, true);
      const stated = this.stated(body);
      if ([...namesIn(left)].some(numberNamed))
        return isIndex
          ? { form: 'sensitivity', left, parameter: this.among('parameters', head.slice(-1)), stated }
          : { form: 'number', left, stated };
    }
    throw this.fault(
      msg(
        'text.claim',
        'A claim reads like one of: R0 = …; sensitivity of R0 to beta = …; disease-free S = …; endemic I = …; always S <= …; dies out if R0 < 1; I falls as v rises.',
      ),
      tokens,
    );
  }

  private fault(reason: Message, tokens: Token[]): ModelError {
    return new ModelError(reason, tokens.length > 0 ? placeOf(tokens) : this.place);
  }

  private some(tokens: Token[]): Token[][] {
    if (listed(tokens).length === 0) throw this.fault(msg('text.claimCut', 'This claim stops too soon.'), []);
    return listed(tokens);
  }

  private among(list: keyof typeof NOT_AMONG, tokens: Token[]): string {
    const known = this.model[list].map(({ name }) => name);
    const name = tokens.map(({ text }) => text).join(' ');
    if (known.includes(name)) return name;
    const shown = name.slice(0, 40);
    throw this.fault(withSuggestion(NOT_AMONG[list](shown), shown, known), tokens);
  }

  /** R0 is the computed number, unless the model has that name itself and it is neither the subject nor `of` something. */
  private expression(tokens: Token[], isSubject = false): Expr {
    const names = new Set(this.names);
    const resolved: Token[] = [];
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const kind = token.type === 'name' && /^R_?(0|eff)$/.exec(token.text)?.[1];
      const hasOf = tokens[i + 1]?.text === 'of' && i + 2 < tokens.length;
      if (kind && (hasOf || isSubject || !this.names.has(token.text))) {
        const of = hasOf ? this.among('compartments', [tokens[i + 2]]) : null;
        const text = numberName({ kind: kind === '0' ? 'R0' : 'Reff', of });
        names.add(text);
        resolved.push({ ...token, text });
        if (hasOf) i += 2;
      } else resolved.push(token);
    }
    const compartments = new Set(this.model.compartments.map(({ name }) => name));
    const functionsOfTime = new Set([...compartments, ...this.model.definitions.map(({ name }) => name)]);
    return parseExpression(resolved, { names, compartments, functionsOfTime }, this.place);
  }

  private stated(tokens: Token[]): Stated {
    const expr = this.expression(tokens);
    const text = tokens.map((token) => token.text).join('');
    const bare = /^[-+]?(?=[\d.])\d*(?:\.(\d*))?(?:(?:e|\*10\^[({]?)([-+]?\d+)[)}]?)?$/i.exec(text);
    return { expr, digits: bare && { text, unit: 10 ** (Number(bare[2] ?? 0) - (bare[1] ?? '').length) } };
  }

  private equilibrium(which: 'disease-free' | 'endemic', tokens: Token[]): ClaimStatement {
    const entries = this.some(tokens).map((part) => {
      const { parts } = splitAt(part, '=');
      if (parts.length !== 2)
        throw this.fault(
          msg('text.claimState', 'Give each compartment a value: {which} S = …, R = ….', { which }),
          part,
        );
      const name = parts[0].filter((token) => !isSymbol(token, '*', '^'));
      return { name: this.among('compartments', name), stated: this.stated(parts[1]) };
    });
    return { form: 'equilibrium', which, entries };
  }

  /** `0 <= S <= N` is two bounds. */
  private bounds(tokens: Token[]): Bound[] {
    const { parts, signs } = splitAt(tokens, '<=', '<', '>=', '>', '=', '==');
    if (signs.length === 0)
      throw this.fault(msg('text.bound', 'A bound compares two things, as in S + I <= N.'), tokens);
    const sides = parts.map((part) => this.expression(part));
    return signs.map((sign, i) => ({
      left: sides[i],
      op: (sign === '=' ? '==' : sign) as Bound['op'],
      right: sides[i + 1],
    }));
  }

  private diesOut(subjects: Token[], [word, ...rest]: Token[]): ClaimStatement {
    if (!/^(if|when)$/i.test(word?.text ?? ''))
      throw this.fault(msg('text.diesOut', 'Say when: dies out if Reff < 1.'), []);
    const comparisons = (part: Token[]): Expr[] =>
      splitAt(part, 'or').signs.length > 0 || opens(part[0])
        ? [this.expression(part)]
        : this.bounds(part).map(({ left, op, right }) => call(op, left, right));
    const parts = splitAt(rest, 'or').signs.length > 0 ? [rest] : this.some(rest);
    return {
      form: 'dies out',
      names: listed(subjects).map((part) => this.among('infected', part)),
      condition: parts.flatMap(comparisons).reduce((all, one) => call('and', all, one)),
    };
  }

  private trend(subject: Token[], verb: Token, rest: Token[]): ClaimStatement {
    const at = rest.findIndex(({ text }, i) => i > 0 && /^(rise|fall)s?$/.test(text));
    const [from, ...ends] = rest.slice(at + 1);
    const to = ends.findIndex(({ text }) => text === 'to');
    if (at < 0 || (from && (from.text !== 'from' || to < 0)))
      throw this.fault(
        msg('text.trend', 'A trend reads like: I falls as v rises, or I falls as v rises from 0 to 0.5.'),
        rest,
      );
    const isRising = rest[at].text.startsWith('rise');
    const [first, last] = (from ? [ends.slice(0, to), ends.slice(to + 1)] : []).map((end) =>
      evaluate(this.expression(end), () => Number.NaN),
    );
    if (from && !(Number.isFinite(first + last) && (isRising ? first < last : last < first)))
      throw this.fault(
        isRising
          ? msg('text.lowFirst', 'Give two numbers, the lower first.')
          : msg('text.highFirst', 'Give two numbers, the higher first.'),
        ends,
      );
    return {
      form: 'trend',
      quantity: this.expression(subject, subject.length === 1),
      direction: /rises/i.test(verb.text) === isRising ? 'rises' : 'falls',
      parameters: this.some(rest.slice(0, at)).map((part) => this.among('parameters', part)),
      range: from ? [Math.min(first, last), Math.max(first, last)] : null,
    };
  }
}
