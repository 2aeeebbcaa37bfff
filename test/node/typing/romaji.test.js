import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hiragana, katakana } from '#lib/typing/methods/kana/index.js';
import { typeWith } from '../../support/node/methods.js';

/** The finished text and the pending one, after a run of keys. */
const type = (keys, method = hiragana) => typeWith(method, keys);

function assertTypes(cases, method) {
  for (const [keys, text] of Object.entries(cases)) assert.deepEqual(type([...keys, ''], method), [text, ''], keys);
}

/** The starts of a row, then what they give with a, i, u, e and o. */
const TABLE = `
  ,あ い う え お|k,か き く け こ|c,か し く せ こ|s,さ し す せ そ|t,た ち つ て と|n,な に ぬ ね の|h,は ひ ふ へ ほ
  m,ま み む め も|y,や い ゆ いぇ よ|r,ら り る れ ろ|w,わ うぃ う うぇ を|g,が ぎ ぐ げ ご|z,ざ じ ず ぜ ぞ|d,だ ぢ づ で ど
  b,ば び ぶ べ ぼ|p,ぱ ぴ ぷ ぺ ぽ|x l,ぁ ぃ ぅ ぇ ぉ|xy ly,ゃ ぃ ゅ ぇ ょ|f,ふぁ ふぃ ふ ふぇ ふぉ|v,ゔぁ ゔぃ ゔ ゔぇ ゔぉ
  j,じゃ じ じゅ じぇ じょ|q,くぁ くぃ く くぇ くぉ|sh,しゃ し しゅ しぇ しょ|ch,ちゃ ち ちゅ ちぇ ちょ|ts,つぁ つぃ つ つぇ つぉ
  wh,うぁ うぃ う うぇ うぉ|ky,きゃ きぃ きゅ きぇ きょ|gy,ぎゃ ぎぃ ぎゅ ぎぇ ぎょ|sy,しゃ しぃ しゅ しぇ しょ
  zy jy,じゃ じぃ じゅ じぇ じょ|ty cy,ちゃ ちぃ ちゅ ちぇ ちょ|dy,ぢゃ ぢぃ ぢゅ ぢぇ ぢょ|th,てゃ てぃ てゅ てぇ てょ
  dh,でゃ でぃ でゅ でぇ でょ|ny,にゃ にぃ にゅ にぇ にょ|hy,ひゃ ひぃ ひゅ ひぇ ひょ|by,びゃ びぃ びゅ びぇ びょ
  py,ぴゃ ぴぃ ぴゅ ぴぇ ぴょ|fy,ふゃ ふぃ ふゅ ふぇ ふょ|my,みゃ みぃ みゅ みぇ みょ|ry,りゃ りぃ りゅ りぇ りょ
  vy,ゔゃ ゔぃ ゔゅ ゔぇ ゔょ|qy,くゃ くぃ くゅ くぇ くょ|kw qw,くぁ くぃ くぅ くぇ くぉ|gw,ぐぁ ぐぃ ぐぅ ぐぇ ぐぉ
  sw,すぁ すぃ すぅ すぇ すぉ|zw,ずぁ ずぃ ずぅ ずぇ ずぉ|tw,とぁ とぃ とぅ とぇ とぉ|dw,どぁ どぃ どぅ どぇ どぉ
  fw,ふぁ ふぃ ふぅ ふぇ ふぉ`;

test('each row of the table gives its kana', () => {
  for (const row of TABLE.trim().split(/\||\n\s*/)) {
    const [starts, kana] = row.split(',').map((list) => list.split(' '));
    for (const start of starts)
      assert.deepEqual(
        [...'aiueo'].map((vowel) => type(start + vowel)[0]),
        kana,
        start,
      );
  }
});

test('spellings outside the rows', () => {
  assertTypes({ wyi: 'ゐ', wye: 'ゑ', xtsu: 'っ', ltsu: 'っ', xtu: 'っ', ltu: 'っ', xwa: 'ゎ', xka: 'ヵ', lke: 'ヶ' });
  assertTypes({
    "t'i": 'てぃ',
    "d'yu": 'でゅ',
    hwa: 'ふぁ',
    hwyu: 'ふゅ',
    '[a]!?-,.': '「あ」！？ー、。',
    'z.zl': '…→',
  });
});

test('a doubled consonant, or tch, gives a small tsu', () => {
  assertTypes({
    kitte: 'きって',
    matcha: 'まっちゃ',
    maccha: 'まっちゃ',
    zasshi: 'ざっし',
    wwa: 'っわ',
    kkka: 'っっか',
  });
});

test('n is ん wherever it starts no other kana', () => {
  assertTypes({ kanji: 'かんじ', konnnichiha: 'こんにちは', konna: 'こんあ', "kin'en": 'きんえん', xn: 'ん' });
  assertTypes({ hon: 'ほん', 'hon.': 'ほん。', n1: 'ん1', nya: 'にゃ' });
});

test('letters wait only while they may become kana, and none is lost', () => {
  assert.deepEqual(type('axts'), ['あ', 'xts']);
  assert.deepEqual(type('tc'), ['', 'tc']);
  assertTypes({ kta: 'kた', Kt: 'Kt', ky: 'ky', kж: 'kж' });
});

test('katakana comes of capitals, or of its own mode', () => {
  assertTypes({ KITTEwo: 'キッテを', Ka: 'か' });
  assertTypes({ 'vaiorinn-': 'ヴァイオリンー', wyi: 'ヰ', pan: 'パン' }, katakana);
});
