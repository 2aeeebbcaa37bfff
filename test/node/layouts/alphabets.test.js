import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadMethods, methodsOf } from '#lib/typing/methods/table.js';
import { planNext } from '#lib/typing/plan.js';
import { LANGUAGES } from '../../../scripts/generate/languages.mjs';
import { LEVELS, SHAPES, editions, languages } from '../../support/node/every-layout.js';
import { canSpell, textsOnBoard } from '../../support/node/reach.js';

const CLDR = JSON.parse(readFileSync(new URL('../../fixtures/alphabets/alphabets.json', import.meta.url)));

function range(first, last) {
  const start = first.codePointAt(0);
  return Array.from({ length: last.codePointAt(0) - start + 1 }, (_, index) => String.fromCodePoint(start + index));
}

const IPA_CHART = [
  ...'pbtdʈɖcɟkɡqɢʔmɱnɳɲŋɴʙrʀⱱɾɽɸβfvθðszʃʒʂʐçʝxɣχʁħʕhɦɬɮʋɹɻjɰlɭʎʟʘǀǃǂǁɓɗʄɠʛʼʍwɥʜʢʡɕʑɺɧ',
  ...'iyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒˈˌːˑ|‖.‿˥˦˧˨˩ꜜꜛ↗↘ʰʷʲˠˤⁿˡ˞',
  ...'\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030b\u030c\u030f\u0318\u0319\u031a\u031c\u031d\u031e\u031f\u0320',
  ...'\u0324\u0325\u0329\u032a\u032c\u032f\u0330\u0334\u0339\u033a\u033b\u033c\u033d\u0361',
];

const ALPHABETS = {
  ...Object.fromEntries(Object.entries(CLDR).map(([tag, letters]) => [tag, letters.split(' ')])),
  // Cherokee is written in what Unicode calls its capitals.
  chr: CLDR.chr.toUpperCase().split(' '),
  grc: range('ἀ', 'ῼ').filter((letter) => /[\p{Ll}\p{Lu}\p{Lt}]/u.test(letter) && letter === letter.normalize()),
  // Its letters, accents and points.
  hbo: [...range('א', 'ת'), ...range('\u0591', '\u05c7')],
  'und-fonipa': IPA_CHART,
};

/** What the input methods spell. Kanji are `ja+kanji`'s. */
const SYLLABLES = { ja: [...range('ぁ', 'ん'), ...range('ァ', 'ヶ'), 'ー'], ko: range('가', '힣') };

const RARE_KANA = { xwa: 'ゎヮ', wyi: 'ゐヰ', wye: 'ゑヱ', xka: 'ヵ', xke: 'ヶ' };

/** A language's letters, and each capital that is one letter too. Georgian and the IPA write none. */
function lettersOf({ lang }) {
  const letters = ALPHABETS[lang];
  if (lang === 'ka' || lang === 'und-fonipa') return letters;
  const capitalOf = (letter) => letter.toLocaleUpperCase(/^(tr|az)/.test(lang) ? 'tr' : 'en');
  return [...letters, ...letters.filter((letter) => capitalOf(letter).length === letter.length).map(capitalOf)];
}

function types(layout, text) {
  const plan = planNext(layout, text);
  return !text || (!!plan && types(layout, text.slice(plan.text.length)));
}

const missingFrom = (layout, letters) =>
  letters.filter((letter) => !types(layout, letter) && !types(layout, letter.normalize('NFD')));

const withAlphabet = (layouts) => layouts.filter(({ lang }) => lang in ALPHABETS);

const BOARDS = [
  ...SHAPES.flatMap((shape) => ['compact', 'tkl', 'full'].map((size) => ({ shape, size }))),
  { size: 'phone' },
];

test('every tag has its letters listed', () => {
  const unlisted = languages.filter(({ id }) => !(id in ALPHABETS) && !(id in SYLLABLES));
  assert.deepEqual(unlisted, []);
});

test("every language's letters and capitals are on its board, in every size and shape", () => {
  for (const layout of withAlphabet(languages)) {
    const letters = lettersOf(layout);
    for (const board of BOARDS) {
      const texts = textsOnBoard(layout, board);
      const missing = letters.filter((letter) => !canSpell(texts, letter));
      assert.deepEqual(missing, [], `${layout.id} ${JSON.stringify(board)}`);
    }
  }
});

test('lessons and the testing helpers find the keys for each of them', () => {
  for (const layout of withAlphabet(languages)) assert.deepEqual(missingFrom(layout, lettersOf(layout)), [], layout.id);
});

for (const [id, syllables] of Object.entries(SYLLABLES)) {
  test(`${id} spells every syllable`, async () => {
    const layout = await loadLayout(id);
    await loadMethods(layout);
    const unplanned = missingFrom(layout, syllables).filter(
      (syllable) => !Object.values(RARE_KANA).join('').includes(syllable),
    );
    assert.deepEqual(unplanned, []);
  });
}

test('ja types the kana that no lesson asks for', async () => {
  const layout = await loadLayout('ja');
  await loadMethods(layout);
  for (const [romaji, kana] of Object.entries(RARE_KANA)) {
    const typed = methodsOf(layout).map((method) => {
      const press = ({ state }, key) => method.key(state, { code: '', key, text: key });
      const { state, commit = '' } = [...romaji].reduce(press, { state: method.initial });
      return commit + method.pending(state);
    });
    assert.equal([...new Set(typed)].join(''), kana);
  }
});

test("the letters a to z of a language's alphabet need no AltGr, but for four that Hausa's released keys have there", () => {
  const hidden = withAlphabet(languages).flatMap((layout) => {
    const letters = ALPHABETS[layout.lang].filter((letter) => /^[a-z]$/.test(letter));
    const onAltGr = letters.filter((letter) => planNext(layout, letter).presses.some(({ altGr }) => altGr));
    return onAltGr.map((letter) => `${layout.id} ${letter}`);
  });
  assert.deepEqual(hidden, ['ha d', 'ha m', 'ha w', 'ha z']);
});

test("an added letter takes a level that is empty or repeats its key, or else a second ł's place", async () => {
  // These were released with other keys than xkb's, or are drawn from a layout that has no xkb name.
  const rearranged = ['ja', 'ko', 'vi', 'und-fonipa'];
  const displaced = [];
  for (const { tag, xkb } of LANGUAGES.filter(({ tag }) => !rearranged.includes(tag))) {
    const [ours, base] = await Promise.all([loadLayout(tag), loadLayout(`xkb:${xkb}`)]);
    for (const code of Object.keys(base.keys)) {
      const [before, now] = [base, ours].map((layout) => LEVELS.map((level) => outputOf(layout, code, level)?.text));
      const lost = before.filter((text, index) => text && text !== now[index] && before.indexOf(text) === index);
      displaced.push(...lost.map((text) => `${tag} ${code} ${text}`));
    }
  }
  assert.deepEqual(displaced, ['fr KeyZ ł', 'fr KeyZ Ł', 'wo KeyZ ł', 'wo KeyZ Ł']);
});

test('an edition lacks only the letters that its system does', () => {
  const missing = withAlphabet(editions).map((layout) => [
    layout.id,
    missingFrom(layout, ALPHABETS[layout.lang]).join(' '),
  ]);
  assert.deepEqual(Object.fromEntries(missing.filter(([, letters]) => letters)), {
    'mac:nl': 'íj\u0301',
    'windows:fi': 'š ž',
    'windows:fr': 'æ œ',
    'windows:fr-BE': 'æ œ',
    'windows:it': 'ó',
    'windows:nl': 'íj\u0301',
    'windows:nl-BE': 'íj\u0301',
    'windows:th': '\u0e4e',
  });
});
