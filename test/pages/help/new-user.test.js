import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, test } from 'node:test';
import { RECORDING_PAUSE } from '../../support/clock.js';
import { pressKeys } from '../../support/pages/keys.js';
import { centreOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { advanceClock } from '../../support/pages/waiting.js';

let page;
// It comes before the site's own, which closes the page.
afterEach(() => assert.deepEqual(page.problems, []));
const site = await siteForTests();

const downloads = mkdtempSync(join(tmpdir(), 'keymaps-'));
after(() => rmSync(downloads, { recursive: true }));

const isLoaded = (tab) => tab.waitForFunction(() => KeyboardElements.hotkeys?.keymap.toJSON().commands.send);

/** Waits for an element in help, or in its board. Puppeteer's own waiting misses changes in shadow roots. */
function inHelp(selector, text = '') {
  const find = (wanted, words) => {
    const root = document.querySelector('hotkey-help').shadowRoot;
    const candidates = [root, root.querySelector('key-board')?.shadowRoot].flatMap((each) => [
      ...(each?.querySelectorAll(wanted) ?? []),
    ]);
    return candidates.find(
      (element) => (element.title + element.textContent).includes(words) && element.checkVisibility(),
    );
  };
  return page.waitForFunction(find, { polling: 20 }, selector, text);
}
const choose = async (name) => (await inHelp('button', name)).click();
const says = (text) => inHelp('.editor-bar p', text);
const changes = () => page.evaluate(() => KeyboardElements.hotkeys.keymap.changes.commands);
const status = () => page.$eval('#status', ({ value }) => value);

async function openHelp(keys = 'Shift+?') {
  await pressKeys(page, keys);
  await inHelp('key-cap[code]');
  await page.$eval('hotkey-help >>> key-board', (board) => board.ready);
}

async function visitInbox(viewport = { width: 1200, height: 1000 }) {
  page = await site.visit('/inbox.html');
  await page.setViewport(viewport);
  await isLoaded(page);
}

const pointOn = async (selector) => centreOf(await inHelp(selector));
const capInHelp = (code) => `[code=${code}]`;

async function exportFile() {
  const session = await site.browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    browserContextId: page.browserContext().id,
    downloadPath: downloads,
    eventsEnabled: true,
  });
  const done = new EventTarget();
  session.on('Browser.downloadProgress', ({ state }) => done.dispatchEvent(new Event(state)));
  await Promise.all([once(done, 'completed'), choose('Export')]);
  return join(downloads, 'keymap.json');
}

async function importFile(path) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), choose('Import')]);
  await chooser.accept([path]);
}

test('moves Save, meets a conflict, reloads, uses the new chord, exports, resets and imports', async () => {
  await visitInbox();
  await openHelp();
  await choose('Change Ctrl+S for Save');
  await pressKeys(page, 'Control+e');
  await advanceClock(page, RECORDING_PAUSE);
  await says('Ctrl+E is already used by Search.');
  assert.deepEqual(await changes(), {});
  await choose('Swap');
  await says('Save is now on Ctrl+E.');
  const swapped = { save: 'ctrl+e', search: '/, mod+s' };
  assert.deepEqual(await changes(), swapped);

  await page.reload();
  await isLoaded(page);
  await pressKeys(page, 'Control+e');
  assert.equal(await status(), 'Saved, version 1');
  assert.equal(await page.$eval('#save', (button) => button.ariaKeyShortcuts), 'Control+E');

  await openHelp();
  const file = await exportFile();
  assert.deepEqual(JSON.parse(readFileSync(file, 'utf8')), { version: 1, commands: swapped });
  await choose('Reset all');
  assert.deepEqual(await changes(), {});
  await importFile(file);
  await says('have been imported');
  await pressKeys(page, 'Escape Control+e');
  assert.equal(await status(), 'Saved, version 2');
});

test('a wrong file is refused with its cause, and the keys stay', async () => {
  await visitInbox();
  await openHelp();
  for (const [keys, cause] of [
    ['ctlr+j', 'Did you mean'],
    ['ctrl+r', 'has blocked it'],
  ]) {
    const path = join(downloads, 'wrong.json');
    writeFileSync(path, JSON.stringify({ version: 1, commands: { star: 'x', save: keys } }));
    await importFile(path);
    await says(cause);
  }
  assert.deepEqual(await changes(), {});
});

test('a change reaches another tab, and two tabs keep both their changes', async () => {
  await visitInbox();
  const other = await site.visit('/inbox.html');
  await isLoaded(other);
  await other.evaluate(() => KeyboardElements.hotkeys.keymap.set('star', 'x'));
  await page.bringToFront();
  await page.waitForSelector('.star[aria-keyshortcuts=X]');
  await page.evaluate(() => KeyboardElements.hotkeys.keymap.set('archive', 'y'));
  await other.bringToFront();
  await other.waitForSelector('.archive[aria-keyshortcuts=Y]');
  await other.close();
  assert.deepEqual(await page.evaluate(() => JSON.parse(localStorage.getItem('inbox-keys')).commands), {
    star: 'x',
    archive: 'y',
  });
});

const POINTERS = {
  mouse: {
    down: async (...at) => (await page.mouse.move(...at), page.mouse.down()),
    move: (...at) => page.mouse.move(...at, { steps: 4 }),
    up: () => page.mouse.up(),
  },
  touch: {
    down: (...at) => page.touchscreen.touchStart(...at),
    move: (...at) => page.touchscreen.touchMove(...at),
    up: () => page.touchscreen.touchEnd(),
  },
};

for (const [name, pointer] of Object.entries(POINTERS)) {
  test(`commands are dragged by ${name}: to a free cap, onto another, to the bin, and from the list`, async () => {
    async function drag(from, to) {
      const [x, y] = await pointOn(from);
      await pointer.down(x, y);
      await pointer.move(x + 20, y + 20);
      await pointer.move(...(await pointOn(to)));
      await pointer.up();
    }
    await visitInbox({ width: 1200, height: 1000, hasTouch: name === 'touch' });
    await openHelp();
    await drag(capInHelp('KeyS'), capInHelp('KeyX'));
    await says('Star is now on X.');
    await drag(capInHelp('KeyJ'), capInHelp('KeyK'));
    await choose('Swap');
    await drag(capInHelp('KeyE'), '.bin');
    await says('Archive has no keys now.');
    await drag('[data-command=archive-all] .move', capInHelp('KeyY'));
    await says('Archive all is now on Y.');
    await drag(capInHelp('KeyR'), capInHelp('KeyR'));
    await says('Choose keys in the list');
    assert.deepEqual(await changes(), {
      star: 'x',
      'j @next': 'k',
      'k @previous': 'j',
      archive: null,
      'archive-all': 'y',
    });
    await choose('Reset all');
    await drag(capInHelp('KeyG'), capInHelp('KeyH'));
    await says('Everything that starts with G is now on H.');
    assert.deepEqual(await changes(), { 'g i': 'h i', 'g p': 'h p', 'g t': 'h t' });
  });
}

test('with no keyboard, keys are recorded from the caps', async () => {
  await visitInbox({ width: 375, height: 900, hasTouch: true });
  await (await inHelp('.opener')).tap();
  await choose('Add keys for Inbox');
  for (const code of ['AltLeft', 'KeyM']) await page.touchscreen.tap(...(await pointOn(capInHelp(code))));
  await advanceClock(page, RECORDING_PAUSE);
  await says('Inbox is now on G I, Alt+M.');
});

test('the open dialog prints alone, as a cheat sheet', async () => {
  page = await site.show(
    `${site.script()}<button data-hotkey="a">Act</button><p style="height: 9000px"></p><hotkey-help></hotkey-help>`,
  );
  const sheets = async () =>
    Buffer.from(await page.pdf())
      .toString('latin1')
      .match(/\/Type \/Page\b/g).length;
  await openHelp();
  assert.equal(await sheets(), 1);
  await pressKeys(page, 'Escape');
  await page.waitForFunction(() => !document.querySelector('hotkey-help').shadowRoot.querySelector('.panel'));
  assert.ok((await sheets()) > 5);
  assert.equal(await page.evaluate(() => document.adoptedStyleSheets.length), 0);
});

test('the palette runs a command that has no keys, and remembers it at the next visit', async () => {
  await visitInbox();
  await pressKeys(page, 'Control+k');
  await inHelp('[role=combobox]');
  await page.keyboard.type('фдд фкс');
  await pressKeys(page, 'Enter');
  assert.equal(await page.$('.messages li'), null);
  await page.reload();
  await isLoaded(page);
  await pressKeys(page, 'Control+k');
  await inHelp('[aria-selected=true]', 'Archive all');
});

test('a print has the rows that nobody has scrolled to', async () => {
  page = await site.show(`${site.script()}<hotkey-help></hotkey-help>`);
  await page.evaluate(() => {
    for (let index = 0; index < 450; index++) KeyboardElements.hotkeys.bind(`g ${[...`${index}`].join(' ')}`, () => {});
  });
  await openHelp();
  await page.evaluate(() => {
    window.countRows = () => document.querySelector('hotkey-help').shadowRoot.querySelectorAll('[part=row]').length;
    addEventListener('beforeprint', () => (window.printed = window.countRows()));
  });
  await page.pdf();
  assert.deepEqual(await page.evaluate(() => [window.printed, window.countRows()]), [451, 25]);
});
