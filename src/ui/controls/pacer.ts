import { flushSync } from 'react-dom';
import { dragListeners } from '../../store/dragListeners';
import { liveLane } from '../../worker/lanes';
import { renderCost } from '../hooks/useTask';

const LONGEST_HOLD_MS = 100;
/** A page that renders an answer in this time can show every move in full. */
const QUICK_MS = 5;
/** A slower one is rendered only once in this many times its cost. */
const SPACING = 20;
const LONGEST_GAP_MS = 500;
/** When the pointer rests for this long, the whole page catches up. */
const REST_MS = 120;

export interface Move {
  /** Changes the workspace, and so the whole page. */
  commit(): void;
  /** Shows the move in the main curves and numbers alone. False where the view has no way to. */
  preview(): boolean;
}

/**
 * Decides when a drag's latest move is passed on: once a frame at most, and only when the worker is free. A browser
 * serves pointer events before a worker's answers, so on a slow device passing on every move would starve the curves.
 */
export class Pacer {
  private uncommitted: Move | null = null;
  private isWaiting = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private committedAt = 0;

  get isHolding(): boolean {
    return this.uncommitted !== null;
  }

  hold(move: Move): void {
    if (!this.uncommitted && performance.now() - this.committedAt > 2 * LONGEST_GAP_MS)
      this.committedAt = performance.now();
    this.uncommitted = move;
    const gap = renderCost.ms <= QUICK_MS ? 0 : Math.min(LONGEST_GAP_MS, SPACING * renderCost.ms);
    const isDue = performance.now() - this.committedAt >= gap;
    if (!isDue && move.preview()) return void this.releaseIn(REST_MS);
    if (isDue && gap > 0 && dragListeners.size > 0) return void this.release();
    if (this.isWaiting) return;
    this.isWaiting = true;
    this.releaseIn(LONGEST_HOLD_MS);
    requestAnimationFrame(() => liveLane.whenIdle(() => this.isWaiting && this.release()));
  }

  release(): void {
    const move = this.uncommitted;
    clearTimeout(this.timer);
    [this.uncommitted, this.isWaiting] = [null, false];
    if (!move) return;
    flushSync(move.commit);
    this.committedAt = performance.now();
  }

  private releaseIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.release(), ms);
  }
}
