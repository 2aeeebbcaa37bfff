// What a page downloads through `auto.js`, measured in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../lib/run.mjs';
import { clickCaps } from '../../test/support/pages/board.js';
import { pressKeys } from '../../test/support/pages/keys.js';
import { mirrorDist } from '../../test/support/pages/mirror.js';
import { untilFound, untilIdle, untilQuiet } from '../../test/support/pages/waiting.js';

export const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;
export const kilobytesOfFile = (...path) => kilobytes(readFileSync(join(ROOT, ...path)));

const pressShortcut = (page) => pressKeys(page, 'Control+d');
const MARK_AS_USED = `<script>addEventListener('hotkey', () => (document.body.id = 'used'));</script>`;

/** `ready` and `used` are selectors that match once the page works, and once `use` has had its effect. */
export const PAGES = {
  'nothing of ours': { markup: '<p>Text</p>', ready: 'p', use: pressShortcut, used: 'p' },
  'data-hotkey': {
    markup: `${MARK_AS_USED}<button data-hotkey="ctrl+d">Remove</button>`,
    ready: '[aria-keyshortcuts]',
    use: pressShortcut,
    used: '#used',
  },
  'a listener': {
    markup: `${MARK_AS_USED}<hotkey-listener keys="ctrl+d"></hotkey-listener>`,
    ready: 'hotkey-listener:defined',
    use: pressShortcut,
    used: '#used',
  },
  'an inline cap': {
    markup: '<key-cap keys="ctrl+d"></key-cap>',
    ready: 'key-cap >>> kbd',
    use: pressShortcut,
    used: 'key-cap >>> kbd',
  },
  'data-key-cap': {
    markup: '<span data-key-cap="ctrl+d"></span>',
    ready: 'key-cap >>> kbd',
    use: pressShortcut,
    used: 'key-cap >>> kbd',
  },
  'a Russian board': {
    markup: '<input id="field" required pattern="да"><key-board lang="ru" for="field"></key-board>',
    ready: 'key-board >>> key-cap',
    use: (page) => clickCaps(page, 'KeyL KeyF'),
    used: 'input:valid',
  },
  'data-key-board': {
    markup: '<input id="field" required pattern="да"><div lang="ru" data-key-board data-key-board-for="field"></div>',
    ready: 'key-board >>> key-cap',
    use: (page) => clickCaps(page, 'KeyL KeyF'),
    used: 'input:valid',
  },
};

/** Runs in the page: the longest run of our requests in which each began after the one before had ended. */
function requestsInARow() {
  const rows = [];
  for (const { name, startTime, responseEnd } of performance.getEntriesByType('resource')) {
    if (!name.includes('/mirror/')) continue;
    const before = rows.filter((row) => row.responseEnd <= startTime).map((row) => row.length);
    rows.push({ responseEnd, length: Math.max(0, ...before) + 1 });
  }
  return Math.max(...rows.map((row) => row.length));
}

/** Sizes are in kB, gzipped. */
export async function measureDownloads(site, { markup, ready, use, used }) {
  const page = await site.newPage();
  // As on a slow line, a file comes only once the page has asked for all that it can without it.
  const { autoScript, requested } = mirrorDist(site, (file) => file === 'auto.js' || untilIdle(page));
  const total = () => requested.reduce((sum, file) => sum + kilobytesOfFile('dist', file), 0);
  await page.goto(site.serveMarkup(autoScript + markup));

  await untilFound(page, ready);
  await untilQuiet(page);
  const atFirst = total();
  const inARow = await page.evaluate(requestsInARow);

  await use(page);
  await untilFound(page, used);
  await untilQuiet(page);
  if (page.problems.length) throw new Error(page.problems.join('\n'));
  await page.close();
  return { atFirst, afterUse: total(), inARow, files: requested };
}
