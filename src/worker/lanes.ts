import { Lane } from './lane';
import type { LiveTasks } from './liveTasks';
import { spawnLive } from './spawn';

export const liveLane = new Lane<LiveTasks>(spawnLive, { stuckAfterMs: 15_000, supersededAfterMs: 1000 });
