// A file for each layout that holds all that it would download: a module for bundlers, and a script for pages.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { OLDEST_FOR_SHORTCUTS, targetsOf } from '../lib/oldest-browsers.mjs';
import { ROOT } from '../lib/run.mjs';
import { withDownloadCalls } from './download-calls.mjs';
import { LIB, downloadPathOf, libModules, rewriting, specifierOf } from './downloads.mjs';
import { HELD_DOWNLOADS, noteHeld } from './held.mjs';
import { downloadsByLayout } from './layout-needs.mjs';
import { BANNER } from './notices.mjs';
import { assertSturdy, respell } from './sturdy.mjs';

const ENTRIES = join(LIB, 'entries/layouts');
const SCRIPTS = join(ROOT, 'dist/layouts');

const pathOf = (file) => JSON.stringify(downloadPathOf(file));

function entryFor(files) {
  const imports = files.map((file, index) => `import * as file${index} from ${specifierOf(file, ENTRIES)};\n`);
  const held = files.map((file, index) => `  ${pathOf(file)}: file${index},\n`);
  return `import { holdDownloads } from ${specifierOf(HELD_DOWNLOADS, ENTRIES)};
${imports.join('')}
holdDownloads({\n${held.join('')}});\n`;
}

/** Adds `keyboard-elements/layouts/*` to what `tsc` has written. It has to come before any bundling. */
export async function writeLayoutEntries() {
  const filesByName = await downloadsByLayout();
  mkdirSync(ENTRIES, { recursive: true });
  for (const [name, files] of filesByName) {
    writeFileSync(join(ENTRIES, `${name}.js`), entryFor(files));
    writeFileSync(join(ENTRIES, `${name}.d.ts`), 'export {};\n');
  }
  noteHeld([...filesByName.values()].flat());
}

/** `dist/layouts/`. They have no `import` or `export`, so each works as a classic script and as a module. */
export async function writeLayoutScripts() {
  const { outputFiles } = await build({
    entryPoints: libModules().filter((file) => dirname(file) === ENTRIES),
    outdir: SCRIPTS,
    bundle: true,
    minify: true,
    target: targetsOf(OLDEST_FOR_SHORTCUTS),
    supported: { 'template-literal': false },
    write: false,
    legalComments: 'none',
    banner: { js: BANNER },
    plugins: [rewriting((code, module) => withDownloadCalls(code, module, 'page'))],
  });
  mkdirSync(SCRIPTS, { recursive: true });
  for (const { path, text } of outputFiles) {
    const code = respell(text);
    assertSturdy(code, `layouts/${basename(path)}`);
    writeFileSync(path, code);
  }
}
