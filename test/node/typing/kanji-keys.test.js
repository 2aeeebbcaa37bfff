import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'node:test';
import { Visitor, openKanji } from '../../support/node/kanji.js';
import { keyFor } from '../../support/node/methods.js';

let method;
beforeEach(async () => {
  method = await openKanji();
});
const type = (keys) => new Visitor(method).type(keys);

describe('before conversion', () => {
  test('romaji is pending as kana, which Enter commits and Escape drops', () => {
    assert.equal(type('nihon').pending, 'にほn');
    assert.equal(type('nihon').field, '');
    assert.equal(type('nihon⏎').field, 'にほん');
    assert.equal(type('nihon⎋a⏎').field, 'あ');
  });

  test('Backspace takes a letter, and then a kana', () => {
    assert.equal(type('kyouh⌫').pending, 'きょう');
    assert.equal(type('kyouh⌫⌫⌫').pending, 'き');
    assert.equal(type('kyo⌫⑩').pending, 'ki');
  });

  test('signs are Japanese, except within a number', () => {
    assert.equal(type('[a],i.u!?-⏎').field, '「あ」、い。う！？ー');
    assert.equal(type('3.14,1,000.⏎').field, '3.14,1,000。');
    assert.equal(type('03-1234,12/24 ⏎').field, '03-1234,12/24');
  });

  test('a capital starts a Latin word, and small letters after two capitals are kana', () => {
    assert.equal(type('Tokyo').pending, 'Tokyo');
    assert.equal(type('honNHKno').pending, 'ほんNHKの');
  });

  test('with nothing pending, Space and Enter are passed on', () => {
    for (const key of ' ⏎⌫⑦') assert.equal(method.key(method.initial, keyFor(key)), undefined);
  });
});

describe('in a conversion', () => {
  test('Space converts and then steps, as Down and Up do', () => {
    const { candidates } = type('kikai ');
    assert.equal(type('kikai ').pending, candidates[0]);
    assert.equal(type('kikai  ').pending, candidates[1]);
    assert.equal(type('kikai ↑').pending, 'kikai');
    assert.equal(type('kikai ↑↓').pending, candidates[0]);
    assert.equal(type('kikai ↓↓↑⏎').field, candidates[1]);
  });

  test('Escape and Backspace go back to kana', () => {
    for (const key of '⎋⌫') assert.equal(type(`nihon  ${key}go`).pending, 'にほんご');
  });

  test('Delete leaves the text pending, and the field alone', () => {
    const visitor = type('nihon ⌦');
    assert.deepEqual([visitor.field, visitor.pending], ['', '日本']);
  });

  test('nn before a vowel may stand for nnn, unless a word is spelt so', () => {
    const words = { konnichiha: 'こんにちは', minnade: 'みんなで', annai: '案内', genninn: '原因', rennai: '恋愛' };
    for (const [keys, text] of Object.entries(words)) assert.equal(type(`${keys} `).pending, text);
    assert.equal(type('annai ⎋').pending, 'あんあい');
  });

  test('typing on commits, and so does leaving', () => {
    const visitor = type('nihongo wo');
    assert.deepEqual([visitor.field, visitor.pending], ['日本語', 'を']);
    assert.equal(method.finish(type('nihongo ').state), '日本語');
  });

  test('digits choose once the list is in use, and start the next word until then', () => {
    const visitor = type('kikai  ');
    const third = visitor.page.candidates[2];
    assert.equal(third.label, '3');
    assert.equal(visitor.type('3').field, third.text);
    assert.equal(type('gogo ').page.candidates[0].label, undefined);
    assert.equal(type('gogo 3ji ⏎').field, '午後3時');
  });

  test('Page Down and Page Up turn the page', () => {
    assert.deepEqual(type('kou ⇟⇞').candidates, type('kou ').candidates);
    assert.equal(type('kou ⇟').pending, type(`kou ${'↓'.repeat(9)}`).pending);
  });

  test('Left and Right move between segments, and stop at the ends', () => {
    assert.equal(type('watashihahonwoyomu ←').segments, '[私は]|本を|読む');
    assert.equal(type('watashihahonwoyomu →').segments, '私は|[本を]|読む');
    assert.equal(type('watashihahonwoyomu →→→⑥').segments, '私は|本を|[よむ]');
  });

  test('with Shift they resize a segment, and keep what was chosen before it', () => {
    assert.match(type('watashihahonwoyomu ⇐').segments, /^\[私\]\|は/);
    assert.equal(type('watashihahonwoyomu ⇐⇒').segments, '[私は]|本を|読む');
    assert.match(type('watashihahonwoyomu ⑦→⇐').segments, /^ワタシハ\|\[本\]\|を/);
    assert.equal(type('hon ⇒⇐⇐⇐⑥').segments.split('|')[0], '[ほ]');
  });

  test('F6 to F10 give the forms that every list ends with', () => {
    const forms = ['がっこう', 'ガッコウ', 'ｶﾞｯｺｳ', 'ｇａｋｋｏｕ', 'gakkou'];
    assert.deepEqual(
      [...'⑥⑦⑧⑨⑩'].map((key) => type(`gakkou${key}`).pending),
      forms,
    );
    for (const form of forms) assert.equal(type('gakkou ').tap(form).field, form);
  });
});

describe('by tap alone', () => {
  test('the first suggestion is the whole text', () => {
    const visitor = type('watashihahonwoyomu');
    assert.equal(visitor.page.selected, undefined);
    assert.equal(visitor.tapAt(0).field, '私は本を読む');
  });

  test('a start of any length can be taken, and the rest stays pending', () => {
    const visitor = type('watashihahonwoyom').tap('綿');
    assert.deepEqual([visitor.field, visitor.pending], ['綿', 'しはほんをよm']);
    assert.equal(type('watashiha').tap('私').tapAt(0).field, '私は');
  });

  test('after Space, each tap settles a segment, and the last commits', () => {
    const visitor = type('watashihahonwoyomu ').tap('わたしは');
    assert.deepEqual([visitor.field, visitor.segments], ['', 'わたしは|[本を]|読む']);
    assert.equal(visitor.tapAt(0).tapAt(0).field, 'わたしは本を読む');
  });
});

describe('a syllable that is cut in two', () => {
  test('by a tap leaves the rest with all its forms', () => {
    const rest = () => type('je').tap('時');
    assert.equal(rest().pending, 'ぇ');
    assert.ok(!rest().candidates.includes(''));
    assert.equal(rest().type('⑨').pending, 'ｘｅ');
    assert.equal(rest().type('⑩').pending, 'xe');
  });

  test('by resizing gives each half the letters that type it', () => {
    assert.equal(type('kyo ⇐⑩→⑩').segments, 'ki|[xyo]');
  });

  test('has the letters that were typed once it is joined again', () => {
    assert.equal(type('sho ⇐⇒⑩').pending, 'sho');
  });
});

describe('learning', () => {
  test('a choice comes first the next time, with another particle too', () => {
    assert.equal(type('kagakuga ').pending, '科学が');
    type('kagakuga ').tap('化学が');
    assert.equal(type('kagakuga ').pending, '化学が');
    assert.equal(type('kagakuwo').candidates[0], '化学を');
    type('kagakuga ').tap('科学が');
    assert.equal(type('kagakuga ').pending, '科学が');
  });

  test('resized segments come back', () => {
    const visitor = type('watashihahonwoyomu ⇐⇐');
    const { segments } = visitor;
    visitor.type('⏎');
    assert.equal(type('watashihahonwoyomu ').segments, segments);
  });

  test('a new word is then found within a sentence', () => {
    type('nogamiha⑦⏎');
    assert.equal(type('watashihanogamihawomita ').pending, '私はノガミハを見た');
  });

  test('nothing is learnt from an outcome that is thrown away, or by another method', async () => {
    const first = type('kikai ').pending;
    method.key(type('kikai  ').state, keyFor('⏎'));
    new Visitor(await openKanji()).type('kikai  ⏎');
    assert.equal(type('kikai ').pending, first);
  });
});

test('past 120 keys, the oldest segment is committed', () => {
  const visitor = type('nekogasukidesu.'.repeat(8));
  assert.equal(visitor.field, '');
  assert.equal(visitor.type('n').field, '猫が');
  assert.equal(visitor.type('ekogasukidesu. ⏎').field, '猫が好きです。'.repeat(9));
});
