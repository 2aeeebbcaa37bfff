import { expect } from '@open-wc/testing';
import { heard } from '../../support/browser/events.js';
import { focused, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

function types(layout, keys, expected, title = `${keys} gives ${expected}`) {
  it(`${title} (${layout})`, async () => {
    const keyboard = await keyboardFor(layout);
    for (const markup of ['<input>', '<div contenteditable></div>']) {
      const field = await focused(markup);
      keyboard.tap(keys);
      expect(valueOf(field), markup).to.equal(expected);
      keyboard.reset();
    }
  });
}

describe('dead keys', () => {
  types('el', 'Semicolon a', 'ά', 'simple-keyboard 1642: an accent and then α give ά');
  types('de', 'Equal Shift+e', 'É');
  types('de', 'Equal x', '´x');
  types('de', 'a AltGr+j c', 'a \u0323c');
  types('de', 'Backquote Space', '^');
  types('de', 'Equal Equal a', '´a');
  types('de', 'a Equal Backspace e', 'ae');
  types('de', 'Equal Escape e', 'e');
  types('de', 'Backquote Equal a', 'ấ');

  it('shows the waiting accent, and drops it when the field is left', async () => {
    const field = await focused('<input><input>');
    const keyboard = await keyboardFor('de');
    keyboard.tap('Equal');
    expect(keyboard.accent).to.equal('´');
    field.nextSibling.focus();
    keyboard.tap('e');
    expect(field.nextSibling.value).to.equal('e');
  });
});

describe('Hangul', () => {
  types('ko', 'r j s', '건', 'simple-keyboard 595: ㄱ ㅓ ㄴ give 건');
  types('ko', 'd k s s u d g k t p d y', '안녕하세요');
  types('ko', 'e k f r l Space r h k 1', '달기 과1');
  types('ko', 'r k e k f r Backspace', '가달');
  types('ko', 'r j s r k Backspace Backspace Backspace s k', '나');
  types('ko', 'r k Lang1 r k Lang1 s', '가rkㄴ');
  types('ko', 'h k r k', 'ㅘ가');
  types('ko', 'r k ArrowLeft ArrowRight s', '가ㄴ');
  types('ko', 'r k r k Control+a s k', '나');

  const interruptions = {
    'a script moves the caret': [(field) => field.setSelectionRange(0, 0), 'ㄴ가'],
    'a script replaces the text': [(field) => (field.value = '다'), '다ㄴ'],
    'the field is left and entered': [(field) => [field.blur(), field.focus()], '가ㄴ'],
  };
  for (const [name, [interrupt, expected]] of Object.entries(interruptions)) {
    it(`ends a syllable when ${name}`, async () => {
      const field = await focused('<input>');
      const keyboard = await keyboardFor('ko');
      keyboard.tap('r k');
      interrupt(field);
      keyboard.tap('s');
      expect(field.value).to.equal(expected);
    });
  }

  it('changes a syllable in one edit, within maxlength', async () => {
    const field = await focused('<input maxlength="1">');
    const values = heard(field, 'input', () => field.value);
    (await keyboardFor('ko')).tap('r j s');
    expect(values).to.deep.equal(['ㄱ', '거', '건']);
  });

  it('leaves nothing selected when the page refuses a change', async () => {
    const field = await focused('<input>');
    field.onbeforeinput = (event) => event.data !== '가';
    (await keyboardFor('ko')).tap('r k 1');
    expect(field.value).to.equal('ㄱ1');
  });
});

describe('kana', () => {
  types('ja', 'n i h o n g o', 'にほんご');
  types('ja', 'k i t t e k y o u Period', 'きってきょう。');
  types('ja', 'p a n Space h o n ArrowLeft', 'ぱん ほん');
  types('ja', 'm a t c h a', 'まっちゃ');
  types('ja', 'n Numpad3 NumpadDecimal Numpad5 NumpadSubtract NumpadDivide', 'ん3.5-/');
  types('ja', 'k y Backspace a', 'か');
  types('ja', 'a KanaMode k o Minus h i Minus KanaMode k a KanaMode', 'あコーヒーka');
});

describe('in a field whose text is Latin', () => {
  for (const [layout, attributes, keys, expected] of [
    ['ja', 'type="number" step="any"', 'Numpad3 NumpadDecimal Numpad5', '3.5'],
    ['ja', 'type="number" step="any"', 'Minus 3 Period 5', '-3.5'],
    ['ja', 'inputmode="decimal"', 'Minus 3 Period 5', '-3.5'],
    ['ja', 'inputmode="none" data-saved-inputmode="numeric"', '1 Minus 2', '1-2'],
    ['fa', 'type="number"', '1 9 0', '190'],
    ['fa', 'type="email"', '4 2', '42'],
    ['bn', 'type="number"', '1 9 0', '190'],
    ['mr', 'type="tel"', '1 9 0', '190'],
    ['ja', 'type="tel"', '0 Minus 3', '0-3'],
    ['ja', 'type="email"', 'a BracketLeft k a Period j p', 'a@ka.jp'],
    ['ko', 'type="url"', 'r k Slash', 'rk/'],
    ['ko', 'type="password"', 'r k Lang1 r k Lang1 Shift+r', 'rkrkR'],
    ['ko', 'autocomplete="current-password"', 'r k', 'rk'],
  ]) {
    it(`no input method acts: ${keys} in ${attributes} (${layout})`, async () => {
      const field = await focused(`<input ${attributes}>`);
      (await keyboardFor(layout)).tap(keys);
      expect(field.value).to.equal(expected);
    });
  }

  it('the next field has its input method again', async () => {
    const field = await focused('<input type="password"><input>');
    (await keyboardFor('ko')).tap('r k Lang1 Tab r k');
    expect(field.nextSibling.value).to.equal('가');
  });
});

describe('under maxlength', () => {
  for (const [layout, most, keys, expected] of [
    ['ja', 2, 's u s h i', 'すし'],
    ['ja', 2, 's u s h i k a', 'すし'],
    ['ja', 1, 'x t s u', 'っ'],
    ['ja', 2, 'a k y a', 'あき'],
    ['ja', 1, 's h Backspace a', 'あ'],
    ['ja', 2, 'a k y Backspace', 'あ'],
    ['ja', 3, 'a s h Backspace a', 'あさ'],
    ['ja', 1, 'a k Backspace i', 'い'],
    ['ja', 1, 'a Control+a s h i', 'し'],
    ['ko', 2, 'r k s k f k', '가나'],
  ]) {
    it(`${keys} gives ${expected}, and never more than ${most}`, async () => {
      const field = await focused(`<input maxlength="${most}">`);
      const lengths = heard(field, 'input', () => field.value.length);
      (await keyboardFor(layout)).tap(keys);
      expect([field.value, Math.max(...lengths)]).to.deep.equal([expected, most]);
    });
  }
});
