import { expect } from '@open-wc/testing';
import { focused, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

const FIELDS = ['<input>', '<input type="email">', '<textarea></textarea>', '<div contenteditable></div>'];

describe('a cancelled edit changes nothing', () => {
  for (const markup of FIELDS) {
    for (const [keys, platform] of [
      ['Backspace', 'linux'],
      ['Control+Backspace', 'linux'],
      ['Control+Delete', 'linux'],
      ['Meta+Backspace', 'mac'],
    ]) {
      it(`${keys} in ${markup}`, async () => {
        const field = await focused(markup);
        const keyboard = await keyboardFor('en', { platform });
        keyboard.tap('a b c d ArrowLeft ArrowLeft');
        field.addEventListener('beforeinput', (event) => event.preventDefault(), { once: true });
        keyboard.tap(`${keys} x`);
        expect(valueOf(field)).to.equal('abxcd');
      });
    }
  }

  it('a selection stays selected', async () => {
    const field = await focused('<input value="one two">');
    field.setSelectionRange(1, 5, 'backward');
    field.onbeforeinput = () => false;
    (await keyboardFor()).tap('Control+Backspace x Delete');
    expect([field.value, field.selectionStart, field.selectionEnd]).to.deep.equal(['one two', 1, 5]);
  });

  it('a syllable that may not grow is not left selected', async () => {
    const field = await focused('<input>');
    const keyboard = await keyboardFor('ko');
    keyboard.tap('r k');
    field.onbeforeinput = () => false;
    keyboard.tap('s');
    expect([field.value, field.selectionStart, field.selectionEnd]).to.deep.equal(['가', 1, 1]);
  });
});
