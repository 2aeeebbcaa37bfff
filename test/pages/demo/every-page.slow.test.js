import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildExamples } from '../../../scripts/build/examples.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { openDemo, problemsOf } from '../../support/pages/demo.js';
import { violationsOn } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { PHONE } from '../../support/pages/touch.js';

const routes = await buildExamples();
const site = await siteForTests();
Object.assign(site.site.routes, routes);

const DEMO = join(ROOT, 'demo');
const sourceOf = (file) => readFileSync(join(DEMO, file), 'utf8');
const pathOf = (file) => `/${file.replace(/index\.html$/, '')}`;

const FILES = readdirSync(DEMO, { recursive: true }).filter(
  (file) => file.endsWith('.html') && sourceOf(file).startsWith('<!doctype'),
);
const PATHS = FILES.map(pathOf).sort();

const linksOn = (page, selector = 'a') => page.$$eval(selector, (links) => links.map(({ pathname }) => pathname));

/** Runs in the page: the elements of its snippets that the page itself doesn't have, with those attributes. */
function findUntrueMarkup() {
  const parse = (markup) => [
    ...new DOMParser().parseFromString(`<body>${markup}`, 'text/html').body.querySelectorAll('*'),
  ];
  // Stimulus actions are respelt in the DOM.
  const spelt = (value) => value?.replaceAll('+', '-');
  const isLike = (shown, real) =>
    [...shown.attributes].every(({ name, value }) => spelt(real.getAttribute(name)) === spelt(value));
  const isTrue = (shown) => [...document.querySelectorAll(shown.localName)].some((real) => isLike(shown, real));
  const shown = [...document.querySelectorAll('pre code')].flatMap(({ textContent }) => parse(textContent));
  return shown.filter((element) => !isTrue(element)).map(({ outerHTML }) => outerHTML);
}

/** Whether Tab comes to the link home, from wherever the page has put the focus. */
async function tabsToHome(page) {
  const MOST_STOPS = 90;
  let visits = 0;
  // The second visit shows that Tab has been all the way round.
  for (let stop = 0; stop < 2 * MOST_STOPS && visits < 2; stop++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate(() => document.activeElement.matches('a[href="/"]'))) visits++;
  }
  return visits === 2;
}

for (const path of PATHS) {
  test(`${path} has no error, no outside host, nothing for axe, true markup and no trap for Tab`, async () => {
    const page = await openDemo(site, path);
    const hosts = page.requests.map((request) => new URL(request.url())).filter(({ protocol }) => protocol !== 'data:');
    assert.deepEqual([...new Set(hosts.map(({ origin }) => origin))], [site.site.origin]);
    assert.deepEqual(await violationsOn(page), []);
    assert.deepEqual(await page.evaluate(findUntrueMarkup), []);
    // The trainer keeps Tab until Escape, and says so.
    if (path === '/trainer.html') await page.keyboard.press('Escape');
    assert.ok(await tabsToHome(page));
    assert.deepEqual(problemsOf(page), []);
  });

  test(`${path} fits a phone in the dark, with nothing for axe, and a tap leads home`, async () => {
    const page = await openDemo(site, path, { viewport: PHONE, scheme: 'dark' });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
    assert.deepEqual([await violationsOn(page), problemsOf(page)], [[], []]);
    await Promise.all([page.waitForNavigation(), page.tap('header a')]);
    assert.equal(page.url(), `${site.site.origin}/`);
  });
}

test('the first page and the navigation lead to every demo, and the list of frameworks to each of those', async () => {
  const isInExample = (path) => /^\/frameworks\/./.test(path);
  const demos = PATHS.filter((path) => path !== '/' && !isInExample(path));
  const home = await openDemo(site, '/');
  assert.deepEqual((await linksOn(home, 'main a')).sort(), demos);
  assert.deepEqual((await linksOn(home, 'nav a:not(.skip)')).sort(), demos);

  const examples = PATHS.filter((path) => isInExample(path) && path.endsWith('/'));
  assert.deepEqual((await linksOn(await openDemo(site, '/frameworks/'), 'main a')).sort(), examples);
});

test('every page loads auto.js, but for those that import the package', () => {
  const without = FILES.filter((file) => !sourceOf(file).includes('<script src="/dist/auto.js">'));
  assert.deepEqual(without.map(pathOf).sort(), ['/frameworks/react/', '/frameworks/svelte/', '/frameworks/vue/']);
});
