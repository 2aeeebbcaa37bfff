import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDemo } from '../../support/pages/demo.js';
import { pressKeys } from '../../support/pages/keys.js';
import { textOf, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { focusedId } from '../../support/pages/touch.js';

const site = await siteForTests();

test('the inbox is worked by keys, and Enter or Down leaves its search for the first match', async () => {
  const page = await openDemo(site, '/inbox.html');
  async function focusAfter(presses) {
    await pressKeys(page, presses);
    return focusedId(page);
  }
  assert.equal(await focusAfter('j j e s'), 'message-3');
  assert.match(await textOf(page, 'li:has([aria-pressed=true])'), /Rechnung/);
  assert.equal(await focusAfter('r h i Escape'), 'message-3');
  assert.equal(await focusAfter('/ n o v Enter'), 'message-3');
  assert.equal(await focusAfter('/ Control+a t i c ArrowDown'), 'message-1');
  assert.equal(await focusAfter('/ Control+a z z Enter'), 'search');
});

test('only a draft with something in it is sent', async () => {
  const page = await openDemo(site, '/inbox.html');
  await pressKeys(page, 'r Space Control+Enter');
  assert.equal(await valueOf(page, '#status'), 'Write something first');
  await pressKeys(page, 'h i Control+Enter');
  assert.deepEqual([await valueOf(page, '#status'), await valueOf(page, '#draft')], ['Sent', '']);
});

test('an empty list offers to start again', async () => {
  const page = await openDemo(site, '/inbox.html');
  const offer = await page.$('.no-messages a');
  assert.equal(await offer.isVisible(), false);
  await pressKeys(page, 'j e e e e');
  assert.equal(await offer.isVisible(), true);
});
