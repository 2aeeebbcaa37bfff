import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SYLLABLES } from '#lib/typing/methods/chinese/generated/syllables.js';
import { SYMBOL_KEYS, toZhuyin } from '#lib/typing/methods/zhuyin/symbols.js';
import { allCandidates, createMethod, keepsTheContract, type, types } from '../../support/node/chinese.js';

const zhuyin = await createMethod('zh-TW');
await zhuyin.loadMore();

test('each syllable has a spelling of its own', () => {
  const spellings = SYLLABLES.map(toZhuyin);
  assert.equal(new Set(spellings).size, SYLLABLES.length);
  assert.match(spellings.join(''), /^[ㄅ-ㄩ]+$/);
  assert.equal(
    'zhi yi you yong yun yue wu wei weng jiong qu xun liu gui lun ming dong nv lue er'.replace(/\w+/g, toZhuyin),
    'ㄓ ㄧ ㄧㄡ ㄩㄥ ㄩㄣ ㄩㄝ ㄨ ㄨㄟ ㄨㄥ ㄐㄩㄥ ㄑㄩ ㄒㄩㄣ ㄌㄧㄡ ㄍㄨㄟ ㄌㄨㄣ ㄇㄧㄥ ㄉㄨㄥ ㄋㄩ ㄌㄩㄝ ㄦ',
  );
});

types(zhuyin, 'sentences', {
  'su3cl3⏎': '你好',
  'rup wu0 wu0 fu4cp3cl3>': '今天天氣很好。',
  'ji3y94w96j0 <su3sk7?': '我在台灣，你呢？',
  'vu,4vu,7 ': '謝謝',
});

types(zhuyin, "Taiwan's readings, and tones that change in a word", {
  'vu/ fu6⏎': '星期',
  'xk4nk4⏎': '垃圾',
  '2j/ vu ⏎': '東西',
  '2j/ vu7⏎': '東西',
  'g4su3a87⏎': '是你嗎',
  'a8 a87⏎': '媽媽',
  '184187⏎': '爸爸',
  '1j6g4⏎': '不是',
  '1j4g4⏎': '不是',
});

types(zhuyin, 'symbols show until their tone comes', {
  su: '|ㄋㄧ',
  su3c: '|你ㄏ',
  'su3cl⌫': '|你ㄏ',
  'su3cl3⌫': '|你',
  'su3cl3⎋': '',
  'cc⏎': 'ㄏㄏ',
  a93: '|買',
  a934: '|賣',
});

types(zhuyin, "a syllable's symbols may come in any order", { us3: '|你', 'j5/ jp6': '|中文', sxu3: '|ㄋ裡' });

types(zhuyin, 'a tone that gives no character is refused', { s3: '|ㄋ', s3u3: '|你', 'c c ⏎': 'ㄏㄏ', ji36: '|我' });

types(zhuyin, 'Escape drops unfinished symbols first', { 'su3cl⎋': '|你', 'su3cl⎋⎋': '', 'sc⎋': '' });

types(zhuyin, 'the arrows move a caret, at which keys type and remove', {
  'su3cl3←c': '|你ㄏ好',
  'su3cl3←cp3': '|你很好',
  'su3cl3←cp3⇲a87⏎': '你很好嗎',
  'su3cl3←cp⌫⏎': '你ㄏ好',
  'su3cl3←cp⎋': '|你好',
  'su3cl3←s3': '|你ㄋ好',
  'su3cl3←⌫': '|好',
  'su3cl3⇱⌫': '|你好',
  'su3cl3⇱⌦ji3': '|我好',
  'su3cl3←⌦a87': '|你嗎',
  'su3cl3⌦': '|你好',
  'su3←⌦': '',
});

test('the oldest words are committed when typing at the caret, too', () => {
  const { text, pending } = type(zhuyin, `cl3←${'su3'.repeat(40)}`);
  assert.ok(pending.length < 30);
  assert.equal(text + pending, `${'你'.repeat(40)}好`);
});

test('tones matter', () => {
  assert.ok(allCandidates(zhuyin, 'a83').includes('馬'));
  assert.ok(!allCandidates(zhuyin, 'a83').includes('媽'));
  assert.equal(type(zhuyin, 'a8 ').candidates[0], '媽');
  assert.equal(type(zhuyin, 'a87').candidates[0], '嗎');
});

test('symbols with no tones have candidates to tap', () => {
  assert.equal(zhuyin.choose(type(zhuyin, 'sc').state, 0).commit, '你好');
});

test('Down opens the list, in which digits choose, and the sentence stays pending', () => {
  assert.equal(zhuyin.page(type(zhuyin, 'g4').state).candidates[0].label, undefined);
  const { state, candidates } = type(zhuyin, 'g4↓');
  assert.equal(zhuyin.page(state).candidates[0].label, '1');
  assert.equal(type(zhuyin, 'g4↓3').pending, candidates[2]);
  assert.equal(type(zhuyin, 'g4↓↓⏎⏎').text, candidates[1]);
  assert.equal(type(zhuyin, 'g4↓⎋').pending, candidates[0]);
});

test('arrows go back to correct a character, and that is learnt', async () => {
  const method = await createMethod('zh-TW');
  const digit = type(method, 'su3cl3←←↓').candidates.indexOf('妳') + 1;
  assert.equal(type(method, `su3cl3←←↓${digit}a87⏎`).text, '妳好嗎');
  type(method, `su3cl3←←↓${digit}⏎`, { learns: true });
  assert.equal(type(method, 'su3cl3').pending, '妳好');
});

test('caps show symbols, tones and signs', () => {
  const legends = [...'1qu/-36<'].map((text) => zhuyin.legend(zhuyin.initial, text, {}));
  assert.equal(legends.join(''), 'ㄅㄆㄧㄥㄦˇˊ，');
});

keepsTheContract(zhuyin, [...SYMBOL_KEYS.keys(), ...'  33446677<?']);
