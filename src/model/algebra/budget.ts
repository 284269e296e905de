import { formatMessage, type Message, msg } from '../message';

/** There is no formula to give, and `description` tells the reader why. */
export class NoFormula extends Error {
  constructor(readonly description: Message) {
    super(formatMessage(description));
  }
}

/** Counts steps rather than time, so that every machine gives the same answer. */
export class Budget {
  constructor(private left: number) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0)
      throw new NoFormula(msg('algebra.tooSlow', 'The algebra is too long to work out in a few seconds.'));
  }

  /** Null if the work has no answer within `steps`. */
  within<T>(steps: number, work: () => T): T | null {
    const reserve = Math.max(0, this.left - steps);
    this.left -= reserve;
    try {
      return work();
    } catch (error) {
      if (error instanceof NoFormula) return null;
      throw error;
    } finally {
      this.left = Math.max(0, this.left) + reserve;
    }
  }
}
