// The sentences are model-written.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hiragana } from '#lib/typing/methods/kana/index.js';
import { numberForms } from '#lib/typing/methods/kanji/forms.js';
import { spokenNumbersAt } from '#lib/typing/methods/kanji/spoken-numbers.js';
import { Visitor, openKanji } from '../../support/node/kanji.js';
import { typeWith } from '../../support/node/methods.js';
import { fc } from '../../support/node/properties.js';

const first = await openKanji();
const whole = await openKanji({ isWhole: true });

const SENTENCES = {
  watashihagakuseidesu: '私は|学生です',
  nihongowobenkyoushiteimasu: '日本語を|勉強しています',
  'yoroshikuonegaishimasu.': 'よろしく|お願いします|。',
  'sumimasen,toirehadokodesuka?': 'すみません|、|トイレは|どこですか|？',
  denshagaokureteirunodesukoshiokuremasu: '電車が|遅れているので|少し|遅れます',
  kinoutomodachitoeigawominiikimashita: '昨日|友達と|映画を|見に行きました',
  'pasuwa-dowowasuremashita': 'パスワードを|忘れました',
  toukyoutoshibuyaku: '東京都|渋谷区',
  satousannnidenwawokaketa: '佐藤さんに|電話を|かけた',
  '2024nen3gatsu15nichi': '2024年|3月|15日',
  sanjuugonin: '35人',
  juppunkakarimasu: '10分|かかります',
  'NHKnonyu-su': 'NHKの|ニュース',
  kazewohiita: '風邪を|引いた',
  shashinwotoru: '写真を|撮る',
  kinouhaamedeshita: '昨日は|雨でした',
  konokinouhabenridesu: 'この|機能は|便利です',
  'fyurutsuxo-zewomita': 'フュルツォーゼを|見た',
};

for (const [name, method] of Object.entries({ 'the first dictionary': first, 'the whole dictionary': whole })) {
  test(`everyday sentences come out right and in segments, with ${name}`, () => {
    const convert = (keys) => new Visitor(method).type(`${keys} `).segments.replace(/[[\]]/g, '');
    assert.deepEqual(Object.keys(SENTENCES).map(convert), Object.values(SENTENCES));
  });
}

test('rare words and the kanji of names come with the whole dictionary', async () => {
  const method = await openKanji({ isWhole: true });
  for (const [keys, text] of Object.entries({
    kouseibusshitsu: '抗生物質',
    taka: '髙',
    saki: '﨑',
    yoshi: '𠮷',
    aya: '絢',
  })) {
    assert.equal(new Visitor(method).type(`${keys} `).tap(text).field, text);
    assert.equal(new Visitor(method).type(keys).tapAt(0).field, text);
  }
});

test('candidates that are showing stay as they are when more words arrive', async () => {
  const method = await openKanji();
  const visitors = ['koushou', 'koushou '].map((keys) => new Visitor(method).type(keys));
  const before = visitors.map(({ page }) => page);
  await method.loadMore();
  assert.deepEqual(
    visitors.map(({ page }) => page),
    before,
  );
  assert.notDeepEqual(new Visitor(method).type('koushou ').page, before[1]);
});

test('a number can be written in each usual way', () => {
  assert.deepEqual(numberForms('12010'), ['12010', '１２０１０', '一万二千十', '12,010', '一二〇一〇']);
  assert.equal(numberForms('100000001')[2], '一億一');
  assert.deepEqual(numberForms('007'), ['007', '００７', '〇〇七']);
  assert.deepEqual(numberForms('1.5'), ['1.5', '１．５']);
});

test('a number is read as it is said, up to each of its parts', () => {
  const valuesOf = (kana) => spokenNumbersAt(kana).map(({ value }) => value);
  assert.deepEqual(valuesOf('さんぜんろっぴゃくじゅうに'), [3000, 3600, 3610, 3612]);
  assert.deepEqual(valuesOf('にじゅうよにん'), [20, 24]);
  assert.deepEqual(valuesOf('にじゅうよる'), [20]);
  assert.deepEqual(valuesOf('さんぽ'), []);
});

const anyTextOf = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength, size: 'max' });
const LETTERS = 'aiueoaiueoaiueokstnnhmyrwgzdbpjfcxlvq-';

test('no run of keys and taps breaks the contract', async () => {
  const method = await openKanji({ isWhole: true });
  const step = fc.oneof(
    { arbitrary: fc.constantFrom(...LETTERS, ..."AZ019.,[]'_é"), weight: 6 },
    { arbitrary: fc.constantFrom(...'    ⏎⌫⎋←→↑↓⇐⇐⇒⇒⇞⇟⑥⑦⑧⑨⑩'), weight: 3 },
    { arbitrary: fc.nat(8), weight: 1 },
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => {
      const visitor = new Visitor(method);
      for (const keyOrTap of steps) {
        if (typeof keyOrTap === 'string') visitor.type(keyOrTap);
        else visitor.tapAt(keyOrTap);
        const { state, pending, page } = visitor;
        const segments = method.segments(state);
        assert.equal(segments.map(({ text }) => text).join(''), pending);
        assert.equal(Boolean(method.finish(state)), Boolean(pending));
        assert.equal(Boolean(page), Boolean(pending));
        const active = segments.find(({ isActive }) => isActive);
        assert.equal(page?.candidates[page.selected]?.text, active?.text);
      }
    }),
  );
});

test('however segments are moved and resized, they hold all that was typed', () => {
  const letters = anyTextOf(LETTERS, 40).filter(Boolean);
  fc.assert(
    fc.property(letters, anyTextOf(' ←→↑⇐⇒', 12), (keys, edits) => {
      const [kana] = typeWith(hiragana, [...keys, '']);
      const converted = () => new Visitor(whole).type(`${keys} ${edits}`);
      assert.equal(converted().type('⎋').pending, kana);
      assert.equal(converted().type('←'.repeat(40)).type('⑥→'.repeat(40)).pending, kana);
    }),
  );
});

test('a text of any length loses nothing as its start is committed', () => {
  const parts = fc.array(fc.tuple(fc.integer({ min: 100, max: 99_999 }), fc.constantFrom('NHK', 'AB', 'XYZ')), {
    minLength: 25,
    maxLength: 40,
  });
  fc.assert(
    fc.property(parts, (pairs) => {
      const text = pairs.flat().join('');
      const visitor = new Visitor(first).type(text);
      assert.ok(visitor.pending.length <= 120);
      assert.equal(visitor.field + visitor.pending, text);
    }),
    { numRuns: 10 },
  );
});
