import { after, afterEach } from 'node:test';
import { quickChromiumOptions } from '../../../scripts/lib/browsers.mjs';
import { stopClock } from '../clock.js';
import { PATIENCE } from '../until.js';
import { openSite } from './site.js';

/**
 * A site for one file. Each test has tabs, storage and a cache of its own, and its pages' clocks stand still.
 * `shortestHeld` is for `stopClock`.
 */
export async function siteForTests({ shortestHeld } = {}) {
  let context;
  const restorers = [];

  async function openTab(browser) {
    context ??= await browser.createBrowserContext();
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    await page.evaluateOnNewDocument(`window.clock = (${stopClock})(window, ${shortestHeld})`);
    return page;
  }

  const site = await openSite({ launchOptions: await quickChromiumOptions(), openTab });

  /** Has the CDN fail all that is under a path, until the test ends or calls what this returns. */
  function refuse(path) {
    site.cdn.routes[path] = (_, response) => response.writeHead(503).end();
    const restore = () => delete site.cdn.routes[path];
    restorers.push(restore);
    return restore;
  }

  async function closeTabs() {
    const closing = context?.close();
    context = undefined;
    await closing;
  }

  afterEach(async () => {
    for (const restore of restorers.splice(0)) restore();
    await closeTabs();
  });
  after(() => site.close());

  return { ...site, refuse, closeTabs };
}
