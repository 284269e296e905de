import type { Expr } from '../../../../model/expr';
import type { Ask } from '../../draft';
import type { KnownNames } from './names';

/** What the rest of the paper says that bears on one formula. */
export interface FormulaContext {
  names: KnownNames;
  ask: Ask;
  /** Whether the paper writes decimals with a point, so that 1,000 is a thousand. */
  hasDecimalPoints: boolean;
  hasValue(name: string): boolean;
  /** What `name(args)` is, or undefined if the paper defines no such function. */
  apply(name: string, args: Expr[]): Expr | undefined;
  isFunction(name: string): boolean;
  isOfTime(name: string): boolean;
  /** Told of each name that is written as a function of time. */
  ofTime(name: string, line: number): void;
}
