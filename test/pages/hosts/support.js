import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { pressKeys, untilFound } from '../../support/site.js';
import { clickCaps, valueOf } from '../typing/support.js';

export const readBuilt = (path) => readFileSync(join(ROOT, 'dist', path), 'utf8');

/** Serves a script from the site, and returns its path. */
export function serveScript({ site }, code) {
  const path = `/scripts/${Object.keys(site.routes).length}.js`;
  site.routes[path] = (_, response) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(code);
  return path;
}

/** A module with all that it imports, as a user's bundler would make it. */
export const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: 'esm', write: false }).outputFiles[0].text;

/** A shortcut, a cap, and a board with a layout and a feature that are loaded on demand. */
export const CONTENT = `
  <input type="checkbox" id="box" data-hotkey="g i">
  <hotkey-listener keys="ctrl+d">
    <span data-key-cap="ctrl+d"></span>
    <textarea id="note"></textarea>
    <key-board layout="ru" for="note" theme="3d"></key-board>
  </hotkey-listener>`;

/** Presses keys, and returns the `key` of each shortcut that they fire. */
export async function firedBy(page, presses) {
  const fired = await page.evaluateHandle(() => {
    const keys = [];
    addEventListener('hotkey', ({ detail }) => keys.push(detail.key));
    return keys;
  });
  await pressKeys(page, presses);
  return fired.jsonValue();
}

/** Uses a page that holds `CONTENT`. */
export async function assertWorks(page) {
  await untilFound(page, 'key-board:defined');
  await untilFound(page, 'hotkey-listener:defined');
  await untilFound(page, '[data-key-cap] >>> kbd');
  assert.deepEqual(await firedBy(page, 'g i Control+d'), ['g_i', 'ctrl+d']);
  assert.equal(await page.$eval('#box', (box) => box.checked), true);
  await clickCaps(page, 'KeyL KeyF');
  assert.equal(await valueOf(page, '#note'), 'да');
  assert.deepEqual(await textsOf(page, '[data-key-cap] >>> kbd'), ['Ctrl', 'D']);
  assert.deepEqual(page.problems, []);
  await page.close();
}

export const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent.trim()));

export const untilCount = (page, selector, count) =>
  page.waitForFunction((selector, count) => document.querySelectorAll(selector).length === count, {}, selector, count);

/** Waits for an error or a warning that matches. */
export async function untilProblem(page, pattern) {
  const signal = AbortSignal.timeout(20_000);
  while (!page.problems.some((text) => pattern.test(text))) {
    assert.ok(!signal.aborted, `Nothing matches ${pattern} in: ${page.problems.join('\n')}`);
    await delay(20);
  }
}
