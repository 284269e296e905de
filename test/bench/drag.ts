import { quantile } from '../../src/analysis/statistics';

const DRAG_MS = 4000;
const MOUSE_HZ = 125;
const LAST_TO_APPEAR = { Explore: '.diagram', Compare: '.compare-tables' };

/** Runs before the page's own code, so that an answer is noted before it is drawn. */
function listenToWorkers() {
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener('message', (event) => globalThis.noteAnswer?.(event));
    }
  };
}

/** Runs in the page. Times every move until a frame is painted with the curve for that move or a later one. */
function watch() {
  const record = { delays: [], frames: 0, curves: 0 };
  const moves = [];
  const movesAsked = new Map();
  let [movedAt, taken, answered, drawn] = [0, 0, 0, 0];
  const noteMove = ({ timeStamp }) => {
    movedAt = timeStamp;
    moves.push(timeStamp);
  };
  addEventListener('pointermove', noteMove, true);
  globalThis.noteAnswer = ({ data }) => {
    answered = movesAsked.get(data.id) ?? answered;
  };
  const noteTaken = () => {
    taken = movedAt;
  };
  const slider = new MutationObserver(noteTaken);
  slider.observe(document.querySelector('[type=range]'), { attributeFilter: ['aria-valuetext'] });
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer) {
    if (slider.takeRecords().length > 0) noteTaken();
    movesAsked.set(message.id, taken);
    postMessage.call(this, message, transfer);
  };
  new MutationObserver(() => {
    drawn = answered;
  }).observe(document.querySelector('.plot'), { subtree: true, attributeFilter: ['d'] });
  let painted = 0;
  // This runs once a frame has been painted. An ordinary task would queue with the worker's answers, and delay them.
  const notePaint = () => {
    record.frames++;
    if (drawn > painted) record.curves++;
    painted = drawn;
    while (moves[0] <= painted) record.delays.push(performance.now() - moves.shift());
  };
  requestAnimationFrame(function frame() {
    scheduler.postTask(notePaint, { priority: 'user-blocking' });
    requestAnimationFrame(frame);
  });
  globalThis.record = record;
}

export async function measureDrag(browser, address, view, slowdown) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.addInitScript(listenToWorkers);
  await page.goto(address);
  if (view in LAST_TO_APPEAR) {
    await page.getByRole('button', { name: view, exact: true }).click();
    await page.locator(LAST_TO_APPEAR[view]).waitFor();
  }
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
  await page.evaluate('Object.assign(record, { delays: [], frames: 0, curves: 0 })');
  await sweep(DRAG_MS);
  const { delays, frames, curves } = await page.evaluate('record');
  await page.close();
  delays.sort((a, b) => a - b);
  return {
    view,
    slowdown,
    framesPerSecond: frames / (DRAG_MS / 1000),
    curvesPerSecond: curves / (DRAG_MS / 1000),
    medianMs: quantile(delays, 0.5),
    p95Ms: quantile(delays, 0.95),
  };
}
