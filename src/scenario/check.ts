import { bifurcationOf } from '../analysis/equilibria/bifurcation';
import { findEquilibria } from '../analysis/equilibria/equilibria';
import { periodOf } from '../analysis/periodic/period';
import { periodicNumbers } from '../analysis/periodic/periodicNumbers';
import { formulasOf } from '../analysis/reproduction/formulas';
import { periodicLevers } from '../analysis/reproduction/levers';
import { numbersAt, populationsOf } from '../analysis/reproduction/numbers';
import { reproduction } from '../analysis/reproduction/reproduction';
import { sensitivityIndices } from '../analysis/reproduction/sensitivity';
import { whatWouldItTake } from '../analysis/reproduction/thresholds';
import { showWorking } from '../analysis/reproduction/working';
import { type MapRequest, type Progress, reproductionMap } from '../analysis/sweeps/sweeps';
import { msg } from '../model/message';
import type { Run } from '../model/scenario';

// The questions that the Check view and the report share. A steady one leaves out the run's seasons and timed changes.

export const steadyWorking = ({ model, values }: Run) => ({
  working: showWorking(model, values),
  formulas: formulasOf(model, values),
  reproduction: reproduction(model, values),
});

export const workingWithPeriodic = (run: Run) => ({ ...steadyWorking(run), periodic: periodicNumbers(run) });

export const steadySensitivity = ({ model, values }: Run) => ({
  formulas: formulasOf(model, values),
  indices: sensitivityIndices(model, values),
});

export const steadyEquilibria = ({ model, values }: Run) => findEquilibria(model, values);

export const steadyBifurcation = ({ model, values }: Run) => ({
  bifurcation: bifurcationOf(model, values),
  now: numbersAt(model, values).overall,
});

/** What moves each population's R_eff, and what would bring it to 1. */
export const steadyThresholds = ({ model, values }: Run) => ({
  reproduction: reproduction(model, values),
  indices: sensitivityIndices(model, values),
  requirements: whatWouldItTake(model, values),
});

export function periodicThresholds(run: Run, progress?: Progress) {
  const { numbers, ...thresholds } = periodicLevers(run, progress);
  const populations = populationsOf(run.model).map((info, p) => ({ ...info, Reff: numbers.each[p] }));
  const problem = numbers.problem && msg('periodic.noReff', 'No periodic R_eff: {why}', { why: numbers.problem });
  return { ...thresholds, reproduction: { populations, problem } };
}

export const labelledMap = (request: MapRequest, progress?: Progress) => ({
  grid: reproductionMap(request, progress),
  isPeriodic: periodOf(request) !== null,
});
