import { defineConfig, type Plugin, type UserConfig } from 'vite';

/** Every browser that runs the page reads WOFF2, so KaTeX's two other font formats are dead weight. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

const site: UserConfig = {
  base: './',
  plugins: [woff2Only],
  build: {
    outDir: 'dist/site',
    target: 'es2022',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
  },
};

/** One file with its libraries inside, so that the installed package has no dependencies. */
const commandLine: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    ssr: 'src/cli/main.ts',
    target: 'node20',
    rollupOptions: { output: { entryFileNames: 'lassa-lab.js', banner: '#!/usr/bin/env node' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? commandLine : site));
