export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** The median time of one call in ms, over about `budget` ms of calls. */
export function timeOf(work, budget = 60) {
  const times = [];
  for (const end = performance.now() + budget; times.length === 0 || performance.now() < end; ) {
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Measures each side in turn, round after round, so that a busy moment on the machine falls on both. */
export async function inTurn(ours, peer, rounds) {
  const times = { ours: [], peer: [] };
  for (let round = 0; round < rounds; round++) {
    times.ours.push(await ours());
    times.peer.push(await peer());
  }
  return { oursMs: median(times.ours), peerMs: median(times.peer), ratio: median(times.peer) / median(times.ours) };
}
