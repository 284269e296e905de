import { afterEach, expect, test, vi } from 'vitest';
import { batchable } from '../../src/worker/batch';

afterEach(() => vi.restoreAllMocks());

/** A task whose input is how many milliseconds it takes, on a clock of its own. */
function taskOnAClock() {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const work = (ms) => {
    if (ms < 0) throw new Error('negative');
    clock += ms;
    return new Float64Array(4).fill(ms);
  };
  return batchable(work, (array) => [array, array.subarray(2)]);
}

test('a failure in a batch is a gap, and asked for by itself it is an error', async () => {
  const task = taskOnAClock();
  expect(await task.soon([1, -1, 2])).toEqual({ answers: [task.now(1), null, task.now(2)], bytes: 64 });
  expect(() => task.now(-1)).toThrow('negative');
});

test('guessing stops after two slow runs in a row, and starts again after quick work', async () => {
  const task = taskOnAClock();
  const solved = async (inputs) => (await task.soon(inputs)).answers.map(([ms]) => ms);
  expect(await solved([500, 1, 500, 500, 2])).toEqual([500, 1, 500, 500]);
  expect(await solved([2])).toEqual([]);
  task.now(3);
  expect(await solved([2])).toEqual([2]);
  task.now(500);
  task.now(500);
  expect(await solved([2])).toEqual([]);
});
