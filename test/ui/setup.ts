import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';
import { freshWorkspace } from '../../src/formats/workspace';
import { presetScenario } from '../../src/scenario/scenario';
import { useWorkspace } from '../../src/store/workspace';

// jsdom has no workers, so the real tasks answer over a message channel instead.
vi.mock('../../src/worker/spawn', async () => {
  const { expose } = await import('comlink');
  const serving = (tasks) => () => {
    const { port1, port2 } = new MessageChannel();
    expose(tasks, port1);
    return Object.assign(port2, { terminate: () => port1.close() });
  };
  return {
    spawnLive: serving((await import('../../src/worker/liveTasks')).liveTasks),
    spawnStudy: serving((await import('../../src/worker/studyTasks')).studyTasks),
    spawnChance: serving((await import('../../src/worker/chanceTasks')).chanceTasks),
  };
});

globalThis.ResizeObserver = class {
  constructor(report) {
    this.report = report;
  }
  observe(target) {
    this.report([{ target, contentRect: { width: 500, height: 250 } }]);
  }
  disconnect() {}
};
globalThis.IntersectionObserver = class {
  observe() {}
  disconnect() {}
};
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

beforeEach(() => useWorkspace.setState({ ...freshWorkspace(), scenario: presetScenario({ paper: 'enagi-2019' }) }));
afterEach(cleanup);
