import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/lib/browsers.mjs';
import { ROOT } from '../../scripts/lib/run.mjs';
import { serve } from '../../scripts/lib/serve.mjs';
import { movesOf } from './moves.js';

/** Chromium, a site that serves `demo/`, and a second origin that stands for a CDN. */
export async function openSite({ dist = join(ROOT, 'dist') } = {}) {
  const assets = { '/dist/': dist, '/node_modules/': join(ROOT, 'node_modules') };
  const [site, cdn] = await Promise.all([serve({ '/': join(ROOT, 'demo'), ...assets }), serve({ ...assets })]);
  const browser = await puppeteer.launch(await chromiumOptions());
  let pagesShown = 0;

  /** Opens a path in a new tab. `page.problems` collects its errors and warnings. */
  async function visit(path) {
    const page = await browser.newPage();
    page.problems = [];
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on('console', (message) => {
      const isProblem = ['error', 'warn'].includes(message.type()) && !message.location().url?.endsWith('favicon.ico');
      if (isProblem) page.problems.push(message.text());
    });
    await page.goto(new URL(path, site.origin).href);
    return page;
  }

  return {
    site,
    cdn,
    browser,
    visit,
    script: (name = 'keyboard-elements') => `<script src="${cdn.origin}/dist/${name}.js"></script>`,
    /** Opens a page made of this markup. */
    show(markup, headers) {
      const path = `/shown/${++pagesShown}.html`;
      site.routes[path] = (_, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers })
          .end(`<!doctype html><html lang="en"><title>Test</title>${markup}`);
      return visit(path);
    },
    async close() {
      await browser.close();
      site.close();
      cdn.close();
    },
  };
}

/** `pressKeys(page, 'Control+d g i')` */
export async function pressKeys(page, presses) {
  for (const [move, key] of movesOf(presses)) await page.keyboard[move](key);
}

/** Puppeteer's `waitForSelector` looks again only when the light DOM changes, so it misses what a shadow root draws. */
export async function untilFound(page, selector) {
  const signal = AbortSignal.timeout((page.page?.() ?? page).getDefaultTimeout());
  while (!(await page.$(selector))) {
    if (signal.aborted) throw new Error(`Nothing matches ${selector}. ${page.problems.join('\n')}`);
    await delay(20);
  }
}
