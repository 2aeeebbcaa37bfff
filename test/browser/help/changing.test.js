import { expect } from '@open-wc/testing';
import { focusIn } from '#lib/dom/field.js';
import { capOf, notesOn } from '../../support/browser/board.js';
import { changes, choices, operate, record, says } from '../../support/browser/editor.js';
import { help, inHelp, openHelp } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { show, textOf } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const PAGE = `<button id="star" data-hotkey="s">Star</button><button id="open" data-hotkey="o, g i" data-hotkey-command="open">Open</button>
  <button data-hotkey="q" data-hotkey-locked>Quit</button>`;

async function showEditable(attributes = '') {
  await show(`${PAGE}<hotkey-help editable ${attributes}></hotkey-help>`);
  await openHelp();
}

describe('editable help', () => {
  it('with no ids and no storage key, records, adds, removes and resets', async () => {
    await showEditable();
    await operate('Change S for Star', 'Alt+j');
    await says('Star is now on Alt+J.');
    expect(JSON.parse(localStorage.getItem('keyboard-elements:keymap'))).to.eql({
      version: 1,
      commands: { s: 'alt+j' },
    });
    await operate('Add keys for Star', 'z z');
    await says('Alt+J, Z Z');
    await operate('Remove G I from Open');
    await says('Open is now on O.');
    expect(focusIn(document).title).to.equal('Add keys for Open');
    expect(changes()).to.eql({ s: 'alt+j, z z', open: 'o' });
    await operate('Reset Open');
    expect(changes()).to.eql({ s: 'alt+j, z z' });
    await pressKeys('Escape');
    expect((await clickedBy('s Alt+j')).filter((id) => id === 'star').length).to.equal(1);
  });

  it('asks about a conflict before saving, and Escape backs out without closing', async () => {
    await showEditable();
    await operate('Change S for Star', 'o');
    await says('O is already used by Open.');
    expect([choices(), textOf(focusIn(document))]).to.eql([['Swap', 'Replace', 'Cancel'], 'Swap']);
    await pressKeys('Escape');
    await until(() => !choices().length);
    expect([changes(), inHelp('dialog').open, focusIn(document).title]).to.eql([{}, true, 'Change S for Star']);
    await record('Enter o');
    await says('already used');
    await operate('Replace');
    expect(changes()).to.eql({ s: 'o', open: 'g i' });
    await operate('Reset Open');
    await says('O is already used by Star.');
  });

  const OBJECTIONS = [
    ['a locked command’s keys', 'q', 'The keys of Quit can’t be changed.', ['Cancel']],
    ['blocked keys', 'Alt+b', 'Alt+B can’t be used on this page.', ['Cancel']],
    ['the start of a sequence', 'g', 'G I is already used by Open.', ['Swap', 'Replace', 'Use anyway', 'Cancel']],
  ];
  for (const [title, keys, objection, offered] of OBJECTIONS) {
    it(`objects to ${title}`, async () => {
      await showEditable('blocked="alt+b"');
      await operate('Change S for Star', keys);
      await says(objection);
      expect([choices(), changes()]).to.eql([offered, {}]);
    });
  }

  it('moves a command on the board by keyboard alone, and warns of a reserved chord', async () => {
    await showEditable();
    const board = inHelp('key-board');
    capOf(board, 'KeyS').focus();
    await pressKeys('Enter ArrowRight Enter');
    await says('Star is now on D.');
    await pressKeys('Enter');
    capOf(board, 'ControlLeft').focus();
    await pressKeys('Enter');
    capOf(board, 'KeyT').focus();
    await pressKeys('Enter');
    await says('may keep Ctrl+T');
    expect(changes()).to.eql({ s: 'd' });
    await operate('Use anyway');
    expect(changes()).to.eql({ s: 'ctrl+t' });
  });

  describe('the first key of sequences', () => {
    async function chooseCaps(markup, ...codes) {
      await show(`${PAGE}<button data-hotkey="g t">Trash</button>${markup}<hotkey-help editable></hotkey-help>`);
      await openHelp();
      for (const code of codes) {
        await inHelp('key-board').ready;
        capOf(inHelp('key-board'), code).focus();
        await pressKeys('Enter');
      }
    }

    it('moves all that begins with it, also what is off for now', async () => {
      await chooseCaps('<button data-hotkey="g d" disabled>Drafts</button>', 'KeyG', 'KeyH');
      await says('Everything that starts with G is now on H.');
      expect(changes()).to.eql({ open: 'o, h i', 'g t': 'h t', 'g d': 'h d' });
      expect(await notesOn(inHelp('key-board'))).to.have.keys('KeyH', 'KeyO', 'KeyQ', 'KeyS');
    });

    it('swaps with a command that is in the way', async () => {
      await chooseCaps('', 'KeyG', 'KeyS');
      await says('S is already used by Star.');
      await operate('Swap');
      expect(changes()).to.eql({ open: 'o, s i', 'g t': 's t', s: 'g' });
    });

    it('shows the next steps, one of which can be moved alone', async () => {
      await chooseCaps('', 'KeyG', 'KeyT', 'KeyX');
      await says('Trash is now on G X.');
      expect(changes()).to.eql({ 'g t': 'g x' });
    });

    it('stays if one of them is locked', async () => {
      await chooseCaps('<button data-hotkey="g h" data-hotkey-locked>Home</button>', 'KeyG');
      await says('The keys of Home can’t be changed.');
      expect(choices()).to.eql([]);
    });
  });

  it('turns single characters off, and leaves a way back', async () => {
    await showEditable();
    inHelp('[type=checkbox]').focus();
    await pressKeys('Space Escape');
    await until(() => !inHelp('.panel'));
    expect((await clickedBy('s o')).filter(Boolean)).to.eql([]);
    await openHelp('Control+/');
    help().close();
    inHelp('.opener').click();
    await until(() => inHelp('dialog[open]'));
  });

  it('says when changes won’t last', async () => {
    await showEditable();
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => expect.fail('full');
    try {
      await operate('Remove S from Star');
      await says('they won’t last');
    } finally {
      Storage.prototype.setItem = setItem;
    }
  });
});

describe('<key-board hotkeys editable>', () => {
  it('moves commands with no help on the page', async () => {
    const board = (await show(`${PAGE}<key-board hotkeys editable></key-board>`)).lastElementChild;
    for (const code of ['KeyS', 'KeyO']) {
      await board.ready;
      capOf(board, code).click();
    }
    await board.ready;
    board.shadowRoot.querySelector('.editor-bar button').click();
    expect(await notesOn(board)).to.include({ KeyS: 'Open', KeyO: 'Star' });
    await expect(board).to.be.accessible();
  });
});
