// Writes src/layouts/generated/ and THIRD-PARTY-NOTICES.md. docs/contributing.md lists what it needs.
import { LANGUAGES } from './languages.mjs';
import { languageLayouts, xkbLayouts } from './layouts.mjs';
import { englishNamesFor, namesFor } from './names.mjs';
import { writeNotices } from './notices.mjs';
import { SCHOLARS_ADDITIONS } from './scholars.mjs';
import { generatedFolder, layoutStatement, list, literal, loaders } from './write.mjs';

const layouts = xkbLayouts();
const languages = languageLayouts(layouts);
const allEnglishNames = englishNamesFor([...layouts.values(), ...languages]);
const writeModule = generatedFolder('src/layouts/generated', 'THIRD-PARTY-NOTICES.md');
const namesStatement = (name, table) => `export const ${name}: NameTable = ${literal(table)};`;

function writeXkbLayouts() {
  const paths = [...layouts].map(([name, layout]) => {
    const id = name.toLowerCase();
    const path = `xkb/${id.replace('(', '.').replace(')', '')}`;
    writeModule(path, `import type { Layout } from '../../layout.js';`, layoutStatement(layout));
    return [id, path];
  });
  const types = `import type { Layout } from '../layout.js';`;
  writeModule('xkb-layouts', types, loaders('XKB_LAYOUTS', '{ layout: Layout }', paths));
}

function writeLanguages() {
  const paths = languages.map((layout) => {
    const tables = Object.entries(namesFor(layout, allEnglishNames)).map((entry) => namesStatement(...entry));
    const types = `import type { Layout, NameTable } from '../../layout.js';`;
    writeModule(`lang/${layout.id}`, types, layoutStatement(layout), ...tables);
    return [layout.id, `lang/${layout.id}`];
  });
  writeModule('languages', `import type { Language } from '../layout.js';`, loaders('LANGUAGES', 'Language', paths));
}

function writeCatalogue() {
  const rows = [
    ...LANGUAGES.map(({ tag, name }) => [tag, tag, name]),
    ...[...layouts.values()].map(({ id, lang, name }) => [id, lang, name]),
  ];
  writeModule('catalogue', `export const CATALOGUE: [id: string, lang: string, name: string][] = ${list(rows)};`);
}

/** Browsers have no names for these tags in their own scripts, or odd ones. */
function writeScholarsNames() {
  const entries = LANGUAGES.filter(({ tag }) => tag in SCHOLARS_ADDITIONS).map(({ tag, name }) => [tag, name]);
  const names = literal(Object.fromEntries(entries));
  writeModule('scholars-names', `export const SCHOLARS_NAMES: Record<string, string> = ${names};`);
}

writeXkbLayouts();
writeLanguages();
writeCatalogue();
writeScholarsNames();
writeModule(
  'symbol-names',
  `import type { NameTable } from '../layout.js';`,
  namesStatement('SYMBOL_NAMES', allEnglishNames),
);
writeNotices();
