import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn } from '../../support/pages/board.js';
import { stallingMirror } from '../../support/pages/mirror.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

/** Each board, and the download that it waits for. */
const BOARDS = [
  ['<key-board layout="ru">', /lang-ru/],
  ['<key-board size="phone">', /phone\.js/],
  ['<key-board layouts="en ru">', /switcher\.js/],
  ['<key-board remap>', /remap\.js/],
  ['<key-board layout="zh">', /method-layouts/],
  ['<key-board layout="ja+kanji">', /candidates/],
  ['<key-board lesson="ask">', /lesson\.js/],
  ['<key-board editable>', /commands\d*\.js/],
  ['<key-board characters="ä ö ü">', /characters\.js/],
  ['<key-board characters layout="de">', /alphabets/],
  ['<key-board><key-cap>1</key-cap><key-cap>2</key-cap>', /\/pad\.js/],
];

const heightOf = (page) => page.$eval('key-board', (board) => board.getBoundingClientRect().height);

for (const [markup, download] of BOARDS) {
  test(`${markup} has its height before ${download.source} comes`, async (context) => {
    const mirror = stallingMirror(site, context, download);
    const page = await site.show(`${mirror.tag('auto.js')}${markup}</key-board>`);
    await mirror.untilAsked();
    await untilFound(page, '>>> [part=case]');
    const before = await heightOf(page);
    mirror.release();
    await boardIn(page);
    const after = await heightOf(page);
    assert.ok(Math.abs(after - before) < 0.5, `${before} px became ${after} px`);
  });
}
