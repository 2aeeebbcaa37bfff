import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openSite } from '../../support/site.js';
import { boardIn, bundled, clickCaps, countBoards, valueOf } from './support.js';

const site = await openSite();
after(() => site.close());

const HEAD = `${site.script()}${bundled(site, 'import "@hotwired/turbo"')}<meta name="turbo-refresh-method" content="morph">`;
const INLINE = '<input id="f"><div id="b" data-key-board="ru" data-key-board-for="f"></div>';
const POP_UP = '<input id="f" data-key-board="ru">';

const untilLoad = (page, action, ...values) =>
  page.evaluate(
    `new Promise((done) => { addEventListener('turbo:load', () => done()); (${action})(...${JSON.stringify(values)}); })`,
  );

async function visitAndComeBack(page) {
  const other = await site.show(`${HEAD}<p>Elsewhere</p>`);
  const url = other.url();
  await other.close();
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
