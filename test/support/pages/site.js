import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/lib/browsers.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { serve } from '../../../scripts/lib/serve.mjs';
import { respondWith } from './scripts.js';

/** `page.problems` collects its errors and warnings, and `page.requests` what it asks for. */
function keepRecords(page) {
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = ['error', 'warn'].includes(message.type()) && !message.location().url?.endsWith('favicon.ico');
    if (isProblem) page.problems.push(message.text());
  });

  page.requests = [];
  page.on('request', (request) => page.requests.push(request));
  for (const type of ['requestfinished', 'requestfailed']) page.on(type, (request) => (request.hasEnded = true));
}

/**
 * Chromium, a site that serves `demo/`, and a second origin that stands for a CDN.
 * Tests use it through `siteForTests`.
 */
export async function openSite({ launchOptions, openTab = (browser) => browser.newPage() } = {}) {
  const assets = { '/dist/': join(ROOT, 'dist'), '/node_modules/': join(ROOT, 'node_modules') };
  const [site, cdn] = await Promise.all([serve({ '/': join(ROOT, 'demo'), ...assets }), serve({ ...assets })]);
  const browser = await puppeteer.launch({ ...(launchOptions ?? (await chromiumOptions())), pipe: true });
  let pagesServed = 0;

  async function newPage() {
    const page = await openTab(browser);
    keepRecords(page);
    return page;
  }

  /** Opens a path, or a whole URL, in a new tab. */
  async function visit(path) {
    const page = await newPage();
    await page.goto(new URL(path, site.origin).href);
    return page;
  }

  /** Returns the URL of a page made of this markup. */
  function serveMarkup(markup, headers) {
    pagesServed++;
    const path = `/shown/${pagesServed}.html`;
    const html = `<!doctype html><html lang="en"><title>Test</title>${markup}`;
    site.routes[path] = respondWith('text/html; charset=utf-8', html, headers);
    return site.origin + path;
  }

  return {
    site,
    cdn,
    browser,
    newPage,
    visit,
    serveMarkup,
    show: (markup, headers) => visit(serveMarkup(markup, headers)),
    script: (name = 'keyboard-elements') => `<script src="${cdn.origin}/dist/${name}.js"></script>`,
    async close() {
      await browser.close();
      site.close();
      cdn.close();
    },
  };
}
