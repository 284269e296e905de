import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These fuzz, search, sample or fit many times over, and would take the quick tests past a minute. */
const THOROUGH = [
  'test/analysis/{claims,equilibria,fit,fitIntervals,periodicUse,robustness,story}.test.ts',
  'test/analysis/chance/simulateRuns.test.ts',
  'test/cli/{meaning,optimize}.test.ts',
  'test/formats/{report,reportDiagram}.test.ts',
  'test/formats/table/readSeries.test.ts',
  'test/formats/notations/**/*.test.ts',
  'test/model/{parser,readingProperties}.test.ts',
  'test/papers/{claims,lessons,presets}.test.ts',
];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The default leaves a core free, which on two cores runs one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,built,outside,ui}/**', ...THOROUGH],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'thorough', include: THOROUGH, isolate: false } },
      { extends: true, test: { name: 'built', include: ['test/built/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'ui',
          include: ['test/ui/*.test.{ts,tsx}'],
          environment: 'jsdom',
          setupFiles: 'test/ui/setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/*.test.ts'],
          globalSetup: 'test/browser/findBrowser.ts',
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
