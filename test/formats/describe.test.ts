import { expect, test } from 'vitest';
import { describeScenario, differences } from '../../src/formats/describe';
import { formatMessage } from '../../src/model/message';
import { reseasoned } from '../../src/model/seasons';
import { presetScenario } from '../../src/scenario/scenario';

const plain = presetScenario({ paper: 'enagi-2019' }, 'field');
const change = (value, until = null) => ({ parameter: 'beta', value, from: 10, until });
const between = (from, to) => differences(from, to).map((difference) => formatMessage(difference));

test('a timed change that both scenarios have is no difference', () =>
  expect(
    between(
      { ...plain, interventions: [change(0.1), change(0.2, 20)] },
      { ...plain, interventions: [change(0.1), change(0.3)] },
    ),
  ).toEqual(['β = 0.3 from t = 10', 'without β = 0.2 from t = 10 until 20']));

test('the parts of a season are named after their parameter', () => {
  const seasonal = { ...plain, ...reseasoned(plain, ['beta']) };
  const later = { ...seasonal, values: { ...seasonal.values, beta_season_peak: 45 } };
  expect(between(seasonal, later)).toEqual(['β season peak 30 → 45']);
  expect(between(plain, seasonal)).toContain('seasonal β (our extension)');
});

test('a caption says whose values they are, and what was changed', () =>
  expect(formatMessage(describeScenario({ ...plain, interventions: [change(0.1), change(0.2, 20)] }))).toMatch(
    /^Model of Enagi.*\. Preset: Field-informed, chosen by Lassa Lab\. Changed: β = 0.1 from t = 10; β = 0.2 from t = 10 until 20\.$/,
  ));
