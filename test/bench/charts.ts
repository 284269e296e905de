import { serveFolder } from '../../src/cli/server';
import { inTurn } from './timing';

/** All main-thread time, with style, layout and paint, for one update of the four Explore charts. */
export async function raceCharts(browser, folder) {
  const server = await serveFolder(folder, 0);
  async function side(query) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/${query}`);
    await page.locator('path.curve, path.recharts-line-curve').first().waitFor({ state: 'attached' });
    const protocol = await page.context().newCDPSession(page);
    await protocol.send('Performance.enable');
    const busyMs = async () =>
      1000 * (await protocol.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    const measure = async () => {
      const before = await busyMs();
      const updates = await page.evaluate('drag()');
      return ((await busyMs()) - before) / updates;
    };
    for (let warmUp = 0; warmUp < 2; warmUp++) await measure();
    return measure;
  }
  try {
    return await inTurn(await side(''), await side('?peer'), 7);
  } finally {
    server.close();
  }
}
