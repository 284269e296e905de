import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useTask } from '../../src/ui/useTask';

/** Inputs that begin with "known" are recalled; the others wait for the test to settle them. */
function startTask(first) {
  const settlers = new Map();
  const lane = { submit: (_, start, settle) => settlers.set(start(), settle), withdraw() {} };
  const task = (_, input) => input;
  const recall = (input) => (input.startsWith('known') ? `recalled ${input}` : undefined);
  const { result, rerender } = renderHook((input) => useTask(lane, task, input, recall), { initialProps: first });
  return {
    change: rerender,
    asked: () => [...settlers.keys()],
    settle: (input, outcome = { value: `solved ${input}` }) => act(() => void settlers.get(input)(outcome)),
    shown: () => [result.current.answer?.value, result.current.pending, result.current.error],
  };
}

test('a recalled answer is shown at once, and a slow older result cannot overwrite it', () => {
  const { change, asked, settle, shown } = startTask('old');
  change('known');
  expect(shown()).toEqual(['recalled known', false, null]);
  change('new');
  settle('old');
  expect(shown()).toEqual(['recalled known', true, null]);
  settle('new');
  expect(shown()).toEqual(['solved new', false, null]);
  expect(asked()).toEqual(['old', 'new']);
});

test('a recalled answer clears an error, and outlives the next', () => {
  const { change, settle, shown } = startTask('bad');
  settle('bad', { error: 'first fault' });
  change('known');
  expect(shown()).toEqual(['recalled known', false, null]);
  change('worse');
  settle('worse', { error: 'second fault' });
  expect(shown()).toEqual(['recalled known', false, 'second fault']);
});
