import { expect } from '@open-wc/testing';
import { nameOf, showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';

const focusedCode = (board) => board.shadowRoot.activeElement?.code;

describe('simple-keyboard 907: every cap is named and operable', () => {
  it('gives each cap a role, a name in its language, and a state where it toggles', async () => {
    const { cap, click, codes } = await showBoard('<key-board layout="ru"></key-board>');
    expect(codes('').filter((code) => cap(code).role !== 'button' || !nameOf(cap(code)))).to.eql([]);
    await click('ShiftLeft');
    expect([nameOf(cap('Digit1')), cap('Digit1').closest('[lang]').lang]).to.eql(['восклицательный знак', 'ru']);
    expect(['ShiftLeft', 'CapsLock', 'KeyA'].map((code) => cap(code).ariaPressed)).to.eql(['true', 'false', null]);
  });

  it('marks a name that has fallen back to English', async () => {
    const { cap } = await showBoard('<key-board layout="th"></key-board>');
    expect([nameOf(cap('ShiftLeft')), cap('ShiftLeft').lang]).to.eql(['left shift', 'en']);
  });

  it('is one tab stop, which remembers its cap', async () => {
    const { board, field, page } = await showBoard('<input><key-board></key-board><input>');
    field.focus();
    await pressKeys('Tab ArrowRight Tab');
    expect(document.activeElement).to.equal(page.lastChild);
    await pressKeys('Shift+Tab');
    expect(focusedCode(board)).to.equal('Digit1');
  });

  it('moves between caps by arrows, Home and End', async () => {
    const { board, cap } = await showBoard('<key-board layout="de"></key-board>');
    const visited = [];
    cap('KeyW').focus();
    for (const key of ['ArrowDown', 'ArrowLeft', 'ArrowUp', 'End', 'ArrowDown', 'Home']) {
      await pressKeys(key);
      visited.push(focusedCode(board));
    }
    expect(visited).to.eql(['KeyS', 'KeyA', 'KeyQ', 'Enter', 'ShiftRight', 'ShiftLeft']);
  });

  for (const markup of ['<input>', '<textarea></textarea>', '<div contenteditable></div>']) {
    it(`types by Enter and Space into the ${markup} that was left, and keeps the focus`, async () => {
      const { board, cap, field } = await showBoard(`${markup}<button>Go</button><key-board layout="ru"></key-board>`);
      field.focus();
      cap('KeyF').focus();
      await pressKeys('Enter ArrowRight Space');
      expect([field.value ?? field.textContent, focusedCode(board)]).to.eql(['ап', 'KeyG']);
    });
  }

  for (const [layout, codes, text] of [
    ['de', 'ShiftLeft Equal KeyA', 'à'],
    ['ko', 'KeyR KeyJ KeyS', '건'],
  ]) {
    it(`composes ${text} although the focus goes to and fro`, async () => {
      const { cap, field } = await showBoard(`<input id="f"><key-board layout="${layout}" for="f"></key-board>`);
      for (const code of codes.split(' ')) {
        cap(code).focus();
        await pressKeys('Enter');
      }
      expect(field.value).to.equal(text);
    });
  }

  it('types into the field that was left, where `for` names a whole form', async () => {
    const { cap, page } = await showBoard('<form id="f"><input><input></form><key-board for="f"></key-board>');
    const fields = [...page.querySelectorAll('input')];
    fields[1].focus();
    cap('KeyA').focus();
    await pressKeys('Enter Enter');
    expect(fields.map(({ value }) => value)).to.eql(['', 'aa']);
  });

  it('does not count its own Space and Enter as keys of a lesson', async () => {
    const { board, cap } = await showBoard('<key-board lesson="aa"></key-board>');
    const [mistakes, ends] = [heard(board, 'lesson-mistake', detailOf), heard(board, 'lesson-end', detailOf)];
    cap('KeyA').focus();
    await pressKeys('Space Enter');
    expect([mistakes.length, ends.length]).to.eql([0, 1]);
  });

  it("keeps the focus when a phone's page turns, and offers variants on Alt+Down", async () => {
    const { board, cap, field } = await showBoard('<input id="f"><key-board size="phone" for="f"></key-board>');
    cap('KeyE').focus();
    await pressKeys('Alt+ArrowDown ArrowRight Enter');
    expect([field.value, focusedCode(board)]).to.eql(['è', 'KeyE']);
    cap('Symbols').focus();
    await pressKeys('Enter');
    expect(focusedCode(board)).to.equal('Letters');
  });

  it('is one image, with no stop, when readonly', async () => {
    const { codes, find } = await showBoard('<key-board layout="ru" readonly></key-board>');
    expect(codes(':is([tabindex], [role], [aria-label], [aria-pressed])')).to.eql([]);
    expect(find('[role=img]').ariaLabel).to.equal('Русский keyboard');
  });
});
