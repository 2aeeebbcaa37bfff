import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { showBoard } from '../../support/browser/board.js';
import { detailOf, heard } from '../../support/browser/events.js';
import { pressKeys } from '../../support/browser/keys.js';

describe('pressing a cap', () => {
  it('focuses the `for` field and types at once', async () => {
    const { cap, field } = await showBoard('<input id="f"><key-board layout="ru" for="f"></key-board>');
    for (const code of ['ShiftLeft', 'KeyL', 'KeyF']) cap(code).click();
    expect([field.value, document.activeElement]).to.eql(['Да', field]);
  });

  it('announces the press, which the page may cancel', async () => {
    const { board, click, field } = await showBoard('<input id="f"><key-board layout="ru" for="f"></key-board>');
    const presses = heard(board, 'key-press', detailOf);
    board.addEventListener('key-press', (event) => event.detail.code === 'KeyF' && event.preventDefault());
    await click('KeyD KeyF');
    expect(presses[0]).to.eql({ code: 'KeyD', text: 'в' });
    expect(field.value).to.equal('в');
  });

  it('fires a shortcut in place of typing', async () => {
    const { click, field } = await showBoard('<input id="f"><key-board layout="ru" for="f"></key-board>');
    let fired = 0;
    const binding = hotkeys.bind('ctrl+d', () => void fired++);
    await click('ControlLeft KeyD');
    binding.unbind();
    expect([fired, field.value]).to.eql([1, '']);
  });

  it('does nothing on a readonly board', async () => {
    const { click, field } = await showBoard('<input id="f"><key-board readonly for="f"></key-board>');
    await click('KeyD');
    expect(field.value).to.equal('');
  });

  it("turns a phone's pages", async () => {
    const { click, field, find } = await showBoard('<input id="f"><key-board size="phone" for="f"></key-board>');
    await click('KeyA Symbols');
    find('[aria-label="at sign"]').click();
    await click('Letters');
    await click('KeyB');
    expect(field.value).to.equal('a@b');
  });

  it('remaps the real keyboard until its switch is turned off, or the board is removed', async () => {
    const { board, field, find } = await showBoard('<input><key-board layout="ru" remap></key-board>');
    const typeAfter = async (action) => {
      action();
      await board.ready;
      await pressKeys('d');
    };
    await typeAfter(() => field.focus());
    await typeAfter(() => find('[part=remap]').click());
    expect(find('[part=remap]').ariaChecked).to.equal('false');
    await typeAfter(() => find('[part=remap]').click());
    await typeAfter(() => board.remove());
    expect(field.value).to.equal('вdвd');
  });

  it('lets go of a latched modifier when the board is removed', async () => {
    const { board, click } = await showBoard('<key-board></key-board>');
    await click('ShiftLeft');
    expect(hotkeys.held).to.have.length(1);
    board.remove();
    expect(hotkeys.held).to.eql([]);
  });
});
