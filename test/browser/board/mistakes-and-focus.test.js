import { expect, oneEvent } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';
import { warningsOf } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';

describe('a board', () => {
  it('whose `for` names nothing says so, and types into no other field', async () => {
    const { field, click } = await showBoard('<input><key-board for="nope"></key-board>');
    field.focus();
    const warnings = await warningsOf(() => click('KeyA KeyB'));
    expect([field.value, warnings.length]).to.eql(['', 1]);
    expect(warnings[0]).to.contain('"nope"');
  });

  it('takes keywords in any case, and warns of an unknown one', async () => {
    const { board, cap } = await showBoard('<key-board size="FULL"></key-board>');
    expect(cap('Numpad1').code).to.equal('Numpad1');
    const warnings = await warningsOf(() => (board.setAttribute('size', 'huge'), board.ready));
    expect(warnings.join()).to.contain('The size "huge" is none of');
  });

  it('goes back to the caret of an editable element that the focus has left', async () => {
    const { page, field, click } = await showBoard(
      '<p id="text" contenteditable>abc</p><input><key-board for="text"></key-board>',
    );
    field.focus();
    setTimeout(() => getSelection().collapse(field.firstChild, 2));
    while (getSelection().anchorOffset !== 2) await oneEvent(document, 'selectionchange');
    page.querySelector('input').focus();
    await click('KeyX');
    expect(field.textContent).to.equal('abxc');
  });

  it('remaps the real keyboard in a frame', async () => {
    const { page } = await showBoard('<key-board layout="ru" for="frame" remap></key-board>');
    const frame = Object.assign(document.createElement('iframe'), { id: 'frame', srcdoc: '<input>' });
    setTimeout(() => page.append(frame));
    await oneEvent(frame, 'load');
    const input = frame.contentDocument.querySelector('input');
    input.focus();
    await pressKeys('d');
    window.focus();
    expect(input.value).to.equal('в');
  });
});

describe('an inline cap', () => {
  it('follows the leader, and drops its own keys once its command has none', async () => {
    const { page } = await showBoard(
      '<i data-hotkey="s" data-hotkey-command="save"></i><key-cap keys="<leader> g"></key-cap><key-cap command="save" keys="s"></key-cap>',
    );
    const caps = [...page.querySelectorAll('key-cap')];
    hotkeys.configure({ aliases: { leader: 'space' } });
    hotkeys.keymap.set('save', null);
    await Promise.all(caps.map((cap) => cap.updateComplete));
    expect(caps.map(({ shadowRoot }) => [...shadowRoot.querySelectorAll('kbd')].map((key) => key.textContent))).to.eql([
      ['Space', 'G'],
      [],
    ]);
  });
});
