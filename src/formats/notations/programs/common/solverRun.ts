import type { Expr } from '../../../../model/expr';
import type { Draft, Remark } from '../../draft';
import type { Opaque } from './values';

/** One call of a solver. */
export interface Run {
  line: number;
  /** It stands in code that may not run, or that runs with values chosen elsewhere. */
  isTentative: boolean;
  outcome:
    | Opaque
    | {
        kind: 'system';
        states: string[];
        rates: Expr[];
        starts: (Expr | undefined)[];
        events: Draft['events'];
        from: number;
        to?: number;
        notes: Remark[];
      };
}
