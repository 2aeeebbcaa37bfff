// Writes src/layouts/generated/ and THIRD-PARTY-NOTICES.md. docs/layouts.md lists what it needs.
import { ADDITIONS } from './additions.mjs';
import { LANGUAGES } from './languages.mjs';
import { xkbLayouts } from './layouts.mjs';
import { englishNamesFor, namesFor } from './names.mjs';
import { writeNotices } from './notices.mjs';
import { clearModules, literal, writeModule } from './write.mjs';

const layouts = xkbLayouts();
const allEnglishNames = englishNamesFor([...layouts.values()]);
const layoutStatement = (layout) => `export const layout: Layout = ${literal(layout, 2)};`;
const namesStatement = (name, table) => `export const ${name}: NameTable = ${literal(table)};`;

/** A table of loaders. Each path is spelt out, so that users' bundlers find the modules. */
function loaders(name, type, paths) {
  const lines = paths.map(([id, path]) => `  ${literal(id)}: () => import(${literal(`./${path}.js`)}),\n`);
  return `export const ${name}: Record<string, () => Promise<${type}>> = {\n${lines.join('')}};`;
}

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
  const paths = LANGUAGES.map(({ tag, xkb, name }) => {
    const base = layouts.get(xkb);
    if (!base) throw new Error(`${tag} uses ${xkb}, which xkb does not have.`);
    const layout = { ...base, id: tag, lang: tag, name, ...ADDITIONS[tag]?.(base) };
    const tables = Object.entries(namesFor(layout, allEnglishNames)).map((entry) => namesStatement(...entry));
    const types = `import type { NameTable } from '../../language.js';\nimport type { Layout } from '../../layout.js';`;
    writeModule(`lang/${tag}`, types, layoutStatement(layout), ...tables);
    return [tag, `lang/${tag}`];
  });
  writeModule('languages', `import type { Language } from '../language.js';`, loaders('LANGUAGES', 'Language', paths));
}

function writeCatalogue() {
  const rows = [
    ...LANGUAGES.map(({ tag, name }) => [tag, tag, name]),
    ...[...layouts.values()].map(({ id, lang, name }) => [id, lang, name]),
  ];
  const lines = rows.map((row) => `  ${literal(row)},\n`).join('');
  writeModule('catalogue', `export const CATALOGUE: [id: string, lang: string, name: string][] = [\n${lines}];`);
}

clearModules();
writeXkbLayouts();
writeLanguages();
writeCatalogue();
writeModule(
  'symbol-names',
  `import type { NameTable } from '../language.js';`,
  namesStatement('SYMBOL_NAMES', allEnglishNames),
);
writeNotices();
