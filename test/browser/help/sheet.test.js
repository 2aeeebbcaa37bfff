import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { capOf, notesOn } from '../../support/browser/board.js';
import { afterTest } from '../../support/browser/each-test.js';
import { choices, importFile, operate, says } from '../../support/browser/editor.js';
import { heardAnywhere, on, warningsOf } from '../../support/browser/events.js';
import { allInHelp, buttonNamed, help, inHelp, openHelp, rows } from '../../support/browser/help.js';
import { keysOn, show, textOf } from '../../support/browser/page.js';
import { send } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const COMMANDS = {
  find: { keys: 'mod+f', label: 'Find', group: 'Edit', icon: 'lens' },
  redo: { keys: 'ctrl+y', mac: 'shift+meta+z', label: 'Redo', group: 'Edit' },
  close: { keys: 'mod+w', label: 'Close tab', locked: true },
  brush: { keys: 'b', label: 'Brush', mode: 'paint' },
};
const urlOf = (keymap) => `data:application/json,${encodeURIComponent(JSON.stringify(keymap))}`;
const KEYMAP = `keymap="${urlOf({ commands: COMMANDS })}"`;
const PAGE = '<button id="search" data-hotkey="x" data-hotkey-command="find">Search the page</button>';

async function showSheet(attributes = '') {
  await show(`${PAGE}<hotkey-help inline ${KEYMAP} ${attributes}></hotkey-help>`);
  await until(async () => (await rows()).length);
}

async function keysIn(sheet, command) {
  const cap = await until(() => sheet.shadowRoot?.querySelector(`[data-command=${command}] key-cap`));
  await sheet.updateComplete;
  await cap.updateComplete;
  return keysOn(cap).join(' ');
}

async function exported() {
  const { click } = HTMLAnchorElement.prototype;
  afterTest(() => (HTMLAnchorElement.prototype.click = click));
  const href = await new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      resolve(this.href);
    };
    buttonNamed('Export').click();
  });
  return (await fetch(href)).json();
}

describe('help with a keymap', () => {
  it("lists that file in place of the page's shortcuts, and binds none of it", async () => {
    await showSheet();
    expect(await rows()).to.eql(['Find', 'Redo', 'Close tab', 'Brush']);
    expect(send('f', { ctrlKey: true })).to.eql({ clicked: [], prevented: false });
    expect(send('x').clicked).to.eql(['search']);
    expect(hotkeys.list().map(({ label }) => label)).to.eql(['Search the page']);
    await expect(help()).to.be.accessible();
  });

  it('has nothing to run or switch off, and a choice of its own modes', async () => {
    await showSheet();
    expect(allInHelp('button.run, [type=checkbox]')).to.eql([]);
    expect(allInHelp('option').map(textOf)).to.eql(['All', 'paint']);
  });

  it("shows the commands on its board, and marks no chord as the browser's", async () => {
    await showSheet();
    const board = inHelp('key-board');
    await board.ready;
    const fired = heardAnywhere('hotkey');
    capOf(board, 'ControlLeft').click();
    expect(await notesOn(board)).to.eql({ KeyW: 'Close tab', KeyY: 'Redo', KeyF: 'Find' });
    expect(board.shadowRoot.querySelector('[data-reserved]')).to.equal(null);
    capOf(board, 'KeyF').click();
    expect(fired).to.eql([]);
  });

  it('stands beside the same for another platform, and follows a change of that', async () => {
    const page = await show(`<hotkey-help inline ${KEYMAP} platform="mac"></hotkey-help>
      <hotkey-help inline ${KEYMAP} platform="windows"></hotkey-help>`);
    const [mac, windows] = page.children;
    expect([await keysIn(mac, 'redo'), await keysIn(windows, 'redo')]).to.eql(['⇧ ⌘ Z', 'Ctrl Y']);
    expect(textOf(mac.shadowRoot.querySelector('h2'))).to.equal('Keyboard shortcuts · macOS');
    windows.platform = 'mac';
    expect([await keysIn(windows, 'redo'), await keysIn(windows, 'find')]).to.eql(['⇧ ⌘ Z', '⌘ F']);
  });

  it('opens as a dialog, also from its twin', async () => {
    await show(`${PAGE}<span data-hotkey-help data-hotkey-help-${KEYMAP}></span>`);
    await openHelp();
    expect(await rows()).to.eql(['Find', 'Redo', 'Close tab', 'Brush']);
  });

  it("leaves `?` to the page's own help", async () => {
    await show(`${PAGE}<hotkey-help></hotkey-help><hotkey-help ${KEYMAP}></hotkey-help>`);
    await openHelp();
    expect(await rows()).to.include('Search the page');
  });

  it('follows the attribute to another file, and back to the page', async () => {
    await showSheet();
    help().keymap = urlOf({ commands: { cut: 'mod+x' } });
    expect(await rows()).to.eql(['cut']);
    help().removeAttribute('keymap');
    expect(await rows()).to.eql(['Search the page']);
  });

  it("says that a wrong file can't be loaded, names the cause, and lists nothing of the page", async () => {
    const errors = [];
    on(window, 'hotkey-error', ({ detail }) => errors.push(detail.message));
    await warningsOf(async () => {
      await show(`${PAGE}<hotkey-help inline keymap="${urlOf({ commands: { cut: 'ctlr+x' } })}"></hotkey-help>`);
      await until(() => buttonNamed('Try again'));
    });
    expect([await rows(), textOf(inHelp('[role=alert]'))]).to.eql([[], 'The shortcuts couldn’t be loaded.']);
    expect(errors.join()).to.match(/^keymap="data:.*command "cut".*Did you mean "ctrl"/);
  });
});

describe('a planner', () => {
  it("exports the whole keymap with its changes, and leaves the page's keys and storage alone", async () => {
    await showSheet('editable storage="plan"');
    await operate('Change Ctrl+F for Find', 'Control+g');
    await says('Find is now on Ctrl+G.');
    expect(await exported()).to.eql({
      version: 1,
      commands: { ...COMMANDS, find: { ...COMMANDS.find, keys: 'mod+g' } },
    });
    expect([hotkeys.keymap.changes.commands, localStorage.length]).to.eql([{}, 0]);
    expect(send('x').clicked.at(-1)).to.equal('search');
  });

  it("neither shows nor resets the visitor's changes to the page", async () => {
    hotkeys.keymap.set('find', 'y');
    await showSheet('editable');
    expect(await keysIn(help(), 'find')).to.equal('Ctrl F');
    await operate('Reset all');
    expect(hotkeys.keymap.changes.commands).to.eql({ find: 'y' });
  });

  for (const [platform, name, changed] of [
    ['mac', '⇧⌘Z', { mac: 'ctrl+r' }],
    ['windows', 'Ctrl+Y', { keys: 'ctrl+r' }],
  ]) {
    it(`keeps the other platforms' keys of a command that is changed for ${platform}`, async () => {
      await showSheet(`editable platform="${platform}"`);
      await operate(`Change ${name} for Redo`, 'Control+r');
      await says('Redo is now on');
      expect((await exported()).commands.redo).to.eql({ ...COMMANDS.redo, ...changed });
    });
  }

  it('keeps each change with the platform that it was made on', async () => {
    await showSheet('editable platform="windows"');
    await operate('Change Ctrl+Y for Redo', 'Control+r');
    await says('Redo is now on');
    help().platform = 'mac';
    await operate('Change ⇧⌘Z for Redo', 'Control+j');
    await says('Redo is now on ⌃J');
    expect((await exported()).commands.redo).to.include({ keys: 'ctrl+r', mac: 'ctrl+j' });
    await operate('Reset Redo');
    expect((await exported()).commands.redo).to.include({ keys: 'ctrl+r', mac: 'shift+meta+z' });
  });

  it("writes a Mac's ⌘ as `mod` where all platforms read it", async () => {
    await showSheet('editable platform="mac"');
    await operate('Change B for Brush');
    await says('Listening');
    send('g', { metaKey: true, code: 'KeyG' });
    buttonNamed('Done').click();
    await says('Brush is now on ⌘G.');
    expect((await exported()).commands.brush.keys).to.equal('mod+g');
  });

  it("asks about its own clashes and blocked keys, and not about the page's", async () => {
    await showSheet('editable blocked="q"');
    await operate('Change B for Brush', 'x');
    await says('Brush is now on X.');
    await operate('Change X for Brush', 'q');
    await says('Q can’t be used');
    await operate('Cancel');
    await operate('Change X for Brush', 'Control+y');
    await says('Ctrl+Y is already used by Redo.');
    expect(choices()).to.eql(['Swap', 'Replace', 'Cancel']);
    hotkeys.keymap.set('find', 'q');
    expect(send('q').clicked.at(-1)).to.equal('search');
  });

  it('takes its own export up again', async () => {
    await showSheet('editable');
    const plan = { version: 1, commands: { ...COMMANDS, brush: { ...COMMANDS.brush, keys: 'p' } } };
    importFile(plan);
    await says('have been imported');
    expect([await keysIn(help(), 'brush'), await exported()]).to.eql(['P', plan]);
  });
});
