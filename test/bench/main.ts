import { cpus } from 'node:os';
import { launchChromium } from '../../scripts/chromium.mjs';
import { raceCharts } from './charts';
import { measurePage } from './page';
import { cvodePeer, dopriPeer } from './peers';
import { measureScaling } from './scaling';
import { raceSolvers } from './solvers';

const TARGETS = { cvode: 3, dopriStiff: 1000, dopriNonStiff: 1.5, rechartsLine: 5 };
const NO_CVODE = 'CVODE was not measured: it needs a C compiler and SUNDIALS 6 or later (Debian: libsundials-dev).';

async function raceAll(browser, folder) {
  const cvode = [];
  for (const paper of ['enagi-2019', 'osisiogu'])
    cvode.push(await raceSolvers(paper, (run, times) => cvodePeer(run, times, folder)));
  const dopriNonStiff = await raceSolvers('eli-2022', dopriPeer);
  const rechartsLine = await raceCharts(browser, `${folder}/charts`);
  // Last, as it leaves much garbage. Stability sets dopri's step here, so a coarse search of its tolerances loses it nothing.
  const dopriStiff = await raceSolvers('osisiogu', dopriPeer, { rounds: 5, shares: [0.1], step: 0.5 });
  if (cvode.includes(null)) console.error(NO_CVODE);
  const worse = cvode.includes(null) ? null : cvode.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  const ratios = Object.fromEntries(
    Object.entries({ cvode: worse, dopriStiff, dopriNonStiff, rechartsLine }).map(([key, race]) => [
      key,
      race?.ratio ?? null,
    ]),
  );
  return { ratios, races: { cvode, dopriStiff, dopriNonStiff, rechartsLine }, ...(worse ? {} : { note: NO_CVODE }) };
}

export async function main(flags, folder) {
  const browser = await launchChromium();
  const machine = `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browser.version()}`;
  try {
    const result = flags.includes('--page')
      ? { scaling: measureScaling(), ...(await measurePage(browser, { withHeap: !flags.includes('--no-heap') })) }
      : await raceAll(browser, folder);
    const rounded = JSON.stringify(
      { ...result, machine },
      (_, value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value),
      2,
    );
    if (flags.includes('--json')) return console.log(rounded);
    const { ratios, ...details } = JSON.parse(rounded);
    console.dir(details, { depth: null, breakLength: 160, compact: 3 });
    if (ratios)
      console.table(
        Object.fromEntries(
          Object.entries(TARGETS).map(([key, target]) => [
            key,
            { ratio: ratios[key], target, met: ratios[key] >= target },
          ]),
        ),
      );
  } finally {
    await browser.close();
  }
}
