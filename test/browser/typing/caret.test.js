import { expect } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { focused, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

describe('the caret', () => {
  it('simple-keyboard 49: a number field takes -2.5, and is never emptied on the way', async () => {
    const field = await focused('<input type="number">');
    const values = heard(field, 'input', () => field.value);
    (await keyboardFor()).tap('Minus 2 Period 5');
    expect(values).to.include('-2');
    expect(field.value).to.equal('-2.5');
  });

  it('gives a number field a point for the decimal comma of a number pad', async () => {
    const field = await focused('<input type="number">');
    (await keyboardFor('de')).tap('Numpad2 NumpadDecimal Numpad5');
    expect(field.value).to.equal('2.5');
  });

  it('react-simple-keyboard 1176: inserts in the middle of an email field', async () => {
    const field = await focused('<input type="email" value="ac@d.e">');
    await pressKeys('Home ArrowRight');
    const inputs = heard(field, 'input', (event) => event.data);
    (await keyboardFor()).tap('b ArrowRight x');
    expect(field.value).to.equal('abcx@d.e');
    expect(inputs).to.deep.equal(['b', 'x']);
  });

  it('react-simple-keyboard 1916: stays at the end when a mask adds a separator', async () => {
    const field = await focused('<input>');
    field.oninput = () => (field.value = Number(field.value.replaceAll('.', '')).toLocaleString('de'));
    (await keyboardFor()).tap('1 2 3 4 5');
    expect([field.value, field.selectionStart]).to.deep.equal(['12.345', 6]);
  });

  it('simple-keyboard 1788: inserts at the start of Hebrew text, with no direction marks', async () => {
    const field = await focused('<input dir="rtl" value="לום">');
    field.setSelectionRange(0, 0);
    const keyboard = await keyboardFor('he');
    keyboard.tap('a');
    expect(field.value).to.equal('שלום');
    keyboard.tap('ArrowLeft');
    expect(field.selectionStart).to.equal(2);
  });

  it('moves by word with Option and by line with Command on a Mac', async () => {
    const field = await focused('<input>');
    (await keyboardFor('en', { platform: 'mac' })).tap('a Space b c Alt+ArrowLeft x Meta+ArrowLeft y');
    expect(field.value).to.equal('ya xbc');
  });

  for (const markup of ['<input>', '<input type="number">', '<textarea></textarea>', '<p contenteditable></p>']) {
    it(`undoes and redoes in ${markup}`, async () => {
      const field = await focused(markup);
      const keyboard = await keyboardFor();
      const after = (keys) => (keyboard.tap(keys), valueOf(field));
      const steps = ['1 2 Control+a Delete', 'Control+z', 'Control+Shift+z', 'Control+z', 'Control+y'];
      expect(steps.map(after)).to.deep.equal(['', '12', '', '12', '']);
    });
  }

  it('selects all and undoes by position on a Russian layout', async () => {
    const field = await focused('<input>');
    const keyboard = await keyboardFor('ru');
    keyboard.tap('l f Control+a Backspace');
    expect(field.value).to.equal('');
    keyboard.tap('Control+z');
    expect(field.value).to.equal('да');
  });

  it('tells a rich editor the range that each edit replaces', async () => {
    const field = await focused('<div contenteditable>ab👍🏽กิ</div>');
    const keyboard = await keyboardFor();
    keyboard.tap('End');
    const sizes = heard(field, 'beforeinput', (event) =>
      event.getTargetRanges().map((r) => r.endOffset - r.startOffset),
    );
    field.onbeforeinput = () => false;
    keyboard.tap('Backspace ArrowLeft Backspace x Shift+ArrowLeft x');
    expect(sizes).to.deep.equal([[1], [4], [0], [4]]);
  });
});
