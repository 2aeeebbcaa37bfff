import assert from 'node:assert/strict';
import { test } from 'node:test';
import { textsOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilDrawn } from '../../support/pages/waiting.js';

const site = await siteForTests();

const ROWS = 300;
const ROW =
  '<li data-hotkey-within><button data-hotkey="s" data-hotkey-command="star"><key-cap command="star"></key-cap></button>';

/** Runs in the page, before the rows are parsed. */
function countUpdates() {
  const { prototype } = customElements.get('key-cap');
  const { requestUpdate } = prototype;
  window.updates = 0;
  prototype.requestUpdate = function () {
    window.updates++;
    requestUpdate.call(this);
  };
}

test('a cap in each row is not drawn again for each row that is parsed after it', async () => {
  const page = await site.show(`${site.script()}<script>(${countUpdates})()</script><ul>${ROW.repeat(ROWS)}</ul>`);
  await untilDrawn(page);
  assert.deepEqual(await textsOf(page, 'key-cap >>> kbd'), Array(ROWS).fill('S'));
  const updates = await page.evaluate(() => window.updates);
  assert.ok(updates < (ROWS * ROWS) / 4, `${updates} updates`);
});
