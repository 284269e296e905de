import { flushSync } from 'react-dom';
import { liveLane } from '../../worker/lanes';

const LONGEST_HOLD_MS = 100;
/** A move that renders in this time can also be painted within its frame. */
const QUICK_MS = 4;
/** A slower one earns the page a rest of this many times the excess, in which the thumb keeps moving smoothly. */
const REST = 4;

/**
 * Decides when a drag's latest move is passed on: once a frame at most, and only when the page and the worker are free.
 * A browser serves pointer events before a worker's answers, so on a slow device passing on every move would starve
 * the curves.
 */
export class Pacer {
  private held: { passOn(): void; timer: ReturnType<typeof setTimeout> } | null = null;
  private restUntil = 0;

  get isHolding(): boolean {
    return this.held !== null;
  }

  hold(passOn: () => void): void {
    if (this.held) return;
    const held = { passOn, timer: setTimeout(() => this.release(), LONGEST_HOLD_MS) };
    this.held = held;
    const attempt = () => {
      if (this.held !== held) return;
      if (performance.now() < this.restUntil) requestAnimationFrame(attempt);
      else liveLane.whenIdle(() => this.held === held && this.release());
    };
    requestAnimationFrame(attempt);
  }

  release(): void {
    if (!this.held) return;
    const { passOn, timer } = this.held;
    clearTimeout(timer);
    this.held = null;
    const start = performance.now();
    flushSync(passOn);
    const end = performance.now();
    this.restUntil = end + REST * (end - start - QUICK_MS);
  }
}
