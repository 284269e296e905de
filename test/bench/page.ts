import { gzipSync } from 'node:zlib';
import { quantile } from '../../src/analysis/statistics';
import { serveFolder } from '../../src/cli/server';

const DRAG_MS = 4000;
const MOUSE_HZ = 125;
const MOVES = 10_000;

/** Runs in the page. Times every move until a frame is painted with the curve for that move or a later one. */
function watch() {
  const record = { delays: [], frames: 0 };
  const moves = [];
  const movesAsked = new Map();
  let [movedAt, taken, answered, drawn, painted] = [0, 0, 0, 0, 0];
  addEventListener(
    'pointermove',
    ({ timeStamp }) => {
      movedAt = timeStamp;
    },
    true,
  );
  addEventListener('input', () => moves.push(movedAt), true);
  const noteAnswer = ({ data }) => {
    answered = movesAsked.get(data.id) ?? answered;
  };
  const noteTaken = () => {
    taken = moves.length;
  };
  const slider = new MutationObserver(noteTaken);
  slider.observe(document.querySelector('[type=range]'), { attributeFilter: ['aria-valuetext'] });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer) {
    if (slider.takeRecords().length > 0) noteTaken();
    movesAsked.set(message.id, taken);
    this.addEventListener('message', noteAnswer, true);
    postMessage.call(this, message, transfer);
  };
  new MutationObserver(() => {
    drawn = answered;
  }).observe(document.querySelector('.plot'), { subtree: true, attributeFilter: ['d'] });
  requestAnimationFrame(function frame() {
    const shown = moves.slice(painted, drawn);
    painted = drawn;
    const notePaint = () => {
      record.frames++;
      record.delays.push(...shown.map((time) => performance.now() - time));
    };
    // This runs once the frame has been painted. An ordinary task would queue with the worker's answers, and delay them.
    if (shown.length > 0) scheduler.postTask(notePaint, { priority: 'user-blocking' });
    requestAnimationFrame(frame);
  });
  globalThis.record = record;
}

async function drag(browser, address, view, slowdown) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(address);
  await page.getByRole('button', { name: view, exact: true }).click();
  await page.locator(view === 'Compare' ? '.compare-tables' : '.diagram').waitFor();
  const { x, y, width, height } = await page.getByRole('slider').first().boundingBox();
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await page.evaluate(watch);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  // Moves are sent by the clock, as a mouse sends them, whether or not the page keeps up.
  let move = 0;
  const sweep = async (ms) => {
    const send = () =>
      protocol.send('Input.dispatchMouseEvent', {
        type: 'mouseMoved',
        button: 'left',
        buttons: 1,
        x: x + width * (0.1 + 0.8 * Math.abs((move++ % 200) / 100 - 1)),
        y: y + height / 2,
      });
    const unanswered = new Set();
    const timer = setInterval(() => {
      // A browser merges the moves that a busy page has not taken yet; injected ones would queue instead.
      if (unanswered.size > 1) return void move++;
      const sent = send().then(() => unanswered.delete(sent));
      unanswered.add(sent);
    }, 1000 / MOUSE_HZ);
    await new Promise((resolve) => setTimeout(resolve, ms));
    clearInterval(timer);
    await Promise.all(unanswered);
  };
  await sweep(2000);
  await page.evaluate('Object.assign(record, { delays: [], frames: 0 })');
  await sweep(DRAG_MS);
  const { delays, frames } = await page.evaluate('record');
  await page.close();
  return {
    view,
    slowdown,
    curvesPerSecond: frames / (DRAG_MS / 1000),
    p95Ms: quantile(
      delays.sort((a, b) => a - b),
      0.95,
    ),
  };
}

async function firstLoad(browser, address) {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const requests = [];
  page.on('requestfinished', (request) => request.url().endsWith('.js') && requests.push(request));
  await page.addInitScript(() =>
    new MutationObserver(() => {
      globalThis.firstCurveAt ??= document.querySelector('path.curve') ? performance.now() : undefined;
    }).observe(document, { subtree: true, childList: true }),
  );
  await page.goto(address);
  await page.locator('path.curve').first().waitFor({ state: 'attached' });
  const shownAt = await page.evaluate('performance.timeOrigin + firstCurveAt');
  const scripts = requests.filter((request) => request.timing().startTime < shownAt).map((request) => request.url());
  const sizes = await Promise.all(
    [...new Set(scripts)].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  await page.close();
  return { scripts: sizes.length, gzippedKb: sizes.reduce((a, b) => a + b) / 1000 };
}

async function heap(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(address);
  await page.locator('.diagram').waitFor();
  const protocol = await page.context().newCDPSession(page);
  const megabytes = [];
  for (let part = 0; part < 5; part++) {
    await page
      .getByRole('slider')
      .first()
      .evaluate(async (slider, moves) => {
        const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
        for (let move = 0; move < moves; move++) {
          if (move % 100 === 0) slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
          const drawn = new Promise((resolve) => {
            const observer = new MutationObserver(() => resolve(observer.disconnect()));
            observer.observe(document.querySelector('.stats'), { subtree: true, characterData: true, childList: true });
          });
          set.call(slider, 20 + ((7 * move) % 160));
          slider.dispatchEvent(new Event('input', { bubbles: true }));
          await drawn;
          if (move % 100 === 99) slider.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
        }
      }, MOVES / 5);
    await protocol.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await protocol.send('Runtime.getHeapUsage');
    megabytes.push(Number(((usedSize + backingStorageSize) / 1e6).toFixed(1)));
  }
  await page.close();
  return { everyMoves: MOVES / 5, megabytes };
}

/** The built page, with its real worker. */
export async function measurePage(browser, { withHeap }) {
  const server = await serveFolder('dist/site', 0);
  const address = `http://127.0.0.1:${server.address().port}/`;
  try {
    const drags = [];
    for (const slowdown of [1, 4])
      for (const view of ['Explore', 'Compare']) drags.push(await drag(browser, address, view, slowdown));
    return {
      firstLoad: await firstLoad(browser, address),
      drags,
      heap: withHeap ? await heap(browser, address) : undefined,
    };
  } finally {
    server.close();
  }
}
