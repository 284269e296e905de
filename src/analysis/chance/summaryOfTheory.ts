import { sum } from '../../model/expr';
import { indicesOf, infectedIndices } from '../../model/model';
import { totalOf } from '../../model/reading/demography';
import type { Run } from '../../model/scenario';
import { gainsOf } from '../../model/withoutInflow';
import { numbersAt } from '../reproduction/numbers';
import { reproductionInTime } from '../reproduction/reproductionInTime';
import { solve } from '../simulation/trajectory';
import { extinctionOf } from './extinction';

/** How far R(t) at the start may be from R_eff, as a share, beyond what the first cases explain. */
const NEAR = 0.05;

/** Whether infection arrives from outside at any time in the run. */
export function hasInfectionInflow(run: Run): boolean {
  if (gainsOf(run.model).every(({ outside }) => outside === 0)) return false;
  const trajectory = solve(run);
  return trajectory.totals([sum(gainsOf(trajectory.model).map(({ outside }) => outside))])[0] > 0;
}

/** The process is taken at the disease-free state, which says little of a start far from it, as before vaccination. */
function startsElsewhere(run: Run, counts: readonly number[]): boolean {
  const { model, values } = run;
  if (model.dependsOnTime) return false;
  const infected = infectedIndices(model);
  const shares = model.hosts.map(({ compartments }) => {
    const members = indicesOf(model, compartments);
    const ill = members.filter((i) => infected.includes(i));
    return totalOf(counts, ill) / totalOf(counts, members) || 0;
  });
  const atStart = reproductionInTime(solve({ ...run, until: 1e-6 * (run.until ?? model.until) }), [0]);
  return numbersAt(model, values).each.some(
    (number, p) => number !== null && Math.abs(atStart[p][0] - number) > (NEAR + Math.max(...shares)) * number,
  );
}

/** The branching process's chance that a chain from these counts of each compartment goes on; null where it does not apply. */
export function outbreakProbability(run: Run, counts: readonly number[], population?: number): number | null {
  const { model, values, interventions = [], seasonal = [] } = run;
  const cases = infectedIndices(model).map((i) => counts[i]);
  if (interventions.length + seasonal.length > 0 || !cases.some((count) => count > 0)) return null;
  const { chances } = extinctionOf(model, values, population);
  if (!chances || startsElsewhere(run, counts)) return null;
  const each = model.infected.map(({ name }) => chances[name]);
  const allEnd = each.reduce((all, chance, i) => all * chance ** cases[i], 1);
  // A tiny chance that all end must not be lost in the subtraction, or the page would say “always”.
  return Math.min(1 - allEnd, each.some((chance, i) => chance === 0 && cases[i] > 0) ? 1 : 1 - Number.EPSILON);
}
