import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps, countBoards } from '../../support/pages/board.js';
import { valueOf } from '../../support/pages/reading.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilEvent } from '../../support/pages/waiting.js';

const site = await siteForTests();

const HEAD = `${site.script()}${deferredTag(site, 'import "@hotwired/turbo"')}<meta name="turbo-refresh-method" content="morph">`;
const INLINE = '<input id="f"><div id="b" data-key-board="ru" data-key-board-for="f"></div>';
const POP_UP = '<input id="f" data-key-board="ru">';

const untilLoad = (page, go, url) => untilEvent(page, 'turbo:load', () => page.evaluate(go, url));

async function visitAndComeBack(page) {
  const url = site.serveMarkup(`${HEAD}<p>Elsewhere</p>`);
  await untilLoad(page, (url) => window.Turbo.visit(url), url);
  assert.equal(await countBoards(page), 0);
  await untilLoad(page, () => history.back());
}

const morph = (page) => untilLoad(page, () => window.Turbo.visit(location.href, { action: 'replace' }));

test('a board drawn inside follows its attributes, and goes with them', async () => {
  const page = await site.show(HEAD + INLINE);
  await clickCaps(page, 'KeyA');
  await page.$eval('#b', (host) => (host.dataset.keyBoard = 'el'));
  await clickCaps(page, 'KeyA');
  assert.deepEqual([await valueOf(page), await countBoards(page)], ['фα', 1]);
  await page.$eval('#b', (host) => delete host.dataset.keyBoard);
  assert.equal(await countBoards(page), 0);
});

for (const [name, change] of Object.entries({ 'the back cache': visitAndComeBack, morphing: morph })) {
  for (const [kind, markup] of Object.entries({ 'a board drawn inside': INLINE, 'an open pop-up': POP_UP })) {
    test(`${kind} is neither doubled nor lost by ${name}`, async () => {
      const page = await site.show(HEAD + markup);
      await page.focus('input');
      await boardIn(page);
      await change(page);
      await page.focus('input');
      await clickCaps(page, 'KeyA');
      assert.deepEqual([await valueOf(page), await countBoards(page)], ['ф', 1]);
      const inputMode = () => page.$eval('input', (field) => field.inputMode);
      assert.equal(await inputMode(), markup === POP_UP ? 'none' : '');
      await page.keyboard.press('Escape');
      assert.equal(await inputMode(), '');
      assert.deepEqual(page.problems, []);
    });
  }
}
