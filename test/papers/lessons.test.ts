import { expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { formatMessage, sentences } from '../../src/model/message';
import { valueAtPosition } from '../../src/model/sliders';
import { LESSONS } from '../../src/papers/lessons';
import { factsOf, scenarioOfStep } from '../../src/scenario/lessons';
import { runOf, slidersFor } from '../../src/scenario/scenario';
import { evenlySpaced } from '../../src/solver/search';

test.each(LESSONS.flatMap(({ steps }) => steps))(
  '$title: starts undone, and has one answer however it is done',
  (step) => {
    const scenario = scenarioOfStep(step);
    const factsAt = (changes) => {
      const changed = { ...scenario, values: { ...scenario.values, ...changes } };
      return factsOf(changed, computeOutcome({ run: runOf(changed), window: null }));
    };
    const [start, solved] = [factsAt({}), factsAt(step.solution)];
    const answerAt = (now) => step.answers.map(({ isTrue }) => isTrue(now, start));
    expect(step.isDone(start, start), JSON.stringify(start)).toBe(false);
    expect(step.isDone(solved, start), JSON.stringify(solved)).toBe(true);
    expect(step.sliders).toEqual(expect.arrayContaining(Object.keys(step.solution)));
    expect(answerAt(solved).filter(Boolean)).toHaveLength(1);

    const sliders = slidersFor(scenario).filter(({ name }) => step.sliders.includes(name));
    const reachable = sliders.flatMap((slider) =>
      evenlySpaced(0, 1, 201).map((position) =>
        factsAt({ ...step.solution, [slider.name]: valueAtPosition(slider, position) }),
      ),
    );
    const done = reachable.filter((now) => step.isDone(now, start));
    expect(done.length).toBeGreaterThan(3);
    for (const now of done) {
      expect(answerAt(now), JSON.stringify(now.values)).toEqual(answerAt(solved));
      expect(formatMessage(sentences([step.intro(start), step.explain(now, start)]))).not.toMatch(
        /undefined|NaN|−\d+%/,
      );
    }
  },
);

test('the place of the right answer gives nothing away', () => {
  const isLast = LESSONS.flatMap(({ steps }) => steps).map((step) => {
    const scenario = scenarioOfStep(step);
    const [start, solved] = [{}, step.solution].map((changes) => {
      const changed = { ...scenario, values: { ...scenario.values, ...changes } };
      return factsOf(changed, computeOutcome({ run: runOf(changed), window: null }));
    });
    return step.answers[step.isListedBackwards ? 0 : 1].isTrue(solved, start);
  });
  expect(Math.abs(isLast.filter(Boolean).length - isLast.length / 2)).toBeLessThanOrEqual(1);
  expect(isLast.map(Number).join('')).not.toMatch(/000|111|010101/);
});
