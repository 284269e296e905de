import { solve } from '../../src/analysis/simulation/trajectory';
import { compartmentNames } from '../../src/model/model';
import { parseModel } from '../../src/model/text/parseModel';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { evenlySpaced } from '../../src/solver/search';
import { inTurn, timeOf } from './timing';

export const POINTS = 400;
const WARM_UP_MS = 3000;
/** A peer's absolute tolerance, as a multiple of its relative one. It gets whichever is quickest. */
const ABSOLUTE_SHARES = [1e-6, 0.1, 10];

/** From text to a first solution, for a model not seen before. The ratios leave this out, on both sides. */
function compileTime({ model, ...settings }) {
  let copies = 0;
  return timeOf(() => solve({ ...settings, model: parseModel(`${model.text}\n# copy ${copies++}`) }), 400);
}

/** Ours runs at the product's own settings. The peer gets the loosest tolerances at which its error is no larger. */
export async function raceSolvers(paper, makePeer, { rounds = 15, shares = ABSOLUTE_SHARES, step = 0.125 } = {}) {
  const run = runOf(presetScenario({ paper }));
  const names = compartmentNames(run.model);
  const times = evenlySpaced(0, run.until, POINTS);
  const peer = makePeer(run, times);
  if (!peer) return null;
  const ours = () => solve(run).sample(names, times);
  const reference = solve({ ...run, method: 'rosenbrock', rtol: 1e-13 }).sample(names, times);
  const errorOf = (valueAt) =>
    Math.max(
      ...reference.map((column, i) => Math.max(...column.map((exact, k) => Math.abs(valueAt(i, k) / exact - 1)))),
    );
  // The engine optimises in the background, so a cold start needs seconds, not calls.
  timeOf(ours, WARM_UP_MS);
  const own = ours();
  const oursError = errorOf((i, k) => own[i][k]);

  const settings = shares.flatMap((share) => {
    for (let digits = Math.floor(-Math.log10(oursError)) - 1; digits <= 13; digits += step) {
      const tolerances = { rtol: 10 ** -digits, atol: share * 10 ** -digits };
      const rows = peer.solve(tolerances);
      const peerError = errorOf((i, k) => rows[k][i]);
      if (peerError <= oursError) return [{ tolerances, peerError, ms: peer.time(tolerances) }];
    }
    return [];
  });
  const { tolerances, peerError } = settings.reduce((a, b) => (b.ms < a.ms ? b : a));
  // Starting the peer's process leaves this one's memory cold, so each turn of ours warms up first, as the peer's does.
  const oursWarm = () => timeOf(ours, 200) && timeOf(ours);
  return {
    paper,
    compileMs: compileTime(run),
    oursError,
    peerError,
    tolerances,
    ...(await inTurn(oursWarm, () => peer.time(tolerances), rounds)),
  };
}
