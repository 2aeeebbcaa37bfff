import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDemo, untilShown } from '../../support/pages/demo.js';
import { pressKeys, pressOnOtherLayout } from '../../support/pages/keys.js';
import { textsOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { KIOSK, PHONE } from '../../support/pages/touch.js';
import { untilCount, untilDrawn, untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

test('Ctrl+D on a Russian layout reaches Stimulus, and g i follows the link', async () => {
  const page = await openDemo(site, '/');
  await pressOnOtherLayout(page, { key: 'в', code: 'KeyD', modifiers: 2 });
  assert.equal((await page.$$('.chips li')).length, 3);
  await Promise.all([page.waitForNavigation(), pressKeys(page, 'g i')]);
  assert.match(page.url(), /inbox\.html$/);
});

test('the page names the keys that a visitor has chosen, and they still reach Stimulus', async () => {
  const page = await openDemo(site, '/');
  await page.evaluate(() => {
    const moved = { 'remove-item': 'x', 'hotkey-palette': 'p', 'g i': 'i' };
    for (const [command, keys] of Object.entries(moved)) KeyboardElements.hotkeys.keymap.set(command, keys);
  });
  await untilDrawn(page);
  assert.deepEqual(await textsOf(page, 'main p key-cap >>> kbd'), ['X', '?', 'Ctrl', '/', 'P', 'I']);
  await pressKeys(page, 'x');
  assert.equal((await page.$$('.chips li')).length, 3);
});

test('a finger removes an item, and opens the palette', async () => {
  const page = await openDemo(site, '/', { viewport: PHONE });
  await page.tap('[data-runs=remove-item]');
  await untilCount(page, '.chips li', 3);
  await page.tap('[data-runs=hotkey-palette]');
  await untilFound(page, 'hotkey-help >>> dialog[open] [role=combobox]');
  assert.deepEqual(page.problems, []);
});

for (const viewport of [PHONE, KIOSK]) {
  test(`each greeting is typed as its button spells it, at ${viewport.width} px`, async () => {
    const page = await openDemo(site, '/', { viewport });
    const buttons = await page.$$('#greetings button');
    assert.equal(buttons.length, 6);
    for (const button of buttons) {
      await button.tap();
      await untilShown(page, '#note', await button.evaluate(({ textContent }) => textContent));
    }
    assert.deepEqual(page.problems, []);
  });
}
