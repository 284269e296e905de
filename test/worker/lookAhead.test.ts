import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SLIDER_STEPS } from '../../src/model/sliders';
import { LookAhead } from '../../src/worker/lookAhead';

const EVERY_STEP = Array.from({ length: SLIDER_STEPS + 1 }, (_, step) => step);
const BATCH_MS = 10;
const answerFor = ({ step, other }) => ({ product: step * other });

let asked;
let other;
let reply;
let lookAhead;

beforeEach(() => {
  vi.useFakeTimers();
  [asked, other] = [[], 2];
  reply = (inputs) => ({ answers: inputs.map(answerFor), bytes: 1000 });
  const solve = async (_, inputs) => {
    asked.push(inputs.map(({ step }) => step));
    await new Promise((resolve) => setTimeout(resolve, BATCH_MS));
    return reply(inputs);
  };
  lookAhead = new LookAhead({ guess: (start) => start(null) }, solve, JSON.stringify);
});
afterEach(() => vi.useRealTimers());

const pointAt = (step) => lookAhead.follow({ step, inputAt: (at) => ({ step: at, other }) });
const answerAt = (step) => lookAhead.answerTo({ step, other });
const batches = (count) => vi.advanceTimersByTimeAsync(count * BATCH_MS);

test('every step is solved once, nearest first', async () => {
  pointAt(50);
  pointAt(50);
  await batches(100);
  const distances = asked.flat().map((step) => Math.abs(step - 50));
  expect(distances).toEqual(distances.toSorted((a, b) => a - b));
  expect(asked.flat().toSorted((a, b) => a - b)).toEqual(EVERY_STEP);
  expect(EVERY_STEP.map(answerAt)).toEqual(EVERY_STEP.map((step) => ({ product: 2 * step })));
});

test.each([3, -3])('a thumb moving %i steps at a time has what lies ahead of it solved first', async (jump) => {
  pointAt(100);
  pointAt(100 + jump);
  await batches(1);
  expect(asked[1].every((step) => (step - 100 - jump) * jump > 0)).toBe(true);
});

test('after a long jump it waits until the thumb has rested', async () => {
  pointAt(10);
  pointAt(100);
  await batches(10);
  expect(asked).toHaveLength(1);
  await batches(10);
  expect(asked[1][0]).toBe(100);
});

test('when the pointer leaves it stops but keeps its answers, until it is told to forget', async () => {
  pointAt(10);
  lookAhead.follow(null);
  await batches(100);
  expect([asked.length, answerAt(10)]).toEqual([1, { product: 20 }]);
  lookAhead.forget();
  expect(answerAt(10)).toBeUndefined();
});

test('an answer is never given for other values, even when they change during a batch', async () => {
  pointAt(10);
  other = 3;
  await batches(1);
  expect(answerAt(10)).toBeUndefined();
  await batches(100);
  expect(answerAt(10)).toEqual({ product: 30 });
  expect(lookAhead.answerTo({ step: 10, other: 2 })).toBeUndefined();
});

test('a step that fails is left to be asked for in earnest, and the others are still solved', async () => {
  reply = (inputs) => ({ answers: inputs.map((input) => (input.step === 0 ? null : answerFor(input))), bytes: 0 });
  pointAt(0);
  await batches(100);
  expect(EVERY_STEP.filter((step) => answerAt(step) === undefined)).toEqual([0]);
  expect(asked.flat()).toHaveLength(EVERY_STEP.length);
});

test('it stops once its answers pass 32 MB', async () => {
  reply = (inputs) => ({ answers: inputs.map(answerFor), bytes: 20e6 });
  pointAt(0);
  await batches(100);
  expect(asked).toHaveLength(2);
});

test('a worker that declines is asked again only at the next move', async () => {
  reply = () => ({ answers: [], bytes: 0 });
  pointAt(0);
  await batches(100);
  pointAt(1);
  await batches(100);
  expect(asked).toHaveLength(2);
});

test('a worker that fails is not asked again', async () => {
  reply = () => Promise.reject(new Error('out of memory'));
  pointAt(0);
  await batches(100);
  pointAt(1);
  await batches(100);
  expect(asked).toHaveLength(1);
});
