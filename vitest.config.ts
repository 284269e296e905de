import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,outside,ui}/**'],
          isolate: false,
        },
      },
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
