import { ensureChromium } from '../../scripts/chromium.mjs';

/** Gets the browser once, before the test files start in parallel. */
export function setup() {
  ensureChromium();
}
