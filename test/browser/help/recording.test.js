import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { focusIn } from '#lib/dom/field.js';
import { changes, choices, message, operate, record, says } from '../../support/browser/editor.js';
import { buttonNamed, help, inHelp, openHelp } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { clickOn, mouse } from '../../support/browser/mouse.js';
import { byId, show, textOf } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

const PAGE = `<p id="text">Text</p><textarea id="note"></textarea>
  <button data-hotkey="s" data-hotkey-command="star">Star</button>
  <button data-hotkey="o" data-hotkey-command="open">Open</button>
  <button data-hotkey="ctrl+s" data-hotkey-command="save">Save</button>`;

async function showEditable() {
  await show(`${PAGE}<hotkey-help editable></hotkey-help>`);
  await openHelp();
}

/** Leaves the recording under way: the clock stands still. */
async function startRecording(keys) {
  await operate('Change S for Star');
  await says('Listening');
  if (keys) await pressKeys(keys);
}

async function clickBackdrop() {
  await mouse.moveToPoint(2, 2);
  await mouse.down();
  await mouse.up();
}

describe('the recorder', () => {
  it('shows that it listens, what it has heard, and how to finish', async () => {
    await showEditable();
    await startRecording('w e');
    expect(message()).to.contain('To finish, pause or choose Done.');
    expect([textOf(inHelp('.recorder')), choices()]).to.eql(['W E', ['Done', 'Cancel']]);
    await expect(help()).to.be.accessible();
    await clickOn(buttonNamed('Done'));
    expect(changes()).to.eql({ star: 'w e' });
  });

  it('drops the keys at Cancel', async () => {
    await showEditable();
    await startRecording('w');
    await clickOn(buttonNamed('Cancel'));
    expect([changes(), inHelp('.recorder')]).to.eql([{}, null]);
  });

  for (const [before, saved] of [
    ['', {}],
    ['w', { star: 'w' }],
    ['o', {}],
  ]) {
    it(`leaves the search its text after "${before}"`, async () => {
      await showEditable();
      await startRecording(before);
      await clickOn(inHelp('.search'));
      await record('b a Space c k');
      expect([inHelp('.search').value, changes()]).to.eql(['ba ck', saved]);
    });
  }

  it('ends at a click on what takes no focus', async () => {
    await showEditable();
    await startRecording('w');
    await clickOn(inHelp('h2'));
    await says('Star is now on W.');
  });

  for (const id of ['text', 'note']) {
    it(`inline, ends at a click on the page’s ${id}`, async () => {
      await show(`${PAGE}<hotkey-help editable inline></hotkey-help>`);
      await startRecording('w');
      byId(id).scrollIntoView();
      await clickOn(byId(id));
      await record('b');
      expect(changes()).to.eql({ star: 'w' });
    });
  }

  const CLOSERS = { Close: () => clickOn(buttonNamed('Close')), 'the backdrop': clickBackdrop };
  for (const [name, close] of Object.entries({ ...CLOSERS, 'a script': () => help().close() })) {
    it(`keeps the keys when ${name} closes help`, async () => {
      await showEditable();
      await startRecording('w');
      await close();
      expect([inHelp('dialog').open, changes()]).to.eql([false, { star: 'w' }]);
    });
  }

  for (const [name, close] of Object.entries(CLOSERS)) {
    it(`asks about a clash before ${name} closes help`, async () => {
      await showEditable();
      await startRecording('o');
      await close();
      await says('O is already used by Open.');
      expect(inHelp('dialog').open).to.equal(true);
    });
  }

  it('has an unanswered question waiting when help opens again', async () => {
    await showEditable();
    await startRecording('o');
    help().close();
    await help().show();
    await operate('Swap');
    expect(changes()).to.eql({ star: 'o', open: 's' });
  });

  for (const keys of ['Tab', 'Shift+Tab', 'Enter']) {
    it(`questions ${keys}`, async () => {
      await showEditable();
      await operate('Change S for Star', keys);
      await says('is needed to get around the page.');
      expect([choices(), changes()]).to.eql([['Use anyway', 'Cancel'], {}]);
    });

    it(`offers W for W and then ${keys}`, async () => {
      await showEditable();
      await operate('Change S for Star', `w ${keys}`);
      await says('is needed to get around the page.');
      expect([choices(), textOf(focusIn(document))]).to.eql([['Use W', 'Use anyway', 'Cancel'], 'Use W']);
      await pressKeys('Enter');
      expect(changes()).to.eql({ star: 'w' });
    });
  }

  it('takes Ctrl+Enter without a question', async () => {
    await showEditable();
    await operate('Change S for Star', 'Control+Enter');
    await until(() => changes().star === 'ctrl+enter');
  });
});

describe('after a change, the editor says', () => {
  it('that the new keys won’t work in a field, where the old ones did', async () => {
    await showEditable();
    await operate('Change Ctrl+S for Save', 'w');
    await says('Save is now on W. W won’t work in a text field.');
  });

  it('that a letter won’t work with single keys off', async () => {
    await showEditable();
    hotkeys.keymap.singleKeys = false;
    await operate('Change S for Star', 'w');
    await says('Star is now on W. W won’t work while single-character shortcuts are off.');
  });

  it('that Replace has left a command with no keys', async () => {
    await showEditable();
    await operate('Change S for Star', 'o');
    await says('already used');
    await operate('Replace');
    await says('Star is now on O. Open has no keys now.');
  });
});
