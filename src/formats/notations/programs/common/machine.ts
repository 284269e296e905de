import { call, type Expr } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { type Message, msg } from '../../../../model/message';
import type { Op } from '../../../../model/operators';
import { NotationError, type Remark } from '../../draft';
import { AUTHORS_NAME, ELEMENT_NAME, Quantities } from './quantities';
import { Journal, newScope } from './scopes';
import type { Run } from './solverRun';
import type { Node, NodeOf } from './syntax';
import { notUnderstood } from './syntax';
import { TOO_DEEP } from './tokens';
import {
  type ArgumentValue,
  type Closure,
  type LexicalScope,
  MOST_ITEMS,
  type Opaque,
  OpaqueResult,
  type Scalar,
  scalar,
  unwrapped,
  type Value,
} from './values';

/** Returns nothing for arguments that it does not understand. */
export type Builtin = (machine: Machine, args: ArgumentValue[], scope: LexicalScope) => Value | undefined;

export interface Dialect {
  language: 'python' | 'r' | 'matlab';
  library: ReadonlyMap<string, Builtin>;
  constants: ReadonlyMap<string, Value>;
  /** Calls that take their arguments as they are written. */
  forms?: ReadonlyMap<string, (machine: Machine, node: NodeOf<'call'>, scope: LexicalScope) => Value>;
  method?(machine: Machine, receiver: Value, name: string, args: ArgumentValue[]): Value | undefined;
  /** Whether a function that is not understood may change the containers that it is given. */
  mayModify?(name: string): boolean;
  floorsIntegers?: boolean;
  /** Told of a call that stands alone as a statement, of a function that the script does not define. */
  onCommand?(machine: Machine, name: string, argumentCount: number, scope: LexicalScope): void;
  /** Whether it has read this call as a whole, as it does the driver of an exported script. */
  intercepts?(machine: Machine, callee: Closure): boolean;
}

export const MOST_STEPS = 1_500_000;
const MOST_DEPTH = 600;

export class LimitExceeded extends NotationError {}

/** The state of a reading. The script is walked with symbolic values, and none of it is ever run. */
export class Machine {
  readonly quantities = new Quantities();
  readonly journal = new Journal();
  readonly functions = newScope();
  readonly top = newScope(this.functions);
  readonly globals = newScope();
  readonly runs: Run[] = [];
  readonly skipped = new Map<number, Message>();
  /** By code, so that each is given once. */
  readonly notes = new Map<string, Remark>();
  readonly called = new Set<Node>();
  readonly unset = new Map<string, Opaque>();
  /** What `end` means in the MATLAB index being read. */
  readonly ends: number[] = [];
  line = 1;
  steps = 0;
  isInRates = false;
  isTentative = false;
  /** Within a function that the rates call, where a plain number is no parameter. */
  isInHelper = false;
  private depth = 0;

  constructor(
    readonly dialect: Dialect,
    private readonly walk: (machine: Machine, node: Node, scope: LexicalScope) => Value,
  ) {}

  is(language: Dialect['language']): boolean {
    return this.dialect.language === language;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS)
      throw new LimitExceeded(msg('script.manySteps', 'The script takes too many steps to follow.'), this.line);
  }

  evaluate(node: Node, scope: LexicalScope): Value {
    const outer = this.line;
    this.line = node.line;
    this.spend(1);
    if (++this.depth > MOST_DEPTH) throw new LimitExceeded(TOO_DEEP, node.line);
    const value = this.attempt(() => this.walk(this, node, scope));
    this.depth--;
    this.line = outer;
    return (value.kind === 'list' && value.invalidatedBy) || value;
  }

  attempt<T>(action: () => T): T | Opaque {
    try {
      return action();
    } catch (error) {
      if (error instanceof OpaqueResult) return error.value;
      throw error;
    }
  }

  /** Does something with one of the modes switched on. */
  during<T>(mode: 'isInRates' | 'isTentative', action: () => T): T {
    const before = this[mode];
    this[mode] = true;
    try {
      return action();
    } finally {
      this[mode] = before;
    }
  }

  note(text: Message, line = this.line): void {
    this.notes.set(text.code, { text, line });
  }

  opaque(reason: Message, more: Partial<Opaque> = {}): Opaque {
    return { kind: 'opaque', reason, line: this.line, ...more };
  }

  /** Something worked out from an opaque value. Within the rates it may vary, so it cannot be asked for. */
  derived({ reason, line, origin, callee, name, isSizeMismatch }: Opaque): Opaque {
    if (this.isInRates && origin === 'outside' && name)
      return this.opaque(
        msg('script.mayBeVector', '{name} is not known, and may be more than a plain number. {reason}', {
          name,
          reason,
        }),
        { callee },
      );
    return {
      kind: 'opaque',
      reason,
      line,
      callee,
      isSizeMismatch,
      origin: this.isInRates && origin === 'outside' ? undefined : origin,
    };
  }

  /** A fixed part of an opaque value, the same each time. */
  partOf(whole: Opaque, key: string | number): Opaque {
    whole.parts ??= new Map();
    const name = typeof key === 'string' ? key : `${whole.name ?? 'p'}[${key}]`;
    const part = whole.parts.get(name) ?? { ...whole, name, parts: undefined, asked: undefined };
    whole.parts.set(name, part);
    return part;
  }

  /** A name that is no variable stands for a value that the script does not give. */
  resolved(value: Value): Value {
    if (value.kind === 'list') return value.invalidatedBy ?? value;
    if (value.kind !== 'external') return value;
    const { name } = value;
    if (value.receiver || (this.is('python') && name.includes('.'))) return this.opaque(notUnderstood(name));
    const unset =
      this.unset.get(name) ??
      this.opaque(msg('script.notSet', '{name} is not set in the script.', { name }), { origin: 'outside', name });
    this.unset.set(name, unset);
    return unset;
  }

  giveUpOnSize(reason: Message): never {
    throw new OpaqueResult(this.opaque(reason, { isSizeMismatch: true }));
  }

  giveUp(reason: Message, cause?: Value): never {
    const value = cause && this.resolved(cause);
    throw new OpaqueResult(value?.kind === 'opaque' ? this.derived(value) : this.opaque(reason));
  }

  /** A number for the model, which is a missing value if it comes from outside the script. */
  needed(given: Value): Scalar {
    const value = this.resolved(unwrapped(given));
    if (value.kind === 'scalar') return value;
    if (value.kind !== 'opaque' || value.origin !== 'outside' || !value.name)
      return this.giveUp(msg('script.needsNumber', 'A single number is needed here.'), value);
    const name = value.name.replace(/\[(\d+)\]/g, '_$1');
    const nameRank = name === value.name ? AUTHORS_NAME : ELEMENT_NAME;
    value.asked ??= scalar(this.quantities.add(name, nameRank, value.line, { whyMissing: value.reason }).id);
    return value.asked;
  }

  scalarOf(given: Value): Scalar {
    const value = unwrapped(given);
    if (value.kind === 'scalar' || this.isInRates) return this.needed(value);
    return this.giveUp(msg('script.needsNumber', 'A single number is needed here.'), value);
  }

  numberOf(value: Value | undefined): number {
    const only = value && unwrapped(value);
    const number = only?.kind === 'scalar' ? this.quantities.facts(only.expr).value : undefined;
    return number ?? this.giveUp(msg('script.varyingSize', 'A size or a position here is not a fixed number.'), only);
  }

  /** A size or a position. */
  wholeOf(value: Value | undefined): number {
    const number = this.numberOf(value);
    if (!value || !Number.isInteger(number))
      return this.giveUp(msg('script.fractionalSize', 'A size or a position here is not a whole number.'));
    this.quantities.fix(this.scalarOf(value).expr);
    return number;
  }

  filled<T>(count: number, item: (i: number) => T): T[] {
    if (!(count <= MOST_ITEMS))
      this.giveUp(
        msg('script.longVector', 'A vector of more than {most, plain} numbers is not followed.', { most: MOST_ITEMS }),
      );
    this.spend(Math.max(0, count));
    return Array.from({ length: count }, (_, i) => item(i));
  }

  /** The items of a list of known length. In R and MATLAB a number is a list of one. */
  itemsOf(value: Value | undefined): Value[] {
    if (value?.kind === 'list' && value.invalidatedBy) throw new OpaqueResult(this.derived(value.invalidatedBy));
    if (value?.kind === 'list') {
      this.spend(value.items.length >> 3);
      return value.openFrom === undefined
        ? value.items
        : this.giveUp(
            msg('script.unknownLength', 'This takes a vector whose length is not known.'),
            value.items[value.openFrom],
          );
    }
    if (value?.kind === 'span') return this.filled(value.count, (i) => scalar(value.first + i * value.step));
    if (value?.kind === 'nothing' && !this.is('python')) return [];
    if (value?.kind === 'scalar' || (value?.kind === 'text' && this.is('r'))) return [value];
    return this.giveUp(msg('script.needsVector', 'A vector is needed here.'), value);
  }

  apply(op: Op, ...args: Expr[]): Expr {
    const [a, b] = args;
    if ((op === '+' && a === 0) || (op === '*' && a === 1)) return b;
    if (((op === '+' || op === '-') && b === 0) || (op === '*' && b === 1)) return a;
    if (op === '*' && (a === 0 || b === 0)) return 0;
    if (op === 'negate' && typeof a === 'number') return 0 - a;
    const expr = call(op, ...args);
    const { size, depth, value } = this.quantities.facts(expr);
    if (Number.isSafeInteger(value) && args.every(Number.isInteger)) return value as number;
    if (size <= LIMITS.expressionTokens / 2 && depth < LIMITS.expressionDepth) return expr;
    return value ?? this.giveUp(msg('script.longExpression', 'An expression here grows too long.'));
  }
}
