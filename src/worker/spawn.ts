import LiveWorker from './live.worker?worker';

export const spawnLive = (): Worker => new LiveWorker();
