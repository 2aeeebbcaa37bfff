import { expect } from '@open-wc/testing';
import { loadLayout } from '#lib/layouts/load.js';
import { Remapper } from '#lib/typing/remap.js';
import { showBoard } from '../../support/browser/board.js';
import { afterTest } from '../../support/browser/each-test.js';
import { heard, on } from '../../support/browser/events.js';
import { pressKeys, tapKey } from '../../support/browser/keys.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

async function latchingKeyboard(layout, { remap, ...options } = {}) {
  const keyboard = await keyboardFor(layout, options);
  afterTest(() => keyboard.reset());
  const remapper = new Remapper(keyboard);
  if (remap) on(window, 'keydown', (event) => remapper.take(event), { capture: true });
  return keyboard;
}

describe('a Shift cap and the real keyboard', () => {
  for (const [layout, remap, keys, expected] of [
    ['en', false, 'a b', 'xAb'],
    ['en', false, '1 1', 'x!1'],
    ['ru', false, 'a b', 'xAb'],
    ['ja', false, 'k a', 'xKa'],
    ['en', false, 'Shift+A b', 'xAb'],
    ['en', false, 'Space a', 'x a'],
    ['en', false, 'ArrowLeft a', 'a'],
    ['ru', true, 'a a', 'xФф'],
    ['ru', true, 'ArrowLeft a', 'ф'],
    ['ru', true, 'Backspace a', 'ф'],
  ]) {
    it(`${keys} gives ${expected} (${layout}${remap ? ', remapped' : ''})`, async () => {
      const field = await focused('<input>');
      await pressKeys('x');
      const keyboard = await latchingKeyboard(layout, { remap });
      keyboard.tap('Shift');
      await pressKeys(keys);
      expect([field.value, keyboard.modifiersDown]).to.deep.equal([expected, []]);
    });
  }

  it('tells the page of the key once, with Shift', async () => {
    const field = await focused('<input>');
    (await latchingKeyboard('en')).tap('Shift');
    const keys = heard(field, 'keydown', ({ key, shiftKey }) => [key, shiftKey]);
    await pressKeys('a');
    expect(keys).to.deep.equal([['A', true]]);
  });

  it('sends Tab backwards', async () => {
    const first = await focused('<input><input><input>');
    first.nextSibling.focus();
    (await latchingKeyboard('en')).tap('Shift');
    await pressKeys('Tab');
    expect(document.activeElement === first).to.equal(true);
  });

  it('counts for every key while a finger holds it', async () => {
    const field = await focused('<input>');
    const keyboard = await latchingKeyboard('en');
    keyboard.hold('ShiftLeft');
    await pressKeys('a b');
    keyboard.release('ShiftLeft');
    await pressKeys('c');
    expect(field.value).to.equal('ABc');
  });

  it("leaves a field alone that is not the board's", async () => {
    const other = await focused('<input><input>');
    (await latchingKeyboard('en', { field: () => other.nextSibling })).tap('Shift');
    other.focus();
    await pressKeys('a');
    expect(other.value).to.equal('a');
  });

  it('is not spent by the keys that work the caps', async () => {
    const { field, cap } = await showBoard('<input id="f"><key-board for="f"></key-board>');
    cap('ShiftLeft').focus();
    await pressKeys('Enter ArrowRight Enter');
    expect(field.value).to.equal('Z');
  });

  it('takes no remapped key for a capital after the real Shift has lost its key-up', async () => {
    const field = await focused('<input>');
    const keyboard = await latchingKeyboard('ru', { remap: true });
    keyboard.follow({ code: 'ShiftLeft', key: 'Shift', down: true, event: new KeyboardEvent('keydown') });
    tapKey({ code: 'KeyA', key: 'a' });
    expect(field.value).to.equal('ф');
  });
});

describe('an AltGr cap', () => {
  for (const [from, to, expected] of [
    ['pl', 'en', 'e'],
    ['en', 'pl', 'e'],
    ['pl', 'de', '€'],
  ]) {
    it(`gives ${expected} after a change from ${from} to ${to}`, async () => {
      const field = await focused('<input>');
      const keyboard = await keyboardFor(from);
      keyboard.tap('AltGr');
      keyboard.layout = await loadLayout(to);
      keyboard.tap('e');
      expect(field.value).to.equal(expected);
    });
  }
});
