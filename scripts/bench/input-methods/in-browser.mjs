import { kilobytesOfFile } from '../downloads.mjs';
import { OUR_SCRIPT } from '../harness.mjs';
import { boardIn } from '../../../test/support/pages/board.js';
import { valueOf } from '../../../test/support/pages/reading.js';

const ROUNDS = 3;
const LONG_TEXT = 60;
/** In ms: longer than it takes to read one part of a dictionary, after which the next is requested. */
const IDLE_TIME = 1500;

/** Runs in the page. The longest gap between two ticks is the longest that the page was blocked. */
function watchForBlocks() {
  let last = performance.now();
  window.longestBlock = 0;
  window.blockWatch = setInterval(() => {
    window.longestBlock = Math.max(window.longestBlock, performance.now() - last);
    last = performance.now();
  });
}

async function openBoard(site, layout) {
  const board = `<textarea id="field"></textarea><key-board for="field" layout="${layout}" remap></key-board>`;
  const page = await site.show(OUR_SCRIPT + board);
  await boardIn(page);
  await page.focus('textarea');
  return page;
}

async function downloadedKilobytes(page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const paths = urls.map((url) => new URL(url).pathname).filter((path) => /^\/dist\/(data|lib)\//.test(path));
  return paths.reduce((total, path) => total + kilobytesOfFile(path), 0);
}

async function heldMegabytes(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * A key's time is all that the page's main thread does from its keydown until its key-up has been painted. A clock in
 * the page would also count the wait for the next frame, during which Chromium runs no other task.
 */
async function timesOf(page, keys) {
  const busyTime = async () => (await page.metrics()).TaskDuration * 1000;
  const times = [];
  for (const key of keys) {
    const before = await busyTime();
    await page.keyboard.type(key);
    await page.evaluate(nextPaint);
    times.push((await busyTime()) - before);
  }
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  return times;
}

const percentile95 = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];

/** Memory is what the page holds beyond one with a plain English board. */
export async function measureInBrowser(site, { layout, sentence, convert = '' }) {
  const plainPage = await openBoard(site, 'en');
  const plainMemory = await heldMegabytes(plainPage);
  await plainPage.close();

  const page = await openBoard(site, layout);
  const whenReady = await downloadedKilobytes(page);
  await page.evaluate(watchForBlocks);
  await timesOf(page, sentence[0]);
  await page.waitForNetworkIdle({ idleTime: IDLE_TIME });
  await page.evaluate(() => clearInterval(window.blockWatch));
  const longestBlock = await page.evaluate(() => window.longestBlock);

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await timesOf(page, sentence + convert));
  const figures = {
    'kB when ready': whenReady,
    'kB in all': await downloadedKilobytes(page),
    'ms a key': percentile95(rounds.flat()),
    [`ms from key ${LONG_TEXT} on`]: percentile95(rounds.flatMap((times) => times.slice(LONG_TEXT - 1))),
    'ms blocked loading': longestBlock,
    MB: (await heldMegabytes(page)) - plainMemory,
  };
  if (/^[\s!-~]*$/.test(await valueOf(page, 'textarea'))) throw new Error(`${layout} has typed only letters.`);
  if (page.problems.length) throw new Error(page.problems.join('\n'));
  await page.close();
  return figures;
}
