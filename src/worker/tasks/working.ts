import { periodOf } from '../../analysis/periodic/period';
import { periodicNumbers } from '../../analysis/periodic/periodicNumbers';
import { formulasOf } from '../../analysis/reproduction/formulas';
import { periodicLevers } from '../../analysis/reproduction/levers';
import { populationsOf } from '../../analysis/reproduction/numbers';
import { reproduction } from '../../analysis/reproduction/reproduction';
import { sensitivityIndices } from '../../analysis/reproduction/sensitivity';
import { whatWouldItTake } from '../../analysis/reproduction/thresholds';
import { showWorking } from '../../analysis/reproduction/working';
import { type MapRequest, type Progress, reproductionMap } from '../../analysis/sweeps/sweeps';
import { msg } from '../../model/message';
import type { Run } from '../../model/scenario';

export const workingTasks = {
  formulas: ({ model, values }: Run) => ({
    formulas: formulasOf(model, values),
    indices: sensitivityIndices(model, values),
  }),
  working: (run: Run) => ({
    working: showWorking(run.model, run.values),
    formulas: formulasOf(run.model, run.values),
    reproduction: reproduction(run.model, run.values),
    periodic: periodicNumbers(run),
  }),
  periodOf,
  labelledMap: (request: MapRequest, progress?: Progress) => ({
    grid: reproductionMap(request, progress),
    isPeriodic: periodOf(request) !== null,
  }),
  periodicLevers: (run: Run, progress?: Progress) => {
    const { numbers, ...levers } = periodicLevers(run, progress);
    const populations = populationsOf(run.model).map((info, p) => ({ ...info, Reff: numbers.each[p] }));
    return {
      ...levers,
      reproduction: {
        populations,
        problem: numbers.problem && msg('periodic.noReff', 'No periodic R_eff: {why}', { why: numbers.problem }),
      },
    };
  },
  levers: ({ model, values }: Run) => ({
    reproduction: reproduction(model, values),
    indices: sensitivityIndices(model, values),
    requirements: whatWouldItTake(model, values),
  }),
};
