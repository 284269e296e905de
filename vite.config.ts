import { fileURLToPath } from 'node:url';
import { minify } from 'terser';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';

/** Every browser that runs the page reads WOFF2, so KaTeX's two other font formats are dead weight. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

/** Terser takes a further 4% off what esbuild leaves. It is slow, so only the script that the first curve waits for gets it. */
const smallerEntry: Plugin = {
  name: 'smaller-entry',
  renderChunk: {
    order: 'post',
    handler: async (code, { isEntry }) =>
      isEntry ? (await minify(code, { module: true, ecma: 2020, compress: { passes: 2 } })).code : null,
  },
};

/** Only the parser is used. Reaching it through mathjs's index has the bundler read all of mathjs for each worker. */
const alias = {
  'mathjs/number': fileURLToPath(new URL('node_modules/mathjs/lib/esm/expression/parse.js', import.meta.url)),
};

const build = {
  target: ['chrome90', 'edge90', 'firefox90', 'safari15'],
  chunkSizeWarningLimit: 5000,
  reportCompressedSize: false,
};

/** Every address is relative, so the site works under any sub-path. */
const site: UserConfig = {
  base: './',
  resolve: { alias },
  build: { ...build, outDir: 'dist/site', assetsInlineLimit: 0 },
  plugins: [
    woff2Only,
    smallerEntry,
    VitePWA({
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2,svg}'],
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
      manifest: {
        name: 'Lassa Lab',
        short_name: 'Lassa Lab',
        theme_color: '#0b6470',
        background_color: '#f5f4f0',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
          purpose: 'any maskable',
        })),
      },
    }),
  ],
};

/** One HTML file that runs from a USB stick. The build script puts it beside the site, which offers it as a download. */
const singleFile: UserConfig = {
  publicDir: false,
  resolve: { alias: { ...alias, './spawn': './spawnInline' } },
  build: { ...build, outDir: 'dist/single' },
  plugins: [
    woff2Only,
    viteSingleFile(),
    {
      name: 'no-icon-files',
      transformIndexHtml: { order: 'pre', handler: (html) => html.replace(/<link rel="[\w-]*icon"[^>]*>/g, '') },
    },
  ],
};

/** Its libraries are bundled, so that the installed package has no dependencies. */
const commandLine: UserConfig = {
  publicDir: false,
  resolve: { alias },
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    ssr: 'src/cli/main.ts',
    target: 'node20',
    rollupOptions: {
      output: { entryFileNames: 'lassa-lab.js', chunkFileNames: '[name].js', banner: '#!/usr/bin/env node' },
    },
  },
};

/** Built as for a browser, so that it needs nothing of Node's and runs in both. */
const library: UserConfig = {
  publicDir: false,
  resolve: { alias },
  build: {
    ...build,
    outDir: 'dist/library',
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
  },
};

export default defineConfig(({ mode }) => ({ cli: commandLine, library, single: singleFile })[mode] ?? site);
