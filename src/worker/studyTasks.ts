import { optimise } from '../analysis/fit/optimise';
import { summarise } from '../analysis/fit/summarise';
import { syntheticSeries } from '../analysis/fit/synthetic';
import { type Refined, refine } from '../analysis/outcome/refined';
import { pulseTiming } from '../analysis/periodic/bestPulse';
import { periodOf } from '../analysis/periodic/period';
import { settledYear } from '../analysis/periodic/settledYear';
import { resultsTable } from '../analysis/simulation/resultsTable';
import { branches, type FamilyRequest, family } from '../analysis/sweeps/sweeps';
import { propagate } from '../analysis/uncertainty/uncertainty';
import { buildReport } from '../formats/report/buildReport';
import { recentCache } from '../model/cache';
import {
  labelledMap,
  periodicThresholds,
  steadyBifurcation,
  steadyEquilibria,
  steadySensitivity,
  steadyThresholds,
  workingWithPeriodic,
} from '../scenario/check';
import { checkClaims } from '../scenario/claims';
import { expectedCounts } from '../scenario/fit/expectedCounts';
import { findPlan, findStrategies } from '../scenario/plan/curves';
import { solvableRequest } from '../scenario/plan/request';
import { type PackedRequest, unpack } from './packing';
import { readUpload } from './readUpload';

/** In Compare, a drag leaves most columns as they were. */
const refinedRuns = recentCache<Refined>();

/** Work that may take long. It runs apart from the live worker, so it never stalls a drag. */
export const studyTasks = {
  refined: (request: PackedRequest) => refinedRuns(JSON.stringify(request.run), () => refine(unpack(request).run)),
  periodOf,
  settledYear,
  pulseTiming,

  claims: checkClaims,
  figures: (requests: FamilyRequest[]) => requests.map((request) => family(request)),
  equilibria: steadyEquilibria,
  bifurcation: steadyBifurcation,
  working: workingWithPeriodic,
  formulas: steadySensitivity,
  levers: steadyThresholds,
  periodicLevers: periodicThresholds,
  family,
  branches,
  labelledMap,

  controlRequest: solvableRequest,
  bestPlan: findPlan,
  strategies: findStrategies,

  readUpload,
  syntheticSeries,
  expectedCounts,
  optimise,
  summarise,
  propagate,

  table: resultsTable,
  report: buildReport,
};

export type StudyTasks = typeof studyTasks;
