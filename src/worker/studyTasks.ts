import { bifurcationOf } from '../analysis/equilibria/bifurcation';
import { findEquilibria } from '../analysis/equilibria/equilibria';
import { numbersAt } from '../analysis/reproduction/numbers';
import { resultsTable } from '../analysis/simulation/resultsTable';
import { branches, type FamilyRequest, family } from '../analysis/sweeps/sweeps';
import { propagate } from '../analysis/uncertainty/uncertainty';
import { buildReport } from '../formats/report/buildReport';
import type { Run } from '../model/scenario';
import { checkClaims } from '../scenario/claims';
import { findPlan, findStrategies } from '../scenario/plan/curves';
import { solvableRequest } from '../scenario/plan/request';
import { readUpload } from './readUpload';
import { fitTasks } from './tasks/fit';
import { periodicTasks } from './tasks/periodic';
import { workingTasks } from './tasks/working';

/** Work that may take long. It runs apart from the live worker, so it never stalls a drag. */
export const studyTasks = {
  ...workingTasks,
  ...periodicTasks,
  ...fitTasks,
  claims: checkClaims,
  report: buildReport,
  controlRequest: solvableRequest,
  bestPlan: findPlan,
  strategies: findStrategies,
  figures: (requests: FamilyRequest[]) => requests.map((request) => family(request)),
  equilibria: ({ model, values }: Run) => findEquilibria(model, values),
  bifurcation: ({ model, values }: Run) => ({
    bifurcation: bifurcationOf(model, values),
    now: numbersAt(model, values).overall,
  }),
  table: resultsTable,
  family,
  readUpload,
  propagate,
  branches,
};

export type StudyTasks = typeof studyTasks;
