import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { on } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';
import { show } from '../../support/browser/page.js';
import { isOpen, openIn, popUpIn } from '../../support/browser/pop-up.js';

const isOnCaps = (board) => board.shadowRoot.activeElement?.localName === 'key-cap';

async function focusInline(markup) {
  const { page, board } = await showBoard(markup);
  const field = page.querySelector('#f');
  field.focus();
  await board.ready;
  return { page, board, field };
}

async function focusForPopUp(markup) {
  const field = (await show(markup)).querySelector('#f');
  field.focus();
  return { field, ...(await popUpIn()) };
}

const BOARDS = {
  'the pop-up': (field) => focusForPopUp(field.replace('id="f"', 'id="f" data-key-board')),
  'an inline board': (field) => focusInline(`${field}<key-board></key-board>`),
  'a board with for': (field) => focusInline(`${field}<key-board for="f"></key-board>`),
};

for (const [name, focus] of Object.entries(BOARDS)) {
  describe(`arrows and OK alone, with ${name}`, () => {
    it('lead onto the caps, type, and lead back', async () => {
      const { field, board } = await focus('<input id="f">');
      await pressKeys('ArrowDown ArrowRight Enter ArrowRight ArrowDown Enter');
      expect([field.value, isOnCaps(board)]).to.eql(['1q', true]);
      await pressKeys('ArrowUp ArrowUp');
      expect(document.activeElement).to.equal(field);
    });

    it('move the caret for as long as there is text to move in', async () => {
      const { field, board } = await focus('<textarea id="f">a\nb</textarea>');
      field.setSelectionRange(1, 1);
      await pressKeys('ArrowLeft ArrowRight ArrowDown');
      expect([field.selectionStart, isOnCaps(board)]).to.eql([3, false]);
      await pressKeys('ArrowDown');
      expect(isOnCaps(board)).to.equal(true);
    });

    it('come back to an editor’s caret', async () => {
      const { field, board } = await focus('<div id="f" contenteditable><div>a</div><div>b</div></div>');
      getSelection().collapse(field.firstChild.firstChild, 1);
      await pressKeys('ArrowDown');
      expect(isOnCaps(board)).to.equal(false);
      await pressKeys('ArrowDown ArrowRight Enter ArrowUp c');
      expect(field.textContent).to.equal('ab1c');
    });

    it('still step a number, whose way out is past its end', async () => {
      const { field, board } = await focus('<input id="f" type="number">');
      await pressKeys('5 ArrowDown');
      expect([field.value, isOnCaps(board)]).to.eql(['4', false]);
      await pressKeys('End ArrowLeft ArrowRight');
      expect(isOnCaps(board)).to.equal(false);
      await pressKeys('ArrowRight');
      expect(isOnCaps(board)).to.equal(true);
    });

    it('leave Down to a page that uses it', async () => {
      const { field, board } = await focus('<input id="f">');
      on(field, 'keydown', (event) => event.preventDefault());
      await pressKeys('ArrowDown');
      expect(isOnCaps(board)).to.equal(false);
    });

    it('lose no letter of someone who types on', async () => {
      const { field } = await focus('<input id="f">');
      await pressKeys('a ArrowDown b c');
      expect(field.value).to.equal('abc');
    });
  });
}

describe('arrows and OK alone', () => {
  it('reach the switcher', async () => {
    const { field, board } = await openIn('<input data-key-board data-key-board-layouts="en el">');
    await pressKeys('ArrowDown ArrowUp ArrowRight Enter');
    await board.ready;
    await pressKeys('ArrowDown ArrowDown ArrowRight ArrowRight Enter');
    expect(field.value).to.equal('ς');
  });

  it('reach the pop-up’s own buttons, below the last row', async () => {
    const { field } = await openIn('<input data-key-board type="tel">');
    await pressKeys('ArrowDown ArrowDown ArrowDown ArrowDown ArrowDown ArrowRight Enter');
    expect([isOpen(), document.activeElement === field]).to.eql([false, true]);
  });

  it('open a pop-up again that has been closed', async () => {
    const { field } = await openIn('<input data-key-board>');
    await pressKeys('Escape a ArrowLeft');
    expect(isOpen()).to.equal(false);
    await pressKeys('ArrowDown');
    await popUpIn();
    expect(document.activeElement).to.equal(field);
  });

  it('follow a bar that runs from the right', async () => {
    const { field, board } = await focusInline('<input id="f"><key-board characters="א ב ג"></key-board>');
    const [first, second] = board.shadowRoot.querySelectorAll('key-cap');
    await pressKeys('ArrowDown ArrowLeft Enter');
    expect([field.value, second.offsetLeft < first.offsetLeft]).to.eql(['ב', true]);
  });

  it('go up to a board that is above its field, and down again', async () => {
    const { field, board } = await focusInline('<key-board for="f" characters="á é"></key-board><input id="f">');
    await pressKeys('ArrowUp ArrowRight Enter');
    expect([field.value, isOnCaps(board)]).to.eql(['é', true]);
    await pressKeys('ArrowDown');
    expect(document.activeElement).to.equal(field);
  });
});
