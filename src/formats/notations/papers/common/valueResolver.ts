import {
  compartmentOf,
  type Expr,
  initialName,
  isCall,
  isInitialName,
  namesIn,
  substitute,
} from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { type Ask, type Entry, NotationError, type Remark } from '../../draft';
import { TOO_LARGE } from '../../tooLarge';
import { chooseGiven, type SystemLocation } from './choices';
import { readFormula } from './formula';
import type { FormulaContext } from './formulaContext';
import type { Given } from './givens';
import { startNames, startsFor } from './initialValues';
import type { KnownNames } from './names';
import { is, isName, isNumeric, isRelation, opens } from './tokens';

const sizeOf = (expr: Expr, room: number): number =>
  isCall(expr) ? expr.args.reduce((size: number, arg) => (size > room ? size : size + sizeOf(arg, room - size)), 1) : 1;

/** Finds, for each name that the equations use, what the paper says it is. */
export class ValueResolver {
  readonly context: FormulaContext;
  readonly notes: Remark[] = [];
  /** What was taken for each name, `S(0)` included. */
  readonly taken = new Map<string, Given>();
  readonly ofTime = new Map<string, number>();
  private readonly byName = new Map<string, Given[]>();
  private readonly functions = new Map<string, { parameters: string[]; body: Expr } | undefined>();
  private room: number = LIMITS.characters;
  private depth = 0;

  constructor(
    givens: readonly Given[],
    private readonly names: KnownNames,
    private readonly location: SystemLocation,
    private readonly ask: Ask,
    hasDecimalPoints: boolean,
  ) {
    for (const given of givens) {
      const name = this.canonical(given.name);
      if (!this.byName.get(name)?.push(given)) this.byName.set(name, [given]);
    }
    const some = (name: string, test: (given: Given) => boolean) =>
      this.byName.get(name)?.slice(0, 50).some(test) ?? false;
    this.context = {
      names,
      ask,
      hasDecimalPoints,
      hasValue: (name) => some(name, ({ parameters }) => !parameters),
      isFunction: (name) =>
        !names.compartments.has(name) &&
        some(
          name,
          ({ parameters, tokens, clause }) =>
            !!parameters &&
            parameters.join() !== 't' &&
            !isNumeric(tokens) &&
            clause?.section !== 'proof' &&
            !some(name, (other) => !other.parameters && isNumeric(other.tokens)),
        ),
      isOfTime: (name) => some(name, ({ parameters }) => parameters?.join() === 't'),
      apply: (name, args) => this.apply(name, args),
      ofTime: (name, line) => this.ofTime.has(name) || this.ofTime.set(name, line),
    };
  }

  private canonical(name: string): string {
    return isInitialName(name) ? initialName(this.canonical(compartmentOf(name))) : (this.names.spelling(name) ?? name);
  }

  private choose(name: string, givens: readonly Given[]): Given | undefined {
    return chooseGiven(name, givens, {
      location: this.location,
      context: this.context,
      ask: this.ask,
      notes: this.notes,
    });
  }

  private read({ name, tokens, line, clause }: Given): Expr {
    const after = clause?.after ?? [];
    const time = after.findIndex(
      (token, i) => i < 6 && isName(token, 't') && (isRelation(after[i + 1]) || isRelation(after[i - 1])),
    );
    const isAlways = is(after[time + 1], '>', '>=', '=') && after[time + 2]?.text === '0';
    if (time >= 0 && !isAlways && !isInitialName(name))
      throw new NotationError(
        msg('paper.valueSometimes', 'This gives {name} only at some times. Write it with if(…) in model text.', {
          name,
        }),
        line,
      );
    const isCut = opens(after[0]) && !after[0].spaced && after[1]?.type !== 'word';
    if (!isNumeric(tokens) && isCut)
      throw new NotationError(
        msg('paper.formulaBrackets', 'The brackets in the formula for {name} do not match.', { name }),
        line,
      );
    return readFormula(tokens, line, this.context);
  }

  private apply(name: string, args: Expr[]): Expr | undefined {
    if (!this.functions.has(name)) {
      this.functions.set(name, undefined);
      const given = this.choose(name, this.byName.get(name)?.filter(({ parameters }) => parameters) ?? []);
      if (given && ++this.depth > 5)
        throw new NotationError(
          msg('paper.deepFunctions', 'Functions are defined by each other too deeply.'),
          given.line,
        );
      if (given?.parameters) {
        this.functions.set(name, { parameters: given.parameters, body: this.read(given) });
        this.taken.set(`${name}()`, given);
        this.depth--;
      }
    }
    const found = this.functions.get(name);
    if (found?.parameters.length !== args.length) return undefined;
    const value = substitute(found.body, (inner) => args[found.parameters.indexOf(inner)] ?? inner);
    this.room -= sizeOf(value, this.room);
    if (this.room < 0) throw new NotationError(TOO_LARGE.characters, this.taken.get(`${name}()`)?.line ?? 1);
    return value;
  }

  givensFor(name: string): Given[] {
    return this.byName.get(name) ?? [];
  }

  numbersFor(name: string): Given[] {
    return this.byName.get(this.canonical(name))?.filter(({ tokens }) => isNumeric(tokens)) ?? [];
  }

  private entry(name: string, given: Given | undefined): Entry | undefined {
    if (!given) return undefined;
    const { line, lastLine, tokens, clause } = given;
    try {
      const expr = this.read(given);
      this.taken.set(name, given);
      return { name: isInitialName(name) ? compartmentOf(name) : name, expr, line, lastLine };
    } catch (error) {
      // A number that cannot be read is easily typed, but a formula is part of the model.
      const isPlain =
        !clause || (isNumeric(tokens) && !clause.after.some((token) => isName(token, 't')) && !is(tokens[0], '⟦'));
      if (!(error instanceof NotationError) || !isPlain) throw error;
      this.notes.push({
        line,
        text: msg(
          'paper.valueNotUnderstood',
          'What is given for {name} is not understood, so its value is asked for.',
          { name },
        ),
      });
      return undefined;
    }
  }

  /** Everything that the rates lead to. */
  resolve(rates: readonly Entry[]): { initials: Entry[]; values: Entry[] } {
    const { compartments } = this.names;
    const values = new Map<string, Entry>();
    const seen = new Set<string>(['t', ...compartments]);
    const follow = (expr: Expr) => {
      const waiting = namesIn(expr);
      for (const name of waiting) {
        if (seen.has(name) || isInitialName(name)) continue;
        const entry = this.entry(name, this.choose(name, this.givensFor(name)));
        if (entry && seen.size > LIMITS.statements) throw new NotationError(TOO_LARGE.statements, entry.line);
        seen.add(name);
        if (entry) namesIn(values.set(name, entry).get(name)?.expr ?? 0, waiting);
      }
    };
    for (const { expr } of rates) follow(expr);
    // In "S(0) = N − I(0)" a total that the state defines stands for its value at the start.
    const atStart = (name: string): Expr => {
      const bare = isInitialName(name) ? compartmentOf(name) : name;
      if (compartments.has(bare)) return initialName(bare);
      const start = [...compartments].find(
        (compartment) =>
          startNames(compartment).includes(name) && (compartment !== 'R' || this.taken.get('R(0)')?.name === name),
      );
      if (start) return initialName(start);
      const isTotal = [...namesIn(values.get(bare)?.expr ?? 0)].some((part) => compartments.has(part));
      if (!isTotal && bare === name) return name;
      const own = `${bare}_0`;
      const entry = seen.has(own)
        ? undefined
        : this.entry(
            own,
            this.choose(
              own,
              [bare, initialName(bare), ...startNames(bare)].flatMap((written) => this.numbersFor(written)),
            ),
          );
      seen.add(own);
      if (entry) values.set(own, entry);
      return own;
    };
    const written = [...compartments].flatMap(
      (name) => this.entry(initialName(name), this.choose(initialName(name), startsFor(name, this))) ?? [],
    );
    const initials = written.map((entry) => ({ ...entry, expr: substitute(entry.expr, atStart) }));
    for (const { expr } of initials) follow(expr);
    for (const [name, entry] of values) {
      const number = this.numbersFor(name).find(
        ({ clause }) => !clause || (clause.section === 'body' && !clause.isSupposed),
      );
      if (number && [...namesIn(entry.expr)].some((part) => compartments.has(part)))
        this.notes.push({
          line: entry.line,
          text: msg(
            'paper.workedOut',
            '{name} is worked out from the compartments, although line {line, plain} gives it a value too.',
            { name, line: number.line },
          ),
        });
    }
    return { initials, values: [...values.values()] };
  }
}
