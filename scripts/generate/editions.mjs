// Writes the Windows and macOS editions, and the table for `layout="system"`. It fetches its source into .cache/.
// Run index.mjs afterwards, which names their symbols.
import { writeFileSync } from 'node:fs';
import { editionLayout } from './editions/layouts.mjs';
import { LEGEND_CODES, VARIANTS, legendsOf } from './editions/legends.mjs';
import { EDITIONS } from './editions/table.mjs';
import { languageLayouts, xkbLayouts } from './layouts.mjs';
import { EDITION_SYMBOLS, symbolsOf } from './names.mjs';
import { generatedFolder, layoutStatement, list, literal, loaders } from './write.mjs';

function writeEditions(editions) {
  const writeModule = generatedFolder('src/layouts/editions/generated', '../NOTICE.md');
  const paths = editions.map((layout) => {
    const path = layout.id.replace(':', '.');
    writeModule(path, `import type { Layout } from '../../layout.js';`, layoutStatement(layout));
    return [layout.id.toLowerCase(), path];
  });
  const rows = editions.map(({ id, lang, name }) => [id, lang, name]);
  writeModule(
    'editions',
    `import type { Layout } from '../../layout.js';`,
    loaders('EDITIONS', '{ layout: Layout }', paths),
    `export const CATALOGUE: [id: string, lang: string, name: string][] = ${list(rows)};`,
  );
}

/** The table and the code that reads it make one download. */
function writeGuesser(layouts) {
  const writeModule = generatedFolder('src/layouts/system/generated', 'THIRD-PARTY-NOTICES.md and editions/NOTICE.md');
  writeModule(
    'system-guesser',
    `import { Guesser } from '../guesser.js';`,
    `export const guesser = new Guesser(${literal(LEGEND_CODES)}, ${list(layouts.map(legendsOf))});`,
  );
}

const xkb = xkbLayouts();
const english = { ...xkb.get('us'), id: 'en', name: 'English' };
const languages = [english, ...languageLayouts(xkb)];
const editions = [];
for (const edition of EDITIONS) {
  const usual = languages.find(({ id }) => id === edition.lang) ?? english;
  editions.push(await editionLayout(edition, usual));
}
writeEditions(editions);
writeFileSync(EDITION_SYMBOLS, `${JSON.stringify([...new Set(editions.flatMap(symbolsOf))].sort())}\n`);
writeGuesser([...languages, ...VARIANTS.map((name) => xkb.get(name)), ...editions]);
