import { optimise } from '../../analysis/fit/optimise';
import { summarise } from '../../analysis/fit/summarise';
import { syntheticSeries } from '../../analysis/fit/synthetic';
import { expectedCounts } from '../../scenario/fit/expectedCounts';

export const fitTasks = { syntheticSeries, expectedCounts, optimise, summarise };
