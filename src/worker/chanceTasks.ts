import type { Chance } from '../model/scenario';
import { type Batch, prepareEnsemble, runBatch } from '../scenario/chance/ensemble';
import { type PackedRequest, unpack } from './packing';

export const chanceTasks = {
  prepare: (request: PackedRequest, chance: Chance) => prepareEnsemble(unpack(request).run, chance),
  runs: (request: PackedRequest, chance: Chance, batch: Batch) => runBatch(unpack(request).run, chance, batch),
};

export type ChanceTasks = typeof chanceTasks;
