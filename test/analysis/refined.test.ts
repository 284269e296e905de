import { expect, test } from 'vitest';
import { refine } from '../../src/analysis/outcome/refined';
import { inline, worded } from '../support';

const SIRS = `time: 730 days; infected: I; S(0) = 990; I(0) = 10; R(0) = 0; I -> R: 0.1*I; R -> S: 0.005*R`;
const refined = (text) => worded(refine({ model: inline(`${SIRS}; ${text}`), values: {}, unit: 'days' }));

test('that the average leaves out the events is said once', () =>
  expect(refined('S -> I: 0.3*S*I/1000; every 365 from 100: S = 0.4*S, R = R + 0.6*S').note).toMatch(
    /^R_eff is for the whole year; average rates without the events would give 3\.$/,
  ));

test('an inflow is told by its routes, and by what would happen without it', () => {
  const { note, story } = refined('S -> I: 0.05*S*I/1000 + 1e-4*S');
  expect(note).toMatch(
    /^There is no R₀, as infection keeps arriving\. Cases in this run: \d+% from spillover and \d+% from earlier cases\.$/,
  );
  expect(story.text).toMatch(
    /each spillover leads to 1 further cases?, and without spillover the infection would die out\.$/i,
  );
});
