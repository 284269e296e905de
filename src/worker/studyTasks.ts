import { findEquilibria } from '../analysis/equilibria';
import { predict } from '../analysis/fit/observations';
import { optimise } from '../analysis/fit/optimise';
import { summarise } from '../analysis/fit/summarise';
import { syntheticSeries } from '../analysis/fit/synthetic';
import { reproduction } from '../analysis/reproduction';
import { resultsTable } from '../analysis/resultsTable';
import { sensitivityIndices } from '../analysis/sensitivity';
import { branches, type FamilyRequest, family, reproductionMap } from '../analysis/sweeps';
import { whatWouldItTake } from '../analysis/thresholds';
import { propagate } from '../analysis/uncertainty';
import { showWorking } from '../analysis/working';
import type { Run } from '../model/scenario';
import { checkClaims } from '../papers/checkClaims';
import { readUpload } from './readUpload';

/** Work that may take long. It runs apart from the live worker, so it never stalls a drag. */
export const studyTasks = {
  claims: checkClaims,
  figures: (requests: FamilyRequest[]) => requests.map((request) => family(request)),
  equilibria: ({ model, values }: Run) => findEquilibria(model, values),
  working: ({ model, values }: Run) => ({
    working: showWorking(model, values),
    reproduction: reproduction(model, values),
  }),
  levers: ({ model, values }: Run) => ({
    reproduction: reproduction(model, values),
    indices: sensitivityIndices(model, values),
    requirements: whatWouldItTake(model, values),
  }),
  table: resultsTable,
  family,
  readUpload,
  syntheticSeries,
  predict,
  optimise,
  summarise,
  propagate,
  branches,
  reproductionMap,
};

export type StudyTasks = typeof studyTasks;
