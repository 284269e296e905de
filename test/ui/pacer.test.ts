import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { dragListeners } from '../../src/store/dragListeners';
import { Pacer } from '../../src/ui/controls/pacer';
import { renderCost } from '../../src/ui/hooks/useTask';
import { liveLane } from '../../src/worker/lanes';

const FRAME_MS = 16;

let pacer;
let count;

beforeEach(() => {
  vi.useFakeTimers({ now: 5000 });
  [pacer, count, renderCost.ms] = [new Pacer(), { commits: 0, previews: 0 }, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now());
  dragListeners.add(() => {});
});
afterEach(() => {
  dragListeners.clear();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const move = () =>
  pacer.hold({ commit: () => count.commits++, preview: () => dragListeners.size > 0 && ++count.previews > 0 });

function dragFor(frames) {
  for (let frame = 0; frame < frames; frame++) {
    move();
    move();
    vi.advanceTimersByTime(FRAME_MS);
  }
  return count;
}

test('a quick page takes one move in every frame', () => expect(dragFor(12)).toEqual({ commits: 12, previews: 0 }));

test('a slow page previews most moves, and catches up when the pointer rests', () => {
  renderCost.ms = 40;
  expect(dragFor(70)).toEqual({ commits: 2, previews: 138 });
  vi.advanceTimersByTime(120);
  expect([count.commits, pacer.isHolding]).toEqual([3, false]);
});

test('a slow view with nothing to preview still follows the drag', () => {
  renderCost.ms = 40;
  dragListeners.clear();
  expect(dragFor(12).commits).toBe(12);
});

test('a move waits for the worker, but for no more than a tenth of a second', () => {
  const whenIdle = vi.spyOn(liveLane, 'whenIdle').mockImplementation(() => {});
  move();
  vi.advanceTimersByTime(99);
  expect(count.commits).toBe(0);
  vi.advanceTimersByTime(1);
  whenIdle.mock.calls[0][0]();
  expect([count.commits, pacer.isHolding]).toEqual([1, false]);
});

test('letting go passes the held move on at once, and only once', () => {
  move();
  pacer.release();
  expect(count.commits).toBe(1);
  vi.advanceTimersByTime(1000);
  expect(count.commits).toBe(1);
});
