import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/ui/controls/pacer';
import { liveLane } from '../../src/worker/lanes';

const FRAME_MS = 16;

let pacer;
let passes;
/** Time spent rendering, which the fake clock would not otherwise see. */
let rendered;

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  [pacer, passes, rendered] = [new Pacer(), 0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + rendered);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const move = (renderMs = 0) =>
  pacer.hold(() => {
    passes++;
    rendered += renderMs;
  });

function passesInFrames(count, renderMs) {
  for (let frame = 0; frame < count; frame++) {
    move(renderMs);
    move(renderMs);
    vi.advanceTimersByTime(FRAME_MS);
  }
  return passes;
}

test('a quick page takes one move in every frame', () => expect(passesInFrames(12, 3)).toBe(12));

test('a slow page leaves frames to the thumb alone', () => expect(passesInFrames(12, 14)).toBe(4));

test('a move waits for the worker, but for no more than a tenth of a second', () => {
  const whenIdle = vi.spyOn(liveLane, 'whenIdle').mockImplementation(() => {});
  move();
  vi.advanceTimersByTime(99);
  expect(passes).toBe(0);
  vi.advanceTimersByTime(1);
  whenIdle.mock.calls[0][0]();
  expect([passes, pacer.isHolding]).toEqual([1, false]);
});

test('letting go passes the held move on at once, and only once', () => {
  move();
  pacer.release();
  expect(passes).toBe(1);
  vi.advanceTimersByTime(1000);
  expect(passes).toBe(1);
});
