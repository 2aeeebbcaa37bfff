// `auto.js` loads a board from its own build, or from the shared chunks, by what else the page has at that moment.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps, countBoards } from '../../support/pages/board.js';
import { mirrorDist, stallingMirror } from '../../support/pages/mirror.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { legendsOn, valuesOn } from '../../support/pages/touch.js';
import { untilFound, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const SHORTCUT = '<button data-hotkey="ctrl+d">Remove</button>';

const add = (page, markup) => page.$eval('body', (body, html) => body.insertAdjacentHTML('beforeend', html), markup);

test('data-key-board and data-key-board-fields from two builds share the one pop-up', async () => {
  const { autoScript, requested } = mirrorDist(site);
  const page = await site.show(`${autoScript}<input id="a" data-key-board="ru">`);
  await untilQuiet(page);
  await add(page, `${SHORTCUT}<form data-key-board-fields data-key-board="el"><input id="b"></form>`);
  await untilQuiet(page);
  assert.match(requested.join(), /board-alone\/board-twin.*\d\/board-fields/);

  for (const field of ['#a', '#b']) {
    await page.focus(field);
    await untilQuiet(page);
    await clickCaps(page, 'KeyG');
  }
  assert.deepEqual([await valuesOn(page), await countBoards(page)], [['п', 'γ'], 1]);
});

test('a pop-up has its field’s pad when the board comes from another build than the twin', async (context) => {
  const mirror = stallingMirror(site, context, /board-alone/);
  const page = await site.show(`${mirror.autoScript}<input inputmode="decimal" data-key-board="ru">`);
  await mirror.untilAsked();
  await add(page, `${SHORTCUT}<key-board hidden></key-board>`);
  await untilFound(page, 'key-board:defined');
  await page.$eval('key-board', (board) => board.remove());
  mirror.release();
  await untilQuiet(page);

  await page.focus('input');
  await boardIn(page);
  await untilQuiet(page);
  assert.match(await legendsOn(page), /^1 2 3 /);
});
