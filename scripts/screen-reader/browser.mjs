import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../lib/browsers.mjs';
import { ROOT } from '../lib/run.mjs';
import { serve } from '../lib/serve.mjs';

const pageAround = (body) => `<!doctype html><html lang="en"><title>Walk</title>
  <script src="/dist/auto.js"></script><body><h1>Walk</h1>${body}`;

/** Opens Chromium on the desktop. `show` loads a page with that body, after a heading. */
export async function openBrowser(desktop) {
  const server = await serve({ '/dist/': `${ROOT}dist` });
  const { args } = await chromiumOptions();
  const browser = await puppeteer.launch({
    executablePath: '/usr/bin/chromium',
    args: [...args, '--force-renderer-accessibility', '--kiosk', '--test-type'],
    // Its bar would be a tab stop.
    ignoreDefaultArgs: ['--enable-automation'],
    env: desktop.env,
    userDataDir: `${desktop.home}/chromium`,
    headless: false,
    defaultViewport: null,
    pipe: true,
  });
  const [page] = await browser.pages();

  let pagesShown = 0;

  async function show(body) {
    pagesShown++;
    server.routes['/page'] = (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(pageAround(body));
    await page.evaluate(() => origin !== 'null' && localStorage.clear());
    await page.goto(`${server.origin}/page-${pagesShown}`, { waitUntil: 'networkidle0' });
  }

  return { page, show, close: () => browser.close().finally(server.close) };
}
