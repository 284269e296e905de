import type { Expr } from '../../../../model/expr';
import type { Ask, Draft } from '../../draft';
import type { Budget } from '../common/budget';
import { type Definitions, notTime } from '../common/values';

export interface Pulse {
  volume: Expr;
  first: Expr;
  period: Expr;
  line: number;
}

/** What formulas can refer to. The keys are in lower case, as Madonna ignores case. */
export interface MadonnaSymbolTable {
  draft: Draft;
  ask: Ask;
  budget: Budget;
  values: Definitions;
  spellings: Map<string, string>;
  renamed: Map<string, string>;
  /** The names of each array's members. */
  arrays: Map<string, Set<string>>;
  /** Each PULSE, by the name that stands for it until it is made an event. */
  pulses: Map<string, Pulse>;
  start: number;
  stop: number;
  step: number;
}

/** The values of i, j and k in one member of an array. */
export type Indices = ReadonlyMap<string, number>;

export function nameIn({ spellings }: MadonnaSymbolTable, written: string): string {
  const key = written.toLowerCase();
  if (!spellings.has(key)) spellings.set(key, notTime(written));
  return spellings.get(key) ?? written;
}

export const memberName = (array: string, subscripts: readonly number[]): string =>
  subscripts.length === 0 ? array : `${array}[${subscripts}]`;
