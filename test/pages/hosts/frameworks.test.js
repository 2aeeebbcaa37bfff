import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { buildExamples } from '../../../scripts/build/examples.mjs';
import { openSite, pressKeys } from '../../support/site.js';
import { boardIn, clickCaps, valueOf } from '../typing/support.js';
import { firedBy, textsOf, untilCount } from './support.js';

const routes = await buildExamples();
const site = await openSite();
Object.assign(site.site.routes, routes);
after(() => site.close());

const warningsOf = ({ problems }) => problems.filter((text) => !text.startsWith('Lit is in dev mode'));

for (const name of ['react', 'vue', 'svelte', 'alpine']) {
  test(`${name}: the board feeds its state, it hears shortcuts, and what it renders is bound`, async () => {
    const page = await site.visit(`/frameworks/${name}/`);
    await page.waitForSelector('key-board:defined');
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
    assert.deepEqual(warningsOf(page), []);
  });
}

test('react: HTML from the server hears a shortcut as soon as it is hydrated', async () => {
  const html = await (await fetch(`${site.site.origin}/frameworks/react/`)).text();
  assert.match(html, /<hotkey-listener keys="ctrl\+enter">.*<key-board layout="ru" for="draft">/);
  const page = await site.visit('/frameworks/react/');
  await page.waitForSelector('hotkey-listener:defined');
  await pressKeys(page, 'Control+Enter');
  await untilCount(page, 'li', 1);
  assert.deepEqual(warningsOf(page), []);
});

test('htmx: a shortcut triggers a request, and a swap brings its own shortcuts', async () => {
  const page = await site.visit('/frameworks/htmx/');
  await page.waitForSelector('button[data-htmx-powered]');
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
