import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Lane } from '../../src/worker/lane';

let workers;
let lane;
let log;
let finishers;

beforeEach(() => {
  vi.useFakeTimers();
  [workers, log, finishers] = [[], [], new Map()];
  const spawn = () =>
    workers[workers.push(Object.assign(new EventTarget(), { terminate: vi.fn(), postMessage() {} })) - 1];
  lane = new Lane(spawn, { stuckAfterMs: 10_000, supersededAfterMs: 1000 });
});
afterEach(() => vi.useRealTimers());

const slider = {};
const submit = (name, client = slider) =>
  lane.submit(
    client,
    () =>
      new Promise((resolve) => {
        log.push(`start ${name}`);
        finishers.set(name, () => resolve(name));
      }),
    (result) => log.push(result.error ?? `show ${result.value}`),
  );
async function finish(name) {
  finishers.get(name)();
  await vi.advanceTimersByTimeAsync(0);
}

test('inputs that arrive during a run collapse to the latest', async () => {
  for (const name of ['a', 'b', 'c', 'd']) submit(name);
  await finish('a');
  await finish('d');
  expect(log).toEqual(['start a', 'start d', 'show a', 'show d']);
});

test('one client’s input never displaces another’s', async () => {
  submit('a');
  submit('ghost', {});
  submit('b');
  for (const name of ['a', 'ghost', 'b']) await finish(name);
  expect(log.filter((entry) => entry.startsWith('show'))).toEqual(['show a', 'show ghost', 'show b']);
});

test('a held move goes at once to a free worker, and otherwise once the last job ends', async () => {
  lane.whenIdle(() => submit('a'));
  submit('ghost', {});
  lane.whenIdle(() => submit('b'));
  expect(log).toEqual(['start a']);
  for (const name of ['a', 'ghost', 'b']) await finish(name);
  expect(log).toEqual(['start a', 'start ghost', 'show a', 'start b', 'show ghost', 'show b']);
});

test('a slow old run is dropped, and cannot overwrite a newer one', async () => {
  submit('slow');
  submit('quick');
  await vi.advanceTimersByTimeAsync(1000);
  await finish('quick');
  await finish('slow');
  expect(log).toEqual(['start slow', 'start quick', 'show quick']);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a stuck worker is replaced, and the user is told', async () => {
  submit('stuck');
  await vi.advanceTimersByTimeAsync(10_000);
  submit('next');
  await finish('next');
  expect(log).toEqual(['start stuck', expect.stringMatching(/more than 10 seconds.*Try/), 'start next', 'show next']);
  expect(workers).toHaveLength(2);
});

test('a crashed worker is replaced and its job tried once more', () => {
  submit('a');
  workers[0].dispatchEvent(new Event('error'));
  workers[1].dispatchEvent(new Event('error'));
  expect(log).toEqual(['start a', 'start a', expect.stringMatching(/crashed twice/)]);
});
