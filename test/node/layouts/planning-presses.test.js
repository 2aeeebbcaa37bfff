import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assemble } from 'es-hangul';
import { toKana } from 'wanakana';
import { outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { loadMethods } from '#lib/typing/methods/table.js';
import { fingerOf, planNext } from '#lib/typing/plan.js';

for (const tag of ['ko', 'ja']) await loadMethods(await loadLayout(tag));

const spell = ({ presses }) => presses.map(({ modifiers, code }) => [...modifiers, code].join('+')).join(' ');
const typedBy = (layout, { presses }) => presses.map((press) => outputOf(layout, press.code, press).text);
const between = (first, last) =>
  Array.from({ length: last.charCodeAt() - first.charCodeAt() + 1 }, (_, step) =>
    String.fromCharCode(first.charCodeAt() + step),
  );

for (const [id, text, start, presses] of [
  ['en', 'Ask', 'A', 'ShiftRight+KeyA'],
  ['en', 'Joy', 'J', 'ShiftLeft+KeyJ'],
  ['en', ' a', ' ', 'Space'],
  ['en', '\n', '\n', 'Enter'],
  ['en', '<', '<', 'ShiftLeft+Comma'],
  ['de', '@', '@', 'AltRight+KeyQ'],
  ['de', 'É', 'É', 'Equal ShiftRight+KeyE'],
  ['de', '^', '^', 'Backquote Space'],
  ['fr', 'é', 'é', 'Digit2'],
  ['el', 'ά', 'ά', 'Semicolon KeyA'],
  ['ar', 'لام', 'لا', 'KeyB'],
  ['ko', '과일', '과', 'KeyR KeyH KeyK'],
  ['ko', 'Ok', 'O', 'ShiftLeft+KeyO'],
  ['ja', 'きゃく', 'きゃ', 'KeyK KeyY KeyA'],
  ['ja', 'ット', 'ット', 'KeyT KeyT KeyO'],
]) {
  test(`${JSON.stringify(text)} on ${id} starts with ${presses}`, async () => {
    const plan = planNext(await loadLayout(id), text);
    assert.deepEqual([plan.text, spell(plan)], [start, presses]);
  });
}

test('there is no plan for what a layout cannot type', async () => {
  for (const id of ['en', 'ko', 'ja']) {
    for (const text of ['', 'ж', '漢']) assert.equal(planNext(await loadLayout(id), text), undefined);
  }
});

test('a plan says which script an input method must be in', async () => {
  const japanese = await loadLayout('ja');
  const scripts = ['か', 'カ', 'ー', 'k', ',', '1'].map((text) => planNext(japanese, text).script);
  assert.deepEqual(scripts, ['hiragana', 'katakana', 'kana', 'latin', 'latin', undefined]);
});

test('the keys for each Hangul syllable assemble into it', async () => {
  const korean = await loadLayout('ko');
  for (const syllable of between('가', '힣'))
    assert.equal(assemble(typedBy(korean, planNext(korean, syllable))), syllable);
});

test('the romaji for each kana converts into it', async () => {
  const japanese = await loadLayout('ja');
  const obsolete = 'ゎゐゑ';
  const kana = between('ぁ', 'ゔ').filter((one) => !obsolete.includes(one));
  for (const text of [...kana, 'しょ', 'ぢゃ', 'っちゃ', 'っぱ', ...'ー、。']) {
    assert.equal(toKana(typedBy(japanese, planNext(japanese, text)).join(''), { IMEMode: true }), text);
  }
});

test('fingers follow the columns of touch typing', () => {
  const codes = ['Digit1', 'KeyS', 'KeyC', 'KeyT', 'Digit6', 'Comma', 'KeyO', 'Quote', 'Space'];
  assert.equal(
    codes.map(fingerOf).join(' '),
    'left-little left-ring left-middle left-index right-index right-middle right-ring right-little right-thumb',
  );
});
