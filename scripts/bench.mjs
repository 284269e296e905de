// Bundles the benchmarks as the product is bundled, then runs them: npm run bench [-- --json] [-- --page]
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const OUT = `${process.cwd()}/node_modules/.cache/bench`;
const shared = { configFile: false, logLevel: 'error', publicDir: false };

process.env.NODE_ENV = 'production';
await build({
  ...shared,
  root: 'test/bench/charts',
  base: './',
  build: { outDir: `${OUT}/charts`, emptyOutDir: true, target: 'es2022' },
});
await build({ ...shared, build: { ssr: 'test/bench/main.ts', outDir: `${OUT}/node`, target: 'node20' } });
const { main } = await import(pathToFileURL(`${OUT}/node/main.js`));
await main(process.argv.slice(2), OUT);
