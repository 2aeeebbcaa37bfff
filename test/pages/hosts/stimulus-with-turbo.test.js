import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clickCaps, countBoards } from '../../support/pages/board.js';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { textsOf, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilEvent, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

async function open() {
  const page = await site.visit('/frameworks/stimulus/');
  await untilQuiet(page);
  return page;
}

const navigateBy = (page, presses, type = 'turbo:load') => untilEvent(page, type, () => pressKeys(page, presses));

async function loggedBy(page, presses) {
  const before = await textsOf(page, 'li');
  await pressKeys(page, presses);
  return (await textsOf(page, 'li')).slice(before.length);
}

async function assertWhole(page) {
  assert.deepEqual(await loggedBy(page, 'Control+d Alt+d'), ['Listener: ctrl+d', 'Listener: alt+d']);
  assert.deepEqual(await textsOf(page, '[data-key-cap="ctrl+d"] >>> kbd'), ['Ctrl', 'D']);
  assert.equal(await page.$eval('[data-hotkey=x]', (box) => box.ariaKeyShortcuts), 'X');
  await clickCaps(page, 'KeyL KeyF');
  assert.deepEqual([await valueOf(page, '#draft'), await countBoards(page)], ['да', 1]);
  assert.deepEqual(page.problems, []);
}

test('actions are heard as written, with their params', async () => assertWhole(await open()));

test(':once is heard once, and :prevent skips the click', async () => {
  const page = await open();
  assert.deepEqual(await loggedBy(page, 'Control+o Control+o x'), ['Listener: ctrl+o', 'Prevented: x']);
  assert.equal(await page.$eval('[data-hotkey=x]', (box) => box.checked), false);
});

test('a visit takes the shortcuts away, and the back cache brings each back once', async () => {
  const page = await open();
  for (let round = 0; round < 2; round++) {
    await navigateBy(page, 'g o');
    assert.deepEqual(await firedBy(page, 'Control+d x'), []);
    await untilEvent(page, 'turbo:load', () => page.evaluate(() => history.back()));
  }
  await assertWhole(page);
});

test('morphing loses nothing that we had added, and doubles nothing', async () => {
  const page = await open();
  const listener = await page.$('hotkey-listener');
  await navigateBy(page, 'g m');
  await navigateBy(page, 'g m');
  assert.equal(await listener.evaluate((element) => element.isConnected), true);
  await assertWhole(page);
});

test('an action with :once is still spent after morphing', async () => {
  const page = await open();
  await pressKeys(page, 'Control+o');
  await navigateBy(page, 'g m');
  assert.deepEqual(await loggedBy(page, 'Control+o'), []);
});

test("a frame's shortcuts change with its content", async () => {
  const page = await open();
  await navigateBy(page, 'n', 'turbo:frame-load');
  assert.deepEqual(await firedBy(page, 'n'), []);
  await navigateBy(page, 'p', 'turbo:frame-load');
  assert.deepEqual(await firedBy(page, 'p'), []);
  await assertWhole(page);
});

test('a shortcut that a stream renders twice fires once', async () => {
  const page = await open();
  await pressKeys(page, 'g s');
  const first = await page.waitForSelector('#streamed button');
  await pressKeys(page, 'g s');
  await page.waitForFunction((button) => !button.isConnected, {}, first);
  assert.deepEqual(await loggedBy(page, 's'), ['Streamed: click']);
});
