// Chunks are found by watching what a page asks for, so these tests follow any change to how the code is split.
// They defer the script: otherwise the chunks of a page with several parts depend on where the parser pauses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { mirrorDist } from '../../support/pages/mirror.js';
import { CONTENT, assertWorks } from '../../support/pages/sample-page.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

async function filesFor(markup) {
  const { deferredScript, requested } = mirrorDist(site);
  const page = await site.show(deferredScript + markup);
  await untilQuiet(page);
  await site.closeTabs();
  return requested.sort();
}

const NOTE_REPORTS = `<script>
  for (const type of ['hotkey-error', 'layout-error']) addEventListener(type, () => (document.title = 'Reported'));
</script>`;

/** Shows a page on which one file fails until that has been reported. Then the connection comes back. */
async function showWithOutage(failing, markup) {
  let isDown = true;
  const { deferredScript } = mirrorDist(site, (file) => !isDown || file !== failing);
  const page = await site.show(NOTE_REPORTS + deferredScript + markup);
  await page.waitForFunction(() => document.title === 'Reported');
  await untilQuiet(page);
  isDown = false;
  page.problems.length = 0;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await page.$$eval('>>> [part=error] button', (buttons) => buttons.forEach((button) => button.click()));
  await untilQuiet(page);
  return page;
}

const downloadsFor = async (markup) => (await filesFor(markup)).filter((file) => file !== 'auto.js');

const SHORTCUT = '<button data-hotkey="ctrl+d" data-hotkey-command="remove">Remove</button>';
const STORE_KEYMAP = `<script>
  localStorage.setItem('keyboard-elements:keymap', '{"version":1,"commands":{"remove":"ctrl+e"}}');
  const fired = [];
  addEventListener('hotkey', ({ detail }) => fired.push(detail.originalEvent.key));
</script>`;
const STORING = `${STORE_KEYMAP}${SHORTCUT}<hotkey-listener storage></hotkey-listener>`;
const RARE_KEY = '<button data-hotkey="MediaPlayPause">Play</button>';

const shortcutFiles = await filesFor(SHORTCUT);
/** Beside another part, shortcuts come in other files. */
const filesBeforeKeymap = [...shortcutFiles, ...(await filesFor(`${SHORTCUT}<key-cap keys="a"></key-cap>`))];
const beyondShortcuts = async (markup) => (await filesFor(markup)).filter((file) => !shortcutFiles.includes(file));

const OUTAGES = [
  ['a page with a shortcut, a cap and a board', CONTENT, await downloadsFor(CONTENT), assertWorks],
  [
    'a stored keymap',
    STORING,
    await beyondShortcuts(STORING),
    (page) => page.waitForSelector('[aria-keyshortcuts="Control+E"]'),
  ],
  ['a rare key name', RARE_KEY, await beyondShortcuts(RARE_KEY), (page) => page.waitForSelector('[aria-keyshortcuts]')],
];

for (const [user, markup, files, check] of OUTAGES) {
  test(`${user} has downloads of its own`, () => assert.notDeepEqual(files, []));
  for (const file of files) {
    test(`for ${user}, a failed download of ${file} is reported, and tried again`, async () => {
      await check(await showWithOutage(file, markup));
    });
  }
}

test('load() rejects while a download fails, and works when it is called again', async () => {
  let isDown = true;
  const { deferredScript } = mirrorDist(site, (file) => !isDown || file === 'auto.js');
  const page = await site.show(deferredScript);
  const load = () => page.evaluate(async () => typeof (await KeyboardElements.load()).hotkeys.bind);
  await assert.rejects(load, /Failed to fetch/);
  await untilQuiet(page);
  isDown = false;
  assert.equal(await load(), 'function');
});

const KEYMAP_KEEPERS = [
  '<hotkey-listener storage></hotkey-listener>',
  '<hotkey-help editable></hotkey-help>',
  '<key-board editable></key-board>',
  '<div data-key-board="en" data-key-board-editable></div>',
];

/** Held requests take up the browser's few connections, so a test that fails must let go of them too. */
function holdRequests(context) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  context.after(() => release());
  return { released, release };
}

for (const keeper of KEYMAP_KEEPERS) {
  test(`with ${keeper}, no shortcut fires until the stored keymap is in force`, async (context) => {
    const { released, release } = holdRequests(context);
    const { deferredScript } = mirrorDist(site, (file) => filesBeforeKeymap.includes(file) || released);
    const page = await site.show(STORE_KEYMAP + deferredScript + SHORTCUT + keeper);
    await page.waitForFunction(() => customElements.get('hotkey-listener'));
    await pressKeys(page, 'Control+d Control+e');
    assert.deepEqual(await page.evaluate('fired'), []);

    release();
    await page.waitForFunction('fired.length');
    assert.deepEqual(await page.evaluate('fired'), ['e']);
    assert.deepEqual(page.problems, []);
  });
}

test("nothing in a closed dialog fires while the chunk for dialogs can't be downloaded", async () => {
  const { deferredScript } = mirrorDist(site, (file) => shortcutFiles.includes(file));
  const page = await site.show(`${NOTE_REPORTS}${deferredScript}${SHORTCUT}${STORE_KEYMAP}
    <dialog><button data-hotkey="y">Yes</button></dialog>
    <div class="modal" hidden><button data-hotkey="n">No</button></div>`);
  await page.waitForFunction(() => document.title === 'Reported');
  await pressKeys(page, 'y n Control+d');
  await page.waitForFunction('fired.length');
  assert.deepEqual(await page.evaluate('fired'), ['d']);
});

test('Escape gives up on help that is still downloading', async (context) => {
  const { released, release } = holdRequests(context);
  let slowness;
  const { deferredScript } = mirrorDist(site, () => slowness);
  const page = await site.show(`${deferredScript}<hotkey-help></hotkey-help>`);
  await untilQuiet(page);
  slowness = released;
  await page.evaluate(() => void (window.shown = document.querySelector('hotkey-help').show()));
  await pressKeys(page, 'Escape');
  release();
  await page.evaluate('shown');
  assert.equal(await page.$('>>> dialog[open]'), null);
});

test("a sequence fires while the chunk for keymaps can't be downloaded", async () => {
  const { deferredScript } = mirrorDist(site, (file) => shortcutFiles.includes(file));
  const page = await site.show(`${NOTE_REPORTS}${deferredScript}${STORING}<button data-hotkey="g i">Inbox</button>`);
  await page.waitForFunction(() => document.title === 'Reported');
  await pressKeys(page, 'g');
  await untilQuiet(page);
  await pressKeys(page, 'i');
  await page.waitForFunction('fired.length');
  assert.deepEqual(await page.evaluate('fired'), ['i']);
});
