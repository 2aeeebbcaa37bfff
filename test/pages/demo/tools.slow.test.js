import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDemo, untilShown } from '../../support/pages/demo.js';
import { pressKeys } from '../../support/pages/keys.js';
import { textOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { PHONE, touchCaps } from '../../support/pages/touch.js';

const site = await siteForTests();

test('the playground writes the markup of its board, and says what to host', async () => {
  const page = await openDemo(site, '/playground.html');
  await page.waitForSelector('option[value=ko]');
  await page.select('[name=layout]', 'ko');
  await page.select('[name=theme]', '3d');
  assert.match(await textOf(page, '#snippet'), /<key-board layout="ko" theme="3d" for="text">/);
  assert.match(await textOf(page, '#snippet'), /Copy the whole of dist\/ to your site/);
  assert.equal(await page.$eval('key-board', ({ layout, theme }) => layout + theme), 'ko3d');
});

test('the playground copies its markup', async () => {
  const page = await openDemo(site, '/playground.html');
  await page.browserContext().overridePermissions(site.site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.click('#copy');
  await untilShown(page, '#copied', 'Copied');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await textOf(page, '#snippet'));
});

test('with no clipboard, the playground says so and selects its markup', async () => {
  const page = await openDemo(site, '/playground.html', { prepare: () => delete Navigator.prototype.clipboard });
  await page.click('#copy');
  assert.match(await textOf(page, '#copied'), /won’t let this page copy/);
  assert.equal(await page.evaluate(() => String(getSelection())), await textOf(page, '#snippet'));
  assert.deepEqual(page.problems, []);
});

test('the tester names a press', async () => {
  const page = await openDemo(site, '/tester.html');
  await page.focus('#pad');
  await pressKeys(page, 'Control+Shift+K');
  assert.deepEqual([await textOf(page, '#event'), await textOf(page, '#mac')], ['keydown:ctrl+shift+k', '⌃⇧K']);
});

test("the tester's markup for a quotation mark is HTML that declares it", async () => {
  const page = await openDemo(site, '/tester.html');
  await page.focus('#pad');
  await pressKeys(page, 'Shift+Quote');
  const other = await site.show(`<button ${await textOf(page, '#markup')}>Quote</button>`);
  assert.equal(await other.$eval('button', ({ dataset }) => dataset.hotkey), '"');
});

test('the tester names a press of its caps, wherever the focus was', async () => {
  const page = await openDemo(site, '/tester.html', { viewport: PHONE });
  await page.tap('h1');
  await page.$eval('key-board', (board) => board.scrollIntoView());
  const placeOfBoard = () => page.$eval('key-board', ({ offsetTop }) => offsetTop);
  const place = await placeOfBoard();
  await touchCaps(page, 'ControlLeft');
  assert.equal(await placeOfBoard(), place);
  await touchCaps(page, 'KeyK');
  assert.equal(await textOf(page, '#event'), 'keydown:ctrl+k');
});
