import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build, runnerImport } from 'vite';
import { ROOT } from '../lib/run.mjs';

const SOURCE = join(ROOT, 'demo/frameworks');
const OUTPUT = join(ROOT, '.cache/frameworks');
const COMPILED = ['react', 'vue', 'svelte'];

/** Puts what React renders on a server into its page. */
const renderReact = {
  name: 'render-react',
  async transformIndexHtml(page) {
    if (!page.includes('<!--server-->')) return page;
    const { module } = await runnerImport(join(SOURCE, 'react/server.jsx'));
    return page.replace('<!--server-->', () => module.html);
  },
};

/** Builds the examples that need a compiler, against the built package. Returns the routes that serve them. */
export async function buildExamples() {
  // Only their development builds warn of a mistake, or run React's strict mode.
  process.env.NODE_ENV = 'development';
  await build({
    configFile: false,
    root: SOURCE,
    base: '/frameworks/',
    logLevel: 'error',
    resolve: { alias: { 'keyboard-elements': join(ROOT, 'dist/lib/entries/index.js') } },
    plugins: [
      renderReact,
      svelte({ configFile: false }),
      vue({ template: { compilerOptions: { isCustomElement: (tag) => /^(hot)?key-/.test(tag) } } }),
    ],
    build: {
      outDir: OUTPUT,
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: { input: COMPILED.map((name) => join(SOURCE, name, 'index.html')) },
    },
  });
  return Object.fromEntries([...COMPILED, 'assets'].map((name) => [`/frameworks/${name}/`, join(OUTPUT, name)]));
}
