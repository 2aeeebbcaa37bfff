// Writes docs/layout-list.md from what `listLayouts()` gives.
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';
import { importSource } from './import-source.mjs';
import { LANGUAGES } from './languages.mjs';
import { code, page, table } from './markdown.mjs';
import { writeFormatted } from './write.mjs';

const { listLayouts } = await importSource(join(ROOT, 'src/layouts/list.ts'));
const layouts = await listLayouts();

const XKB_BY_TAG = new Map([['en', 'us'], ...LANGUAGES.map(({ tag, xkb }) => [tag, xkb])]);

function kindOf({ id }) {
  if (XKB_BY_TAG.has(id)) return 'language';
  if (id === 'system') return id;
  if (id.startsWith('xkb:')) return 'xkb';
  return id.includes(':') ? 'edition' : 'method';
}

const ofKind = (kind) => layouts.filter((layout) => kindOf(layout) === kind);
const rowOf = ({ id, name }) => [code(id), name];
const tableOf = (kind) => table(['`layout`', 'Name'], ofKind(kind).map(rowOf));

/** That of the IPA is among xkb's extras, which we don't list. */
function xkbNameOf(tag) {
  const xkb = XKB_BY_TAG.get(tag);
  return layouts.find(({ id }) => id === `xkb:${xkb}`)?.name ?? `xkb’s ${code(xkb)}`;
}

const languages = ofKind('language').sort((a, b) => (a.id < b.id ? -1 : 1));

const blocks = [
  '# Every layout',
  'Each of these is a value for `layout`, `layouts` or `data-key-board`, and so is `system`, [the visitor’s own keyboard](layouts.md#the-visitors-own-keyboard). `npm run generate` writes this page from the source.',
  '## Languages',
  'Any other tag or locale [gets the nearest of these](layouts.md#language-tags). Chinese is under [Input methods](#input-methods).',
  table(
    ['`layout`', 'Name', 'Its keys are based on'],
    languages.map((layout) => [...rowOf(layout), xkbNameOf(layout.id)]),
  ),
  '## Input methods',
  'These are US keys under [an input method](input-methods.md). `zh-Hans` and `zh-CN` are `zh`.',
  tableOf('method'),
  '## Windows and Mac editions',
  'These are a language’s keyboard [as that system has it](layouts.md#windows-and-mac-editions).',
  tableOf('edition'),
  '## xkb layouts',
  'These are [all that Linux has](layouts.md#xkb-names), under the names that `setxkbmap` takes.',
  tableOf('xkb'),
];
await writeFormatted('docs/layout-list.md', page(blocks));
