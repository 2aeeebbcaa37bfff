import minifyHtml from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { classicScript } from './scripts/build/classic-script.mjs';
import { languageList } from './scripts/build/language-list.mjs';
import { privateLit } from './scripts/build/private-lit.mjs';

/** Bundles the modules that `tsc` has written to `dist/lib/` into one classic script and its on-demand parts. */
const script = (name) => ({
  input: `dist/lib/entries/${name}.script.js`,
  // TypeScript's helper for decorators looks at a module's `this`.
  context: '(void 0)',
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    format: 'cjs',
    entryFileNames: `${name}.js`,
    chunkFileNames: 'parts/[name]-[hash].js',
    generatedCode: { preset: 'es2015', symbols: false },
    minifyInternalExports: true,
    exports: 'named',
    esModule: false,
    strict: false,
  },
  plugins: [
    classicScript(),
    languageList(),
    privateLit(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    minifyHtml({ include: '**/dist/lib/elements/**' }),
    terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false } }),
  ],
});

export default [script('keyboard-elements'), script('hotkey-listener')];
