import { expect } from '@open-wc/testing';
import { hotkeys } from 'keyboard-elements';
import { capOf, notesOn, showBoard } from '../../support/browser/board.js';
import { detailOf, heardAnywhere, warningsOf } from '../../support/browser/events.js';
import { help, inHelp, rows } from '../../support/browser/help.js';
import { pressKeys } from '../../support/browser/keys.js';
import { keysOn, show, textOf } from '../../support/browser/page.js';
import { clickedBy } from '../../support/browser/shortcuts.js';
import { until } from '../../support/until.js';

const SAVE = '<button id="save" data-hotkey="mod+s">Save</button>';

async function keysOnCaps(root) {
  const caps = [...root.querySelectorAll('key-cap')];
  await Promise.all(caps.map((cap) => cap.updateComplete));
  return caps.map((cap) => keysOn(cap).join(' '));
}

/** The keys in an inline help's list, and the legend of the Meta key on its board. */
async function drawnBy(help) {
  await help.updateComplete;
  const board = help.shadowRoot.querySelector('key-board');
  await board.ready;
  return [...(await keysOnCaps(help.shadowRoot)), textOf(capOf(board, 'MetaLeft'))];
}

describe('`platform` on a cap', () => {
  it("draws and names that platform's keys, beside the visitor's", async () => {
    const page = await show(`<key-cap keys="mod+s" platform="mac"></key-cap><key-cap keys="mod+s"></key-cap>
      <key-cap keys="meta+e" platform=" Windows "></key-cap><span data-key-cap="alt+x" data-key-cap-platform="mac"></span>`);
    expect(await keysOnCaps(page)).to.eql(['⌘ S', 'Ctrl S', 'Win E', '⌥ X']);
    expect(page.firstChild.shadowRoot.querySelector('[role=img]').getAttribute('aria-label')).to.match(/^Command\b/);
  });

  it('can be changed and removed', async () => {
    const page = await show('<key-cap keys="mod+s"></key-cap>');
    page.firstChild.platform = 'mac';
    expect(await keysOnCaps(page)).to.eql(['⌘ S']);
    page.firstChild.removeAttribute('platform');
    expect(await keysOnCaps(page)).to.eql(['Ctrl S']);
  });

  it("shows a command's keys for that platform, until the visitor has changed them", async () => {
    const keymap = '{ "commands": { "redo": { "keys": "ctrl+y", "mac": "shift+meta+z" } } }';
    const page = await show(`<hotkey-listener><script type="application/json">${keymap}</script></hotkey-listener>
      <key-cap command="redo" platform="mac"></key-cap><key-cap command="redo"></key-cap>`);
    const untilShown = (keys) => until(async () => String(await keysOnCaps(page)) === keys, keys);
    await untilShown('⇧ ⌘ Z,Ctrl Y');
    hotkeys.keymap.set('redo', 'mod+u');
    await untilShown('⌘ U,Ctrl U');
  });

  it('names the last key of `live`', async () => {
    const page = await show('<key-cap live platform="mac"></key-cap>');
    await keysOnCaps(page);
    await pressKeys('Alt');
    expect(await keysOnCaps(page)).to.eql(['⌥']);
    page.firstChild.platform = 'windows';
    expect(await keysOnCaps(page)).to.eql(['Alt']);
  });
});

describe('`platform` on a board', () => {
  it('decides its legends and what `mod` marks', async () => {
    const { board, legends, codes } = await showBoard('<key-board platform="mac" highlight="mod+k"></key-board>');
    expect([legends('MetaLeft'), codes('[part~=highlighted]')]).to.eql([['⌘'], ['KeyK', 'MetaLeft']]);
    board.platform = 'windows';
    await board.ready;
    expect([legends('MetaLeft'), codes('[part~=highlighted]')]).to.eql([['Win'], ['KeyK', 'ControlLeft']]);
  });

  it('is set by its twin', async () => {
    const { legends } = await showBoard('<div data-key-board data-key-board-platform="mac"></div>');
    expect(legends('MetaLeft')).to.eql(['⌘']);
  });

  it("is followed by a pad's caps, which still press the visitor's keys", async () => {
    const { board } = await showBoard(`${SAVE}<key-board platform="mac"><key-cap keys="mod+s"></key-cap></key-board>`);
    const fired = heardAnywhere('hotkey', ({ detail }) => detail.key);
    expect(await keysOnCaps(board)).to.eql(['⌘ S']);
    board.firstChild.click();
    expect(fired).to.eql(['mod+s']);
    board.platform = 'windows';
    await board.ready;
    expect(await keysOnCaps(board)).to.eql(['Ctrl S']);
  });

  it("leaves editing to the visitor's platform", async () => {
    const { field, click } = await showBoard('<input value="one two"><key-board platform="mac"></key-board>');
    field.focus();
    field.setSelectionRange(7, 7);
    await click('ControlLeft Backspace');
    expect(field.value).to.equal('one ');
  });
});

describe('`platform` on help', () => {
  it("puts two platforms side by side, while the visitor's keys fire", async () => {
    const page = await show(
      `${SAVE}<hotkey-help inline platform="mac"></hotkey-help><hotkey-help inline platform="windows"></hotkey-help>`,
    );
    const [mac, windows] = page.querySelectorAll('hotkey-help');
    expect(await drawnBy(mac)).to.eql(['⌘ S', '⌘']);
    expect(await drawnBy(windows)).to.eql(['Ctrl S', 'Win']);
    expect([await clickedBy('Meta+s'), await clickedBy('Control+s')]).to.eql([[], ['save']]);
    mac.platform = 'linux';
    expect(await drawnBy(mac)).to.eql(['Ctrl S', 'Super']);
  });

  it("lists a keymap's keys for that platform, and runs the page's command", async () => {
    const keymap = '{ "commands": { "redo": { "keys": "ctrl+y", "mac": "shift+meta+z" } } }';
    await show(`<hotkey-listener><script type="application/json">${keymap}</script></hotkey-listener>
      <button id="redo" data-hotkey-command="redo">Redo</button><hotkey-help inline platform="mac"></hotkey-help>`);
    expect(await drawnBy(help())).to.eql(['⇧ ⌘ Z', '⌘']);
    const fired = heardAnywhere('hotkey', ({ detail }) => detail.command);
    inHelp('.run').click();
    expect(fired).to.eql(['redo']);
  });

  it("writes `mod`'s commands under a Mac's ⌘, and Ctrl's under its ⌃", async () => {
    await show(`${SAVE}<button data-hotkey="ctrl+d">Drop</button><hotkey-help inline platform="mac"></hotkey-help>`);
    await drawnBy(help());
    const board = inHelp('key-board');
    capOf(board, 'MetaLeft').click();
    expect(await notesOn(board)).to.eql({ KeyS: 'Save' });
    for (const code of ['MetaLeft', 'ControlLeft']) capOf(board, code).click();
    expect(await notesOn(board)).to.eql({ KeyD: 'Drop' });
  });

  it("finds a command by the visitor's own chord", async () => {
    await show(`${SAVE}<button data-hotkey="e">Archive</button><hotkey-help inline platform="mac"></hotkey-help>`);
    await drawnBy(help());
    inHelp('.search').focus();
    await pressKeys('Control+s');
    expect([await rows(), inHelp('.search').value]).to.eql([['Save'], '⌘S']);
  });

  it("closes its palette by the visitor's own chord", async () => {
    await show(`${SAVE}<hotkey-help palette platform="mac"></hotkey-help>`);
    await help().updateComplete;
    await pressKeys('Control+k');
    await until(() => inHelp('dialog[open]'));
    await pressKeys('Control+k');
    await until(() => !inHelp('dialog[open]'));
  });

  it('is kept by the copy that shows the dialog of hidden help', async () => {
    const page = await show(`${SAVE}<hotkey-help hidden></hotkey-help>`);
    page.lastChild.platform = 'mac';
    await page.lastChild.show();
    expect(await drawnBy(document.body.lastElementChild)).to.include('⌘ S');
    expect(inHelp('dialog').open).to.equal(false);
  });
});

describe('a wrong `platform`', () => {
  for (const tag of ['key-cap keys="mod+s"', 'key-board', 'hotkey-help']) {
    it(`is reported once by <${tag}>`, async () => {
      const errors = heardAnywhere('hotkey-error', detailOf);
      await warningsOf(async () => {
        const page = await show(`<${tag} platform="amiga">`);
        await page.firstChild.updateComplete;
      });
      expect(errors).to.eql([{ message: 'The platform is "amiga", not mac, windows or linux.' }]);
    });
  }
});
