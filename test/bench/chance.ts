import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { setupOf } from '../../src/analysis/chance/setup';
import { simulateRuns } from '../../src/analysis/chance/simulateRuns';
import { emitSource, RESERVED_CONSTANTS } from '../../src/model/compile/emit';
import { Graph } from '../../src/model/compile/graph';
import { lowerer } from '../../src/model/compile/lower';
import { presetScenario, runOf } from '../../src/scenario/scenario';
import { evenlySpaced } from '../../src/solver/search';
import driver from './gillespie.c?raw';
import { inTurn, timeOf } from './timing';

const EVENTS_A_TURN = 3e6;
const ROUNDS = 11;

const sir = (people, cases) => ({
  text: `time: 365 days\ninfected: I\nbeta = 0.3\ngamma = 0.1\nS(0) = ${people - cases}\nI(0) = ${cases}\nR(0) = 0
N = S + I + R\nS -> I: beta*S*I/N\nI -> R: gamma*I`,
});

/** The peer gets the same events in the same order, with the constants written in. Null when there is no C compiler. */
function compilePeer({ model, reactions, start, values, until }, program) {
  const graph = new Graph();
  const lower = lowerer(graph, model);
  const rates = emitSource(
    graph,
    reactions.map(({ rate }) => lower(rate)),
  )
    .replace(/c\[(\d+)\]/g, (_, i) => values[i - RESERVED_CONSTANTS].toExponential())
    .replaceAll('const ', 'const double ');
  const rows = reactions.map(
    ({ changes }) => `{${Array.from(start, (_, i) => changes.find(({ index }) => index === i)?.by ?? 0)}}`,
  );
  const header = `#define SIZE ${start.length}\n#define REACTIONS ${reactions.length}\n#define UNTIL ${until.toExponential()}
static const double INITIAL[] = {${start}};\nstatic const double CHANGES[][SIZE] = {${rows}};
static inline void model_rates(const double *y, double *out) {\n${rates}\n}\n`;
  writeFileSync(`${program}.c`, header + driver);
  try {
    execFileSync('cc', ['-O3', '-march=native', `${program}.c`, '-o', program, '-lm'], { stdio: 'pipe' });
  } catch {
    return null;
  }
  return (runs) => JSON.parse(execFileSync(program, [String(runs)], { encoding: 'utf8' }));
}

async function race(name, run, folder) {
  const setup = setupOf(run);
  const peer = compilePeer(setup, `${folder}/gillespie`);
  if (!peer) return null;
  const count = Math.ceil(EVENTS_A_TURN / setup.expectedEvents);
  const ours = () => {
    const start = performance.now();
    const { events } = simulateRuns(run, { seed: 1, first: 0, count, times: [setup.until], method: 'exact' });
    return { events, ms: performance.now() - start };
  };
  timeOf(ours, 1500);
  const perEvent = ({ events, ms }) => ms / events;
  const { oursMs, peerMs, ratio } = await inTurn(
    () => perEvent(ours()),
    () => perEvent(peer(count)),
    ROUNDS,
  );
  return {
    model: name,
    // The two sides simulate one process, so these differ only by chance.
    eventsARun: { ours: ours().events / count, peer: peer(count).events / count },
    millionsASecond: { ours: 1e-3 / oursMs, peer: 1e-3 / peerMs },
    ratio,
  };
}

/** `villageMs` is the time of 1,000 runs of a village of 1,000 with one case, each sampled at 200 times. */
export async function raceChance(folder) {
  const races = [
    await race('sir', runOf(presetScenario(sir(10_000, 10))), folder),
    await race('enagi-2019', runOf(presetScenario({ paper: 'enagi-2019' })), folder),
  ];
  const village = runOf(presetScenario(sir(1000, 1)));
  const times = evenlySpaced(0, village.until, 200);
  return {
    races: races.includes(null) ? null : races,
    villageMs: timeOf(() => simulateRuns(village, { seed: 1, first: 0, count: 1000, times }), 1500),
  };
}
