import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { openSite } from '../../support/site.js';
import { boardIn, clickCaps, valueOf } from '../typing/support.js';
import { CONTENT, assertWorks, readBuilt, serveScript } from './support.js';

const site = await openSite();
after(() => site.close());

const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url)));
const SCRIPT = readBuilt('keyboard-elements.js');
const DIST = `${site.cdn.origin}/dist`;

/** Shows a page whose `https:` requests are answered here, and never leave the browser. */
async function showWithMockCdn(markup, answer) {
  const page = await site.show('');
  const { pathname } = new URL(page.url());
  site.site.routes[pathname] = (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(markup);
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    if (!request.url().startsWith('https:')) return request.continue();
    const { headers, ...rest } = answer(request.url()) ?? { status: 404 };
    request.respond({
      contentType: 'text/javascript',
      headers: { 'access-control-allow-origin': '*', ...headers },
      ...rest,
    });
  });
  await page.reload();
  return page;
}

const CDNS = {
  'https://unpkg.com': ['', '@0', '@^0.1.0', '@latest?v=2', `@${version}`, '/dist/keyboard-elements.js'],
  'https://cdn.jsdelivr.net/npm': [
    '',
    '@0.1',
    `@${version}/dist/keyboard-elements.js`,
    '@0/dist/keyboard-elements.min.js',
  ],
};
const CASES = [
  ...Object.entries(CDNS).flatMap(([cdn, endings]) =>
    endings.map((end) => [cdn, `${cdn}/keyboard-elements${end}`, '']),
  ),
  ...Object.keys(CDNS).map((cdn) => [cdn, `${cdn}/keyboard-elements`, 'type="module"']),
  ['https://cdn.jsdelivr.net/npm', 'https://cdn.jsdelivr.net/combine/npm/other,npm/keyboard-elements,npm/third', ''],
];

for (const [cdn, src, attribute] of CASES) {
  test(`files come from this very release for ${src} ${attribute}`, async () => {
    const release = `${cdn}/keyboard-elements@${version}/dist/`;
    const page = await showWithMockCdn(`<script ${attribute} src="${src}"></script>${CONTENT}`, (url) => {
      if (url.startsWith(release)) return { body: readBuilt(url.slice(release.length)) };
      if (decodeURI(url) !== src) return undefined;
      // unpkg redirects a short URL, and jsDelivr answers it in place.
      return cdn.includes('unpkg')
        ? { status: 302, headers: { location: `${release}keyboard-elements.js` } }
        : { body: SCRIPT };
    });
    await assertWorks(page);
  });
}

const MOVED = serveScript(site, SCRIPT);
const JOINED = serveScript(site, `var theme = function () {}\n${SCRIPT}\n(function () {})()`);
const PAGES = {
  'an absolute data-base': `<script src="${MOVED}" data-base="${DIST}/"></script>`,
  'a relative data-base with no last slash': `<script src="${MOVED}" data-base="../dist"></script>`,
  'data-base on a module': `<script type="module" src="${MOVED}" data-base="${DIST}"></script>`,
  'data-base on an inlined script': `<meta charset="utf-8"><script data-base="${DIST}">${SCRIPT}</script>`,
  'data-base on a joined script': `<script src="${JOINED}" data-base="${DIST}"></script>`,
  'an address with a query': `<script src="${DIST}/keyboard-elements.js?ver=6.1/2"></script>`,
  "the script's own tag, not an image that is named like it": `<img name="currentScript" data-base="/elsewhere/">${site.script()}`,
};

for (const [means, tag] of Object.entries(PAGES)) {
  test(`files are found by ${means}`, async () => assertWorks(await site.show(tag + CONTENT)));
}

test('a data-base that is no URL costs only the downloads', async () => {
  const page = await site.show(`<script src="${MOVED}" data-base="http://"></script>${CONTENT}`);
  await clickCaps(page, 'KeyA');
  assert.equal(await valueOf(page, '#note'), 'a');
  assert.ok(await page.$('>>> [part=error]'));
});

const FAILURES = {
  'a layout': ['/dist/lib/layouts/generated/lang/', 'layout="ru"', 'ф'],
  'a part': ['/dist/parts/', 'layout="xkb:ru"', 'ф'],
  'a part that another part needs': ['/dist/parts/marks-', 'highlight="KeyA"', 'a'],
};

for (const [file, [path, attribute, typed]] of Object.entries(FAILURES)) {
  test(`a failed download of ${file} gives layout-error, and can be tried again`, async () => {
    site.cdn.routes[path] = (_, response) => response.writeHead(503).end();
    const page = await site.show(`
      <script>addEventListener('layout-error', () => (document.title = 'Failed'));</script>
      ${site.script()}<input id="f"><key-board for="f" ${attribute}></key-board>`);
    await boardIn(page);
    delete site.cdn.routes[path];
    assert.equal(await page.title(), 'Failed');
    await page.click('>>> [part=error] button');
    await clickCaps(page, 'KeyA');
    assert.equal(await valueOf(page), typed);
    assert.equal(await page.$('>>> [part=error]'), null);
  });
}
