import assert from 'node:assert/strict';
import { clickCaps } from './board.js';
import { firedBy } from './keys.js';
import { textsOf, valueOf } from './reading.js';
import { untilFound } from './waiting.js';

/** A shortcut, a cap, and a board with a layout and a feature that are loaded on demand. */
export const CONTENT = `
  <input type="checkbox" id="box" data-hotkey="g i">
  <hotkey-listener keys="ctrl+d">
    <span data-key-cap="ctrl+d"></span>
    <textarea id="note"></textarea>
    <key-board layout="ru" for="note" theme="3d"></key-board>
  </hotkey-listener>`;

/** Uses a page that holds `CONTENT`. */
export async function assertWorks(page) {
  await untilFound(page, 'key-board:defined');
  await untilFound(page, 'hotkey-listener:defined');
  await untilFound(page, '[data-key-cap] >>> kbd');
  assert.deepEqual(await firedBy(page, 'g i Control+d'), ['g_i', 'ctrl+d']);
  assert.equal(await page.$eval('#box', (box) => box.checked), true);
  await clickCaps(page, 'KeyL KeyF');
  assert.equal(await valueOf(page, '#note'), 'да');
  assert.deepEqual(await textsOf(page, '[data-key-cap] >>> kbd'), ['Ctrl', 'D']);
  assert.deepEqual(page.problems, []);
}
