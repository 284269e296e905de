import { call, type Expr, initialName, namesIn } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { isSameMessage, type Message, msg } from '../../../../model/message';
import { OPERATORS } from '../../../../model/operators';
import { type Draft, type Entry, type Lines, NotationError } from '../../draft';
import type { Budget } from './budget';

/** A draft's name for something that the source calls t and that is not time. */
export const notTime = (name: string): string => (name === 't' ? 't.' : name);

/** The source's time, where its run starts at `start`. */
export const sourceTime = (start: number): Expr =>
  start === 0 ? 't' : call(start > 0 ? '+' : '-', 't', Math.abs(start));

export function addNote(draft: Draft, line: number, text: Message): void {
  if (!draft.notes.some((note) => isSameMessage(note.text, text))) draft.notes.push({ line, text });
}

export const unusedName = (name: string): Message => msg('notation.unused', '{name}, which no equation uses', { name });

export function setSpan(draft: Draft, start: number, span: number | undefined, line: number): void {
  if (start !== 0)
    addNote(
      draft,
      line,
      msg('equations.lateStart', 'The run starts at time {start, plain}, which is time 0 here.', { start }),
    );
  if (span === undefined) return;
  if (!(span > 0 && span <= LIMITS.span))
    throw new NotationError(
      msg('equations.badSpan', 'The run must go forward in time, by at most {most, plain}.', { most: LIMITS.span }),
      line,
    );
  draft.until = span;
}

/** The words of a comment, unless it is code or decoration. */
export function labelFrom(comment: string | undefined): string | undefined {
  const words = (comment ?? '')
    .slice(0, 300)
    .replace(/^[\s#;{%]+|[\s#;}]+$/g, '')
    .replace(/\s+/g, ' ');
  return /\p{L}{3}/u.test(words) && !/^\S+ ?:?=/.test(words) ? words : undefined;
}

export interface Definition extends Lines {
  name: string;
  write: () => Expr;
}

/** Definitions that are written in model text only when needed, so that an unreadable output stops nothing. */
export class Definitions {
  readonly compartments = new Set<string>();
  private readonly definitions = new Map<string, Definition>();
  private readonly written = new Map<string, Expr>();
  /** Some are needed only on the way, as the size of an array is. */
  private readonly consulted = new Set<string>();

  constructor(private readonly budget: Budget) {}

  define(definition: Definition): void {
    this.definitions.set(definition.name, definition);
  }

  /** Drops what was written before the whole source was known. */
  forget(): void {
    this.written.clear();
  }

  entry({ write, ...place }: Definition): Entry {
    return { ...place, expr: this.budget.checked(this.budget.within(place.line, write), place.line) };
  }

  exprOf(name: string): Expr | undefined {
    const definition = this.definitions.get(name);
    if (definition && !this.written.has(name)) this.written.set(name, this.entry(definition).expr);
    this.consulted.add(name);
    return this.written.get(name);
  }

  /** Replaces some names, and writes out each definition that leads to one of them. */
  replace(expr: Expr, line: number, replacement: (name: string) => Expr | undefined): Expr {
    const seen = new Map<string, Expr | undefined>();
    /** Undefined where there is nothing to replace. */
    const visit = (part: Expr): Expr | undefined =>
      this.budget.within(line, () => {
        if (typeof part === 'number') return undefined;
        if (typeof part === 'object') {
          const args = part.args.map(visit);
          if (args.every((arg) => arg === undefined)) return undefined;
          return { op: part.op, args: args.map((arg, i) => arg ?? part.args[i]) };
        }
        if (!seen.has(part)) seen.set(part, replacement(part) ?? visit(this.exprOf(part) ?? 0));
        return seen.get(part);
      });
    return this.budget.checked(visit(expr) ?? expr, line);
  }

  /** What an expression is when the run starts. */
  atStart(expr: Expr, line: number): Expr {
    return this.replace(expr, line, (name) => {
      if (name === 't') return 0;
      return this.compartments.has(name) ? initialName(name) : undefined;
    });
  }

  /** NaN unless the expression is a known constant. */
  numberOf(expr: Expr, line: number): number {
    return this.budget.within(line, () => {
      if (typeof expr === 'number') return expr;
      if (typeof expr === 'string') return this.numberOf(this.exprOf(expr) ?? Number.NaN, line);
      const args = expr.args.map((arg) => this.numberOf(arg, line));
      return args.some(Number.isNaN) ? Number.NaN : OPERATORS[expr.op].evaluate(args[0], args[1], args[2]);
    });
  }

  /** Gives the draft the values that it uses, and lists the others as skipped. */
  addTo(draft: Draft): void {
    const used = new Set<string>();
    for (const { expr } of [...draft.equations, ...draft.initials]) namesIn(expr, used);
    for (const { trigger, assignments } of draft.events) {
      for (const { name, expr } of assignments) namesIn(expr, used.add(name));
      if (trigger.type === 'every') namesIn(trigger.period, namesIn(trigger.from, used));
      else namesIn(trigger.type === 'at' ? trigger.time : trigger.condition, used);
    }
    for (const name of used) namesIn(this.exprOf(name) ?? 0, used);
    for (const { name, line, lastLine } of this.definitions.values()) {
      const expr = used.has(name) ? this.exprOf(name) : undefined;
      if (expr !== undefined) draft.values.push({ name, line, lastLine, expr });
      else if (!this.consulted.has(name)) draft.skipped.push({ line, lastLine, text: unusedName(name) });
    }
  }
}
