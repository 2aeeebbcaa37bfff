import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { focusIn } from '#lib/dom/field.js';
import { changes, choices, importFile, message, operate, says } from '../../support/browser/editor.js';
import { help, inHelp, openHelp } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { show } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

const PAGE = `<button data-hotkey="s" data-hotkey-command="star">Star</button>
  <button data-hotkey="o" data-hotkey-command="open">Open</button>
  <button data-hotkey="x" data-hotkey-command="go">Go</button>
  <button data-hotkey="q" data-hotkey-command="quit" data-hotkey-locked>Quit</button>`;

/** The visitor has moved one command already. */
async function showEditable() {
  await show(`${PAGE}<hotkey-help editable></hotkey-help>`);
  await openHelp();
  hotkeys.keymap.set('go', 'y');
}

describe('an import', () => {
  it('keeps what its file doesn’t mention, and can be undone', async () => {
    await showEditable();
    hotkeys.keymap.singleKeys = false;
    importFile({ commands: { star: 'alt+j', bold: 'mod+b' } });
    await says('have been imported');
    expect([changes(), hotkeys.keymap.singleKeys]).to.eql([{ go: 'y', star: 'alt+j', bold: 'mod+b' }, false]);
    await operate('Undo');
    await says('has been undone');
    expect([changes(), hotkeys.keymap.singleKeys]).to.eql([{ go: 'y' }, false]);
    expect([choices(), focusIn(document)]).to.eql([[], inHelp('.editor-bar p')]);
  });

  it('asks before it takes another page’s file, which erases nothing', async () => {
    await showEditable();
    importFile({ commands: { bold: 'mod+b' } });
    await says('This file has none of this page’s commands.');
    expect([choices(), changes()]).to.eql([['Use anyway', 'Cancel'], { go: 'y' }]);
    await operate('Use anyway');
    expect(changes()).to.eql({ go: 'y', bold: 'mod+b' });
  });

  const OBJECTIONS = [
    [{ star: 'o' }, 'O is already used by Open.', ['Replace']],
    [{ star: 'y' }, 'Y is already used by Go.', ['Replace']],
    [{ star: 'z', open: 'z' }, 'Z is already used by Star.', ['Import the rest', 'Replace']],
    [{ star: 'o i' }, 'O is already used by Open.', ['Replace', 'Use anyway']],
    [{ star: 'q' }, 'Q is already used by Quit. The keys of Quit can’t be changed.', []],
    [{ quit: 'z', star: 'a' }, 'The keys of Quit can’t be changed.', ['Import the rest']],
    [{ star: 'ctrl+t' }, 'The browser or the system may keep Ctrl+T for itself.', ['Use anyway']],
    [{ star: 'tab' }, 'Tab is needed to get around the page.', ['Use anyway']],
  ];
  for (const [commands, objection, offered] of OBJECTIONS) {
    it(`asks about ${JSON.stringify(commands)}`, async () => {
      await showEditable();
      importFile({ commands });
      await says(objection);
      expect([message(), choices(), changes()]).to.eql([objection, [...offered, 'Cancel'], { go: 'y' }]);
    });
  }

  it('says whom Replace has left with no keys', async () => {
    await showEditable();
    importFile({ commands: { star: 'o' } });
    await says('already used');
    await operate('Replace');
    await says('The shortcuts have been imported. Open has no keys now.');
    expect(changes()).to.eql({ go: 'y', star: 'o', open: null });
  });

  it('can leave out what met an obstacle', async () => {
    await showEditable();
    importFile({ commands: { quit: 'z', star: 'a', open: 'y' } });
    await says('can’t be changed');
    await operate('Import the rest');
    expect(changes()).to.eql({ go: 'y', star: 'a' });
  });
});

describe('Undo', () => {
  it('brings back all that Reset all took, also after help has been closed', async () => {
    await showEditable();
    hotkeys.keymap.set('of another page', 'z');
    hotkeys.keymap.singleKeys = false;
    const before = hotkeys.keymap.changes;
    await operate('Reset all');
    await operate('Reset all');
    await pressKeys('Escape');
    await until(() => !inHelp('.panel'));
    await help().show();
    await operate('Undo');
    expect(JSON.parse(localStorage.getItem('keyboard-elements:keymap'))).to.eql(before);
    expect(inHelp('[type=checkbox]').checked).to.equal(false);
  });

  it('goes back a step at a time', async () => {
    await showEditable();
    await operate('Reset all');
    await operate('Remove S from Star');
    await operate('Undo');
    expect(changes()).to.eql({});
    await operate('Undo');
    expect(changes()).to.eql({ go: 'y' });
  });

  it('is not offered where it would erase a change that was made elsewhere', async () => {
    await showEditable();
    await operate('Reset all');
    await until(() => choices().includes('Undo'));
    hotkeys.keymap.set('star', 'z');
    await until(() => !choices().length);
  });
});
