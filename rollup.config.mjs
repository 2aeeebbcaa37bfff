// Bundles the modules that `tsc` has written to `dist/lib/` into the files that pages load.
import { posix } from 'node:path';
import minifyHtml from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import {
  emitChunk,
  loneChunkFor,
  lonePartsOf,
  manualChunks,
  recordParts,
  sharedChunkFor,
  sharedParts,
} from './scripts/build/chunks.mjs';
import { downloadCalls } from './scripts/build/download-calls.mjs';
import { bundledDownloads } from './scripts/build/downloads.mjs';
import { languageList } from './scripts/build/language-list.mjs';
import { minify, minifySturdily } from './scripts/build/minify.mjs';
import { privateLit } from './scripts/build/private-lit.mjs';
import { readJson } from './scripts/lib/files.mjs';

const { version } = readJson('package.json');

/** `from` names the module of `entries/downloads/` by which these files find `dist/`. */
const downloads = (from, chunkArguments) => [downloadCalls(from, chunkArguments), languageList(from)];

function bundle({ input, output, plugins, minifier = minify() }) {
  return {
    input,
    // TypeScript's helper for decorators looks at a module's `this`.
    context: '(void 0)',
    preserveEntrySignatures: 'allow-extension',
    output: { format: 'es', generatedCode: { preset: 'es2015', symbols: false }, ...output },
    plugins: [
      plugins,
      nodeResolve({ browser: true, exportConditions: ['production'] }),
      minifyHtml({ include: '**/dist/lib/elements/**' }),
      minifier,
    ],
  };
}

/** One file, with all the code that its entry imports. */
const whole = (entry, file, format, plugins) =>
  bundle({
    input: `dist/lib/entries/${entry}.js`,
    output: { file: `dist/${file}`, format, inlineDynamicImports: true },
    plugins,
    minifier: minifySturdily(),
  });

/** The chunks are built first, and leave their file names here for `auto.js`. */
const filesByPart = new Map();
const partArguments = (part) => JSON.stringify(filesByPart.get(part)).slice(1, -1);

/** A site that moves to another release must not get a chunk of the last one from a cache, so each has its folder. */
function chunks(parts, folder, chunkFor, plugins = []) {
  const path = posix.join('chunks', version, folder, '[name].js');
  return bundle({
    input: parts,
    output: {
      dir: 'dist',
      entryFileNames: path,
      chunkFileNames: path,
      manualChunks: manualChunks(chunkFor),
    },
    plugins: [downloads('page', emitChunk), recordParts(parts, filesByPart), ...plugins],
  });
}

/** A family of parts, for the page that uses no other. Without the seams for sharing, it is 2 to 3 kB smaller. */
const alone = (family, plugins) => chunks(lonePartsOf(family), `${family}-alone`, loneChunkFor(family), plugins);

const data = [...bundledDownloads()].map(([path, input]) =>
  bundle({
    input,
    output: { file: `dist/${path}`, inlineDynamicImports: true },
    plugins: [downloads('page')],
  }),
);

/** The build gives each group a process of its own. */
const GROUPS = {
  onDemand: [
    chunks(sharedParts(), '', sharedChunkFor, [privateLit()]),
    alone('shortcuts'),
    alone('cap'),
    alone('board', [privateLit()]),
    whole('auto.script', 'auto.js', 'iife', [downloads('script', partArguments)]),
  ],
  whole: [
    whole('keyboard-elements.script', 'keyboard-elements.js', 'iife', [downloads('script'), privateLit()]),
    whole('index', 'keyboard-elements.esm.js', 'es', [downloads('module'), privateLit()]),
    whole('hotkey-listener.script', 'hotkey-listener.js', 'iife', []),
    ...data,
  ],
};

export default ({ configGroup }) => GROUPS[configGroup] ?? Object.values(GROUPS).flat();
