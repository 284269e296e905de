import { computeOutcome } from '../../src/analysis/outcome/outcome';
import { solve } from '../../src/analysis/simulation/trajectory';
import { propagate } from '../../src/analysis/uncertainty/uncertainty';
import { parseModel } from '../../src/model/text/parseModel';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { timeOf } from './timing';

const enagi = runOf(presetScenario({ paper: 'enagi-2019' }));

/** Enagi's model in a ring of villages, each of which also catches infection from the next. */
function villages(count) {
  const lines = enagi.model.text.split('\n');
  const local = lines.filter((line) => /\(0\)|->|^force/.test(line));
  const inVillage = (text, i) => text.replace(/\b([SEAITR]_[HR]|force)\b/g, `$1${i}`);
  const each = (text) => Array.from({ length: count }, (_, i) => inVillage(text, i));
  const copies = each(local.join('\n')).map((text, i) => text.replace('beta*(', `beta*(0.1*I_H${(i + 1) % count} + `));
  return parseModel(
    [...lines.filter((line) => /^\w+ = \d/.test(line)), `infected: ${each('E_H, A_H, I_H, T_H, I_R')}`, ...copies].join(
      '\n',
    ),
  );
}

/** The worker's whole task for one slider move, and the memory that its solution and result take. */
export function measureScaling() {
  const cases = {
    Enagi: enagi,
    'ten times the span': { ...enagi, until: 10 * enagi.until },
    'ten times the compartments': { model: villages(10), values: {} },
  };
  const sizes = Object.entries(cases).map(([name, run]) => {
    const work = () => computeOutcome({ run, window: null });
    timeOf(work, 500);
    const { series, solver } = work();
    return {
      name,
      ms: timeOf(work, 1000),
      steps: solver.steps,
      kilobytes: (solve(run).solution.interpolant.byteLength + [...series.values()][0].buffer.byteLength) / 1000,
    };
  });
  const ranges = ['eta', 'gamma', 'nu', 'beta', 'lambda', 'delta'].map((name) => ({
    name,
    min: 0.75 * enagi.values[name],
    max: 1.25 * enagi.values[name],
  }));
  return { sizes, thousandDrawsMs: timeOf(() => propagate({ run: enagi, ranges, draws: 1000, seed: 1 })) };
}
