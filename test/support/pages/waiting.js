// Each waits for a state of the page, never for a length of time.
import { until } from '../until.js';

/** Puppeteer's `waitForSelector` looks again only when the light DOM changes, so it misses what a shadow root draws. */
export const untilFound = (page, selector) =>
  until(
    () => page.$(selector),
    () => [selector, ...(page.problems ?? [])].join('\n'),
  );

export const untilCount = (page, selector, count) =>
  page.waitForFunction((selector, count) => document.querySelectorAll(selector).length === count, {}, selector, count);

/** Waits for an error or a warning that matches. */
export const untilProblem = (page, pattern) =>
  until(
    () => page.problems.some((text) => pattern.test(text)),
    () => `${pattern} among: ${page.problems.join('\n')}`,
  );

/** Does something, and waits for the event on the window that follows. */
export async function untilEvent(page, type, action) {
  const wait = await page.evaluateHandle(
    (type) => ({ done: new Promise((resolve) => addEventListener(type, () => resolve())) }),
    type,
  );
  await action();
  await wait.evaluate(({ done }) => done);
}

/** Waits for each element of ours that is on the page to have drawn itself. */
export const untilDrawn = (page) =>
  page.$$eval('key-board, key-cap, hotkey-help', async (all) => {
    await Promise.all(all.map((one) => one.ready ?? one.updateComplete));
  });

/** Waits until the page has drawn a frame, and has no task left to run. */
export const untilIdle = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    // Now and then Chromium begins no idle period until it has drawn another frame.
    const frames = setInterval(() => requestAnimationFrame(() => {}), 100);
    await new Promise((resolve) => requestIdleCallback(() => resolve()));
    clearInterval(frames);
  });

const ON_DEMAND = /\/(chunks|data)\/.*\.js/;
const isLoadedModule = (request) => ON_DEMAND.test(request.url()) && request.response()?.ok();

/** Runs in the page. Preloading a module that has come downloads nothing, and ends once it has been parsed. */
async function untilParsed(urls) {
  const links = urls.map((href) => Object.assign(document.createElement('link'), { rel: 'modulepreload', href }));
  const parsed = links.map(
    (link) => new Promise((resolve) => Object.assign(link, { onload: resolve, onerror: resolve })),
  );
  document.head.append(...links);
  await Promise.all(parsed);
  for (const link of links) link.remove();
}

async function isQuiet(page) {
  const requests = [...page.requests];
  if (!requests.every(({ hasEnded }) => hasEnded)) return false;
  const modules = requests.filter(isLoadedModule).map((request) => request.url());
  await page.evaluate(untilParsed, modules);
  await untilIdle(page);
  return page.requests.length === requests.length;
}

/** Waits until all that the page has asked for has come and has run, and it asks for no more. */
export const untilQuiet = (page) => until(() => isQuiet(page), 'the page to stop downloading');

/** Lets time pass on a page, whose clock otherwise stands still. */
export const advanceClock = (page, milliseconds) => page.evaluate((time) => window.clock.advance(time), milliseconds);
