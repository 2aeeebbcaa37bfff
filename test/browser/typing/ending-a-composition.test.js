import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { clickOn } from '../../support/browser/mouse.js';
import { attachShadow, byId, focused, show, valueOf } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';
import { until } from '../../support/until.js';

const FIELDS = ['<input>', '<textarea></textarea>', '<div contenteditable></div>'];

const selectedIn = (field) => field.value?.slice(field.selectionStart, field.selectionEnd) ?? String(getSelection());

describe('undo', () => {
  for (const markup of FIELDS) {
    for (const [layout, keys] of [
      ['ko', 'g k s r m f'],
      ['ko', 'r k s Backspace'],
      ['ja', 'k a k y o'],
      ['vi+telex', 'v i e e t j'],
    ]) {
      it(`leaves nothing selected at any step back from ${keys} in ${markup}`, async () => {
        const field = await focused(markup);
        const keyboard = await keyboardFor(layout);
        keyboard.tap(keys);
        for (const step of keys.split(' ').keys()) {
          keyboard.tap('Control+z');
          expect(selectedIn(field), `step ${step}`).to.equal('');
        }
      });
    }

    it(`by a script or a menu leaves nothing selected in ${markup}`, async () => {
      const field = await focused(markup);
      (await keyboardFor('ko')).tap('g k s r m f');
      document.execCommand('undo');
      await until(() => valueOf(field) !== '한글' && !selectedIn(field));
    });
  }

  it('brings back a selection that the visitor made', async () => {
    const field = await focused('<input>');
    (await keyboardFor('ko')).tap('g k s r m f Control+a 1 Control+z');
    expect(selectedIn(field)).to.equal('한글');
  });
});

describe('a last n', () => {
  const ways = {
    'a click': () => clickOn(byId('next')),
    'the real Tab': () => pressKeys('Tab'),
    'the Tab cap': (keyboard) => keyboard.tap('Tab'),
    'a script': () => byId('next').focus(),
  };
  for (const [way, leave] of Object.entries(ways)) {
    for (const markup of FIELDS) {
      it(`becomes ん when ${way} leaves ${markup}`, async () => {
        const field = await focused(`${markup}<input id="next">`);
        const read = heard(field, 'change', () => field.value);
        const keyboard = await keyboardFor('ja');
        keyboard.tap('h o n');
        await leave(keyboard);
        expect([valueOf(field), document.activeElement.id]).to.deep.equal(['ほん', 'next']);
        expect(read).to.deep.equal(field.isContentEditable ? [] : ['ほん']);
        await pressKeys('x');
        expect(byId('next').value).to.equal('x');
      });
    }
  }

  it('is ん for the listeners of a field in a shadow root', async () => {
    const field = attachShadow(await show(''), '<input>').firstChild;
    field.focus();
    const read = heard(field, 'change blur', () => field.value);
    (await keyboardFor('ja')).tap('h o n');
    field.blur();
    expect(read).to.deep.equal(['ほん', 'ほん']);
  });

  it('is ん in a form that a script submits', async () => {
    const field = await focused('<form onsubmit="return false"><input></form>');
    const read = heard(field.form, 'submit', () => field.value);
    (await keyboardFor('ja')).tap('h o n');
    field.form.requestSubmit();
    expect(read).to.deep.equal(['ほん']);
  });

  it('stays out of a text that a script has replaced', async () => {
    const field = await focused('<input>');
    (await keyboardFor('ja')).tap('h o n');
    field.value = '';
    field.blur();
    expect(field.value).to.equal('');
  });

  it('waits while a keyboard user is on the caps, until they leave', async () => {
    const { field, cap } = await showBoard(
      '<input id="f"><key-board layout="ja" for="f"></key-board><input id="next">',
    );
    for (const code of ['KeyN', 'KeyA', 'KeyN']) {
      cap(code).focus();
      await pressKeys('Enter');
    }
    expect(field.value).to.equal('なn');
    await pressKeys('Tab');
    expect([field.value, document.activeElement.id]).to.deep.equal(['なん', 'next']);
  });

  it('waits through clicks on a board in a closed shadow root', async () => {
    const { field, board, cap } = await showBoard('<input><p id="host"></p><key-board layout="ja"></key-board>');
    byId('host').attachShadow({ mode: 'closed' }).append(board);
    await board.ready;
    field.focus();
    for (const code of ['KeyN', 'KeyA']) await clickOn(cap(code));
    expect(field.value).to.equal('な');
  });
});

it('each edit of a composition sends one textInput, with the text that goes in', async () => {
  const field = await focused('<input>');
  const texts = heard(field, 'textInput', ({ data }) => data);
  (await keyboardFor('ko')).tap('r k s k Backspace Backspace');
  expect(texts).to.deep.equal(['ㄱ', '가', '간', '가나', 'ㄴ']);
});
