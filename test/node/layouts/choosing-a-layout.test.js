import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { listLayouts } from '#lib/layouts/list.js';
import { resolveTag } from '#lib/layouts/language.js';
import { languageName } from '#lib/layouts/language-name.js';
import { loadLayout } from '#lib/layouts/load.js';
import { DATA } from '../../../scripts/build/downloads.mjs';
import { editions, languages, layouts, listed } from '../../support/node/every-layout.js';

const fileOfLanguage = (tag) => new URL(`../../../dist/${DATA}/lang-${tag}.js`, import.meta.url);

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

test("a tag's script counts however a CMS writes it", () => {
  const cases = {
    'sr-Latn': 'sr_RS@latin sr@Latn sr_RS.UTF-8@latin sr-RS-latin sr_RS_#Latn sr@ijekavianlatin sr_lt sr-el sr-YU',
    sr: 'sr_RS sr_RS.UTF-8 sr-Cyrl-YU sr-RS-u-nu-latn sr-x-latin bs-Cyrl',
    'uz-Cyrl': 'uz_UZ@cyrillic uz-Cyrl-UZ',
    de: 'de_DE_formal de_formal de_DE@euro de_DE.ISO-8859-15@euro',
    'de-CH': 'de_CH_informal de_CH.utf8',
    'pt-PT': 'pt_PT_ao90',
    ur: 'pa-Arab pa_PK',
  };
  for (const [tag, names] of Object.entries(cases)) {
    for (const name of names.split(' ')) assert.equal(resolveTag(name), tag, name);
  }
});

test('a tag that names another script than its layout has gets keys in that script', () => {
  const cases = {
    en: 'ar-Latn ru-Latn hi-Latn zh-Latn zh-Latn-pinyin ja-Latn ko-Latn-KR el-Latn grc-Latn be_BY@latin yue-Latn',
    ru: 'ro-Cyrl tk-Cyrl',
    ar: 'ms-Arab kk-Arab ha-Arab',
    hi: 'ur-Deva',
    pa: 'pa-Guru-PK',
    ja: 'ja-Jpan ja-Hira ja-Kana ja-Hani',
    ko: 'ko-Kore ko-Hang',
    ur: 'ur-Aran',
    de: 'de-Latf de_kids',
    'zh-TW': 'zh-Bopo-TW',
    'und-fonipa': 'en-fonipa ru-Latn-fonipa tlh-fonipa UND_FONIPA',
    'el-polyton': 'el-GR-polyton el-Grek-polyton',
    syc: 'syr syc-Syre aii',
  };
  for (const [tag, names] of Object.entries(cases)) {
    for (const name of names.split(' ')) assert.equal(resolveTag(name), tag, name);
  }
  for (const name of ['mn-Mong', 'en-Brai', 'und', 'zz-Latn']) assert.equal(resolveTag(name), undefined, name);
});

test('every tag keeps its layout with the code of its own script, and gives Latin letters with Latn', async () => {
  for (const { id } of languages.filter(({ id }) => !id.includes('-'))) {
    const script = { hbo: 'Hebr', syc: 'Syrc', grc: 'Grek' }[id] ?? new Intl.Locale(id).maximize().script;
    assert.equal(resolveTag(`${id}-${script}`), id, script);
    const { keys, method } = await loadLayout(`${id}-Latn`);
    assert.ok(!method && /\p{sc=Latin}/u.test(keys.KeyF[0]), id);
  }
});

test("WordPress's three-letter locales find their layouts", () => {
  const locales = 'bel dzo hau ibo kir kmr mlt mri ory snd tuk wol yor ckb haw_US ary azb ceb roh';
  const tags = 'be dz ha ig ky ku mt mi or sd tk wo yo ckb haw ar fa fil de-CH';
  assert.equal(locales.split(' ').map(resolveTag).join(' '), tags);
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

test('a name with an input method is taken however its tag is spelt', async () => {
  const cases = {
    'zh-Hans pinyin': 'zh zh-Hans zh_CN zh-SG zh_CN.UTF-8 zh-Hans-HK zh-CHS cmn zh+pinyin',
    'zh-Hant pinyin': 'zh-Hant zh-hant zh-CHT zh-Hant+pinyin zh-TW+Pinyin',
    'zh-Hant zhuyin': 'zh-TW zh_tw zh-Hant-TW zh-Hant+zhuyin',
    'zh-Hant cangjie': 'zh-HK zh_MO zh-Hant-HK yue zh-Hant+cangjie zh_TW+cangjie',
    'ja kanji': 'ja+kanji ja_JP+KANJI',
    'vi telex': 'vi+telex vi-VN+telex',
    'ru phonetic': 'ru+phonetic ru_RU.UTF-8+phonetic',
  };
  for (const [expected, names] of Object.entries(cases)) {
    for (const name of names.split(' ')) {
      const { lang, method } = await loadLayout(name);
      assert.equal(`${lang} ${method}`, expected, name);
    }
  }
});

test('a wrong input method is refused with the choices', async () => {
  await assert.rejects(loadLayout('vi+viqr'), { message: 'Unknown layout "vi+viqr". Use one of: vi+telex, vi+vni.' });
  await assert.rejects(loadLayout('zh+cangjie'), /zh-Hans\+pinyin, .*zh-Hant\+cangjie/);
  await assert.rejects(loadLayout('fr+phonetic'), /ja\+kanji, .*ru\+phonetic/);
});

test('the list names every layout, as it loads', async () => {
  assert.deepEqual(await listLayouts(), [
    ...listed.map(({ id, lang, name }) => ({ id, lang, name })),
    { id: 'system', lang: '', name: 'System keyboard' },
  ]);
  assert.ok(languages.length >= 80);
  assert.equal(layouts.length - languages.length - editions.length, 577);
});

test('a language is named in its own script', () => {
  assert.deepEqual(['ru', 'AR', 'ko', 'ka'].map(languageName), ['Русский', 'العربية', '한국어', 'ქართული']);
});

test("each language's layout and names take at most 4 kB gzipped", () => {
  for (const { id } of languages.filter(({ id }) => id !== 'en')) {
    const { length } = gzipSync(readFileSync(fileOfLanguage(id)));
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
  assert.deepEqual(stderr.match(/file:\S+/g), [fileOfLanguage('ru').href]);
});
