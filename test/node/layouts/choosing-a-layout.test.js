import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { listLayouts } from '#lib/layouts/list.js';
import { resolveTag } from '#lib/layouts/language.js';
import { languageName, loadLayout } from '#lib/layouts/load.js';
import { languages, layouts } from './every-layout.js';

test('tags are taken as people type them', async () => {
  const cases = {
    RU: 'ru',
    ' ru_RU.UTF-8 ': 'ru',
    pt_br: 'pt-BR',
    pt: 'pt-BR',
    'pt-AO': 'pt-PT',
    'de-AT': 'de',
    'de-CH-1996': 'de-CH',
    'en-US': 'en',
    'en-Latn-GB': 'en-GB',
    'es-ES': 'es',
    'es-MX': 'es-419',
    'sr-Latn-RS': 'sr-Latn',
    'sr-Cyrl': 'sr',
    no: 'nb',
    iw: 'he',
    'XKB: us(Dvorak)': 'xkb:us(dvorak)',
  };
  for (const [typed, id] of Object.entries(cases)) assert.equal((await loadLayout(typed)).id, id, typed);
});

test('a tag is a language, and an xkb name a country', async () => {
  assert.equal((await loadLayout('be')).name, 'Беларуская');
  assert.equal((await loadLayout('xkb:be')).lang, 'fr-BE');
  assert.equal((await loadLayout('xkb:ua(phonetic)')).lang, 'uk');
  assert.equal((await loadLayout('xkb:ru(tt)')).lang, 'tt');
});

test('an unknown name is refused by name', async () => {
  for (const name of ['', 'zz', 'russian', 'constructor', '__proto__', 'xkb:', 'xkb:constructor', 'xkb:../lang/ru']) {
    assert.equal(resolveTag(name), undefined);
    await assert.rejects(loadLayout(name), ({ message }) => message.startsWith(`Unknown layout "${name}"`));
  }
});

test('the list names every layout, as it loads', async () => {
  assert.deepEqual(
    await listLayouts(),
    layouts.map(({ id, lang, name }) => ({ id, lang, name })),
  );
  assert.ok(languages.length >= 80);
  assert.equal(layouts.length - languages.length, 577);
});

test('a language is named in its own script', () => {
  assert.deepEqual(['ru', 'AR', 'ko', 'ka'].map(languageName), ['Русский', 'العربية', '한국어', 'ქართული']);
});

test("each language's layout and names take at most 4 kB gzipped", () => {
  for (const { id } of languages.filter(({ id }) => id !== 'en')) {
    const { length } = gzipSync(readFileSync(new URL(import.meta.resolve(`#lib/layouts/generated/lang/${id}.js`))));
    assert.ok(length <= 4000, `${id}: ${length} bytes`);
  }
});

test('a language loads one module and no other', () => {
  const hook = `import { writeSync } from "node:fs"; export const load = (url, context, next) => (writeSync(2, url + " "), next(url, context));`;
  const script = `
    import { register } from 'node:module';
    import { loadLayout } from '#lib/layouts/load.js';
    import { loadNames } from '#lib/layouts/names.js';
    register(${JSON.stringify(`data:text/javascript,${hook}`)});
    await loadNames(await loadLayout('ru-RU'));`;
  const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' };
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], options);
  assert.deepEqual(stderr.match(/file:\S+/g), [import.meta.resolve('#lib/layouts/generated/lang/ru.js')]);
});
