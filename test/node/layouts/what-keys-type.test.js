import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chainsDead, composeDead, keyOf, outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';

const levelOf = (modifiers) => Object.fromEntries(modifiers.map((modifier) => [modifier, true]));

for (const [id, press, expected] of [
  ['en', 'KeyA', 'a'],
  ['en', 'capsLock+KeyA', 'A'],
  ['en', 'capsLock+shift+KeyA', 'a'],
  ['en', 'capsLock+Digit1', '1'],
  ['ru', 'shift+Digit3', '№'],
  ['ru', 'altGr+Digit8', '8'],
  ['de', 'altGr+KeyQ', '@'],
  ['de', 'shift+altGr+KeyA', 'Æ'],
  ['de', 'capsLock+Minus', 'ẞ'],
  ['de', 'capsLock+shift+Minus', '?'],
  ['de', 'Equal', 'Dead'],
  ['de', 'AltRight', 'AltGraph'],
  ['de', 'numLock+NumpadDecimal', ','],
  ['de', 'NumpadDecimal', 'Delete'],
  ['fr', 'capsLock+Digit2', 'É'],
  ['tr', 'capsLock+Quote', 'İ'],
  ['tr', 'capsLock+KeyI', 'I'],
  ['el', 'capsLock+KeyW', 'Σ'],
  ['ka', 'capsLock+KeyA', 'ა'],
  ['ar', 'KeyB', 'لا'],
  ['km', 'shift+KeyA', 'ាំ'],
  ['vi', 'altGr+Digit1', '1'],
  ['ko', 'shift+KeyR', 'ㄲ'],
  ['ko', 'capsLock+KeyR', 'ㄱ'],
  ['xkb:us(dvorak)', 'KeyS', 'o'],
  ['en', 'Space', ' '],
  ['en', 'numLock+Numpad7', '7'],
  ['en', 'Numpad7', 'Home'],
  ['en', 'NumpadDecimal', 'Delete'],
  ['en', 'NumpadAdd', '+'],
  ['en', 'NumpadEnter', 'Enter'],
  ['en', 'AltRight', 'Alt'],
  ['en', 'ArrowLeft', 'ArrowLeft'],
  ['ar', 'altGr+KeyQ', 'Unidentified'],
]) {
  test(`${press} on ${id} is ${expected}`, async () => {
    const [code, ...modifiers] = press.split('+').reverse();
    assert.equal(keyOf(await loadLayout(id), code, levelOf(modifiers)), expected);
  });
}

for (const [id, accent, text, expected] of [
  ['fr', '^', 'e', 'ê'],
  ['de', '´', ' ', "'"],
  ['de', '´', '´', '´'],
  ['de', '^', '2', '²'],
  ['de', '´', 'x', undefined],
  ['de', '´^', 'a', 'ấ'],
  ['es', '´', 'c', 'ć'],
  ['pt-BR', '´', 'c', 'ç'],
  ['el', '´', 'α', 'ά'],
  ['el', '´¨', 'ι', 'ΐ'],
  ['el', '¨´', 'ι', 'ΐ'],
  ['am', 'ኡ', 'ለ', 'ሉ'],
  ['de', 'constructor', 'a', undefined],
]) {
  test(`${accent} then "${text}" on ${id} gives ${expected}`, async () => {
    assert.equal(composeDead(await loadLayout(id), accent, text), expected);
  });
}

test('only accents that can stack wait together', async () => {
  const german = await loadLayout('de');
  assert.equal(chainsDead(german, '´', '^'), true);
  assert.equal(chainsDead(german, '´', '´'), false);
});

test('the built-in English types what xkb does', async () => {
  const [builtIn, generated] = await Promise.all([loadLayout('en'), loadLayout('xkb:us')]);
  for (const code of Object.keys(generated.keys)) {
    for (const level of [{}, { shift: true }, { capsLock: true }]) {
      assert.deepEqual(outputOf(builtIn, code, level), outputOf(generated, code, level), code);
    }
  }
});
