import { expect, test } from 'vitest';
import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { solve } from '../../src/analysis/simulation/trajectory';
import { compartmentNames } from '../../src/model/model';
import { spanSlider, valueAtPosition } from '../../src/model/sliders';
import { presetScenario, runOf, slidersFor } from '../../src/scenario/scenario';
import { seededRandom } from '../../src/solver/random';
import { CLOSED_FORMS } from '../papers/closedForms';

const SETTINGS = process.env.npm_lifecycle_event === 'test:robustness' ? 10_000 : 150;
/** Relative error is promised down to here. */
const SMALLEST = 1e-280;

/** The most that people, and rodents, can number at time t. */
const towards = (start, births, exit, t) => births / exit + (start - births / exit) * Math.exp(-exit * t);
const BOUNDS = {
  'enagi-2019': (v, people, rodents, t) => [
    towards(people, v.Lambda_1, v.mu_1, t),
    towards(rodents, v.Lambda_2, v.nu + v.mu_2, t),
  ],
  osisiogu: (v, people, rodents, t) => [towards(people, v.pi_H, v.mu_H, t), towards(rodents, v.pi_R, v.mu_R, t)],
  'eli-2022': (v, people, rodents, t) => [
    people * Math.exp((v.beta_H - v.mu_1) * t),
    rodents * Math.exp((v.beta_V - v.mu_2 - v.delta_2) * t),
  ],
};

function faultsOf(paper, run) {
  const { times, series, measures, inTime, totals, reproduction } = computeOutcome({ run, window: null });
  const names = compartmentNames(run.model);
  const exact = solve({ ...run, method: 'rosenbrock', rtol: 1e-10 }).sample(names, times);
  const all = (values, holds) => Array.prototype.every.call(values, holds);
  const checks = {
    'a negative value or NaN': [
      ...series.values(),
      ...inTime.curves,
      [totals.infections, totals.deaths, totals.peak.value],
    ].every((values) => all(values, (value) => value >= 0 && Number.isFinite(value))),
    'a broken population bound': all(times, (t, k) =>
      BOUNDS[paper](run.values, measures.targetSize[0], measures.reservoirSize[0], t).every(
        (bound, host) => [measures.targetSize, measures.reservoirSize][host][k] <= bound * (1 + 1e-5) + 1e-9,
      ),
    ),
    'a wrong reproduction number': CLOSED_FORMS[paper](run.values).every(
      (number, i) => Math.abs(reproduction.populations[i].Reff - number) <= 1e-6 * number,
    ),
    // A compartment that starts empty has no relative error until it has begun to fill.
    'an error above 1e-4': names.every((name, i) =>
      all(
        series.get(name),
        (value, k) => Math.abs(value - exact[i][k]) <= 1e-4 * exact[i][k] + (exact[i][0] === 0 ? 1e-9 : SMALLEST),
      ),
    ),
  };
  return Object.keys(checks).filter((fault) => !checks[fault]);
}

test.each(Object.keys(BOUNDS))(
  `%s: ${SETTINGS} random settings each give a right result or a named error`,
  { timeout: 900_000 },
  (paper) => {
    const random = seededRandom(8);
    // One slider in five is at one of its ends, where faults gather.
    const position = () => Math.min(1, Math.max(0, 1.25 * random() - 0.125));
    const faults = [];
    let extinctions = 0;
    for (let i = 0; i < SETTINGS; i++) {
      const scenario = presetScenario({ paper }, ['paper', 'paper', 'field', 'threshold'][i % 4]);
      const values = Object.fromEntries(
        slidersFor(scenario).map((slider) => [slider.name, valueAtPosition(slider, position())]),
      );
      const until = valueAtPosition(spanSlider(scenario.until), position());
      try {
        faults.push(
          ...faultsOf(paper, runOf({ ...scenario, values, until })).map(
            (fault) => `${fault}: ${JSON.stringify({ values, until })}`,
          ),
        );
      } catch (error) {
        // Eli's rates divide by the number of people, who can die out altogether.
        if (paper === 'eli-2022' && error.description?.code === 'run.extinct') extinctions++;
        else faults.push(`${error.message}: ${JSON.stringify({ values, until })}`);
      }
    }
    if (SETTINGS > 1000) console.log(`${paper}: ${extinctions} named errors`);
    expect(extinctions / SETTINGS).toBeLessThan(0.05);
    expect(faults.slice(0, 4), `${faults.length} faults`).toEqual([]);
  },
);
