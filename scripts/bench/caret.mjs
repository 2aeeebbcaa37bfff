// What a cap costs in a short and in a long textarea. Firefox is measured too, since its caret is moved by hand.
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { firefoxOptions } from '../lib/browsers.mjs';
import { serve } from '../lib/serve.mjs';
import { ROOT } from '../lib/run.mjs';
import { respondWith } from '../../test/support/pages/scripts.js';
import { ISOLATED, OUR_SCRIPT, median, printTable } from './harness.mjs';

const MARKUP = `<!doctype html>${OUR_SCRIPT}<textarea rows="8" cols="60"></textarea><key-board size="tkl"></key-board>`;
const LENGTHS = { '1 kB': 1e3, '100 kB': 1e5, '1 MB': 1e6 };
const PRESSES = ['ArrowRight', 'ArrowDown', 'ControlLeft ArrowLeft'];

/** Runs in the page. The milliseconds of each press, from the middle of the text. */
async function measure(length, codes) {
  const [field, board] = document.querySelectorAll('textarea, key-board');
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await board.ready;
  field.value = 'The quick brown fox jumps over the lazy dog, twice\n'.repeat(length / 50).slice(0, length);
  field.focus();
  field.setSelectionRange(length / 2, length / 2);
  const times = [];
  for (let round = 0; round < 9; round++) {
    await nextFrame();
    const start = performance.now();
    for (const code of codes.split(' ')) board.shadowRoot.querySelector(`[code=${code}]`).click();
    times.push(performance.now() - start);
  }
  return times;
}

async function measureIn(browser, origin) {
  const page = await browser.newPage();
  const rows = {};
  for (const [name, length] of Object.entries(LENGTHS)) {
    await page.goto(`${origin}/caret.html`);
    rows[name] = {};
    for (const codes of PRESSES) {
      const times = await page.evaluate(measure, length, codes);
      rows[name]['first press'] ??= times[0];
      rows[name][codes] = median(times);
    }
  }
  await page.close();
  printTable(`A cap in a textarea, in ms: ${await browser.version()}`, rows);
}

export async function run({ browser }, { dist = join(ROOT, 'dist') } = {}) {
  const site = await serve({ '/dist/': dist });
  site.routes['/caret.html'] = respondWith('text/html', MARKUP, ISOLATED);
  let firefox;
  try {
    await measureIn(browser, site.origin);
    firefox = await puppeteer.launch(firefoxOptions());
    await measureIn(firefox, site.origin);
  } finally {
    await firefox?.close();
    await site.close();
  }
}
