import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildExamples } from '../../../scripts/build/examples.mjs';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { problemsOf } from '../../support/pages/demo.js';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { textsOf, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilCount, untilQuiet } from '../../support/pages/waiting.js';

const routes = await buildExamples();
const site = await siteForTests();
Object.assign(site.site.routes, routes);

for (const name of ['react', 'vue', 'svelte', 'alpine']) {
  test(`${name}: the board feeds its state, it hears shortcuts, and what it renders is bound`, async () => {
    const page = await site.visit(`/frameworks/${name}/`);
    await page.waitForSelector('key-board:defined');
    await untilQuiet(page);
    await clickCaps(page, 'KeyL KeyF');
    await pressKeys(page, 'Control+Enter');
    await untilCount(page, 'li', 1);
    assert.deepEqual([await textsOf(page, 'li'), await valueOf(page)], [['да'], '']);

    await page.click('h1');
    await pressKeys(page, 'l');
    await page.waitForFunction(() => document.querySelector('output').textContent === 'Ελληνικά');
    await clickCaps(page, 'KeyA');
    await pressKeys(page, 'Control+Enter');
    await untilCount(page, 'li', 2);
    assert.deepEqual(await textsOf(page, 'li'), ['да', 'α']);

    await page.click('h1');
    assert.deepEqual(await firedBy(page, 'g c'), ['g_c']);
    await untilCount(page, 'li', 0);
    assert.deepEqual(await firedBy(page, 'g c'), []);
    assert.deepEqual(problemsOf(page), []);
  });
}

test('react: HTML from the server hears a shortcut as soon as it is hydrated', async () => {
  const html = await (await fetch(`${site.site.origin}/frameworks/react/`)).text();
  assert.match(html, /<hotkey-listener keys="ctrl\+enter">.*<key-board layout="ru" size="auto" for="draft">/);
  const page = await site.visit('/frameworks/react/');
  await page.waitForSelector('hotkey-listener:defined');
  await pressKeys(page, 'Control+Enter');
  await untilCount(page, 'li', 1);
  assert.deepEqual(problemsOf(page), []);
});

test('htmx: a shortcut triggers a request, and a swap brings its own shortcuts', async () => {
  const page = await site.visit('/frameworks/htmx/');
  await page.waitForSelector('button[data-htmx-powered]');
  await untilQuiet(page);
  await pressKeys(page, 'Control+d');
  await untilCount(page, 'li', 1);
  await pressKeys(page, 'e');
  await boardIn(page);
  assert.deepEqual(await firedBy(page, 'e'), ['e']);
  assert.equal(await page.evaluate(() => document.activeElement.id), 'draft');
  await clickCaps(page, 'KeyL KeyF');
  assert.deepEqual([await valueOf(page), (await textsOf(page, 'li')).length], ['да', 1]);
  assert.deepEqual(page.problems, []);
});
