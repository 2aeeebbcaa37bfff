// Finds what each layout downloads by loading it, so that no list has to be kept.
import { join } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { LIB, isAlwaysDownloaded, replaceImports, rewriting } from './downloads.mjs';

/** The board asks for this one, and a board can't run here. */
const CANDIDATES_BAR = join(LIB, 'elements/key-board/methods/candidates/index.js');

/** What a board, the pop-up and help wait for before they work. A dictionary that a method fetches later is left out. */
const PROBE = `
  import { listLayouts } from './layouts/list.js';
  import { loadLayout } from './layouts/load.js';
  import { loadNames } from './layouts/names.js';
  import { loadMethods } from './typing/methods/table.js';
  import { downloadWords, wordsTagOf } from './words/languages.js';

  export { listLayouts };
  export async function load(name) {
    const layout = await loadLayout(name);
    await Promise.all([loadNames(layout), loadMethods(layout), downloadWords(wordsTagOf(layout.lang))]);
    return layout;
  }`;

/** Returns a function that starts a copy of the probe with nothing loaded, which tells `note` of each download. */
async function compileProbe() {
  const noted = (file, written) => (isAlwaysDownloaded(file) ? `(note(${JSON.stringify(file)}), ${written})` : written);
  const { outputFiles } = await build({
    stdin: { contents: PROBE, resolveDir: LIB },
    bundle: true,
    globalName: 'probe',
    write: false,
    plugins: [rewriting((code, module) => replaceImports(code, module, noted))],
  });
  return new Script(`(note) => { ${outputFiles[0].text}; return probe; }`).runInThisContext();
}

/** The files of `lib/` that a layout downloads, for each language tag and each name with an input method. */
export async function downloadsByLayout() {
  const startProbe = await compileProbe();
  const listed = await startProbe(() => {}).listLayouts();
  // The others, such as `xkb:de`, are no names for a file.
  const names = listed.map(({ id }) => id).filter((id) => !id.includes(':'));

  const found = new Map();
  for (const name of names) {
    const files = new Set();
    const layout = await startProbe((file) => files.add(file)).load(name);
    if (layout.method) files.add(CANDIDATES_BAR);
    found.set(name, [...files]);
  }
  return found;
}
