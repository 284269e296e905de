import { type Expr, isCall } from '../../../../model/expr';
import { LIMITS } from '../../../../model/limits';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';

/** Bounds the work of writing out functions, arrays and definitions, which a few lines can make endless. */
export class Budget {
  private left: number = LIMITS.expandedSize;
  private depth = 0;

  get isSpent(): boolean {
    return this.left < 0;
  }

  spend(line: number, amount = 1): void {
    this.left -= amount;
    if (this.isSpent)
      throw new NotationError(
        msg('equations.tooManyParts', 'Written out, this has more than {most, plain} parts.', {
          most: LIMITS.expandedSize,
        }),
        line,
      );
  }

  /** One level of a recursion. */
  within<T>(line: number, work: () => T): T {
    this.spend(line);
    if (this.depth >= LIMITS.expressionDepth) throw tooDeep(line);
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** Pays for an expression whose parts may be shared, so that it is safe to walk. */
  checked(expr: Expr, line: number, depth = 0): Expr {
    this.spend(line);
    if (depth > LIMITS.expressionDepth) throw tooDeep(line);
    if (isCall(expr)) for (const arg of expr.args) this.checked(arg, line, depth + 1);
    return expr;
  }

  /** The whole numbers from one to another. */
  range(from: number, to: number, line: number): number[] {
    if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to))
      throw new NotationError(msg('equations.rangeEnds', 'The ends of a range must be known whole numbers.'), line);
    const length = Math.max(0, to - from + 1);
    if (length > LIMITS.statements)
      throw new NotationError(
        msg('equations.longRange', 'A range has at most {most, plain} members.', { most: LIMITS.statements }),
        line,
      );
    this.spend(line, length);
    return Array.from({ length }, (_, i) => from + i);
  }
}

const tooDeep = (line: number) =>
  new NotationError(
    msg('equations.tooDeep', 'This is defined by itself, or goes more than {most, plain} operations deep.', {
      most: LIMITS.expressionDepth,
    }),
    line,
  );
