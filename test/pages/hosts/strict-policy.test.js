import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { SPEECH_DELAY } from '#lib/dom/announcer.js';
import { boardIn, countBoards } from '../../support/pages/board.js';
import { CONTENT, assertWorks } from '../../support/pages/sample-page.js';
import { deferredTag, readBuilt, serveScript } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { advanceClock, untilDrawn, untilQuiet } from '../../support/pages/waiting.js';

// Two pages are compared here, so a live region must not speak in one before the other.
const site = await siteForTests({ shortestHeld: SPEECH_DELAY });

const STRICT = `default-src 'none'; img-src 'self'; script-src 'self' ${site.cdn.origin}`;
const trustedTypes = (policies) => `${STRICT}; require-trusted-types-for 'script'; trusted-types ${policies}`;
const showUnder = (markup, policy) => site.show(markup, { 'content-security-policy': policy });

const WITHOUT_SET_HTML = `<script src="${serveScript(site, 'delete Element.prototype.setHTML')}"></script>`;
const OWN_LIT = deferredTag(
  site,
  'import { html, render } from "lit"; render(html`<b>${"own"}</b>`, document.querySelector("aside"));',
);
const EVERY_PART = `
  <key-board layout="ko" layouts="ko ja" size="phone" lesson="한글" remap latin speak highlight="KeyA"></key-board>
  <key-board><key-cap>1</key-cap><key-cap keys="mod+s"></key-cap></key-board>
  <key-cap live></key-cap><hotkey-help inline editable></hotkey-help><input data-key-board="xkb:us(dvorak)">`;

async function showEveryPart(scripts, policy) {
  const page = await showUnder(scripts + EVERY_PART, policy);
  await page.focus('input');
  await page.waitForFunction(() => document.querySelectorAll('key-board').length === 3);
  await untilDrawn(page);
  return page;
}

for (const name of ['keyboard-elements', 'auto']) {
  test(`${name}.js works with no inline code or styles allowed`, async () =>
    assertWorks(await showUnder(site.script(name) + CONTENT, STRICT)));

  test(`a nonce on the tag of ${name}.js covers the on-demand files`, async () => {
    const tag = site.script(name).replace('<script', '<script nonce="once"');
    await assertWorks(await showUnder(tag + CONTENT, `default-src 'none'; img-src 'self'; script-src 'nonce-once'`));
  });
}

test('it works with an integrity hash', async () => {
  const hash = createHash('sha384').update(readBuilt('keyboard-elements.js')).digest('base64');
  const tag = site.script().replace('<script', `<script crossorigin integrity="sha384-${hash}"`);
  await assertWorks(await showUnder(tag + CONTENT, STRICT));
});

for (const [browser, prelude] of Object.entries({ with: '', without: WITHOUT_SET_HTML })) {
  test(`two copies work under Trusted Types, in a browser ${browser} setHTML`, async () => {
    await assertWorks(await showUnder(prelude + site.script() + CONTENT + site.script(), trustedTypes('lit-html')));
  });

  test(`no chunk of auto.js breaks Trusted Types, in a browser ${browser} setHTML`, async () => {
    const page = await showEveryPart(prelude + site.script('auto'), trustedTypes('lit-html'));
    await untilQuiet(page);
    assert.ok(await page.$('>>> [part=lesson]'));
    assert.deepEqual(page.problems, []);
  });

  // That happens to any page whose parser pauses after the first board.
  test(`the shared chunks may follow a board's own under Trusted Types, in a browser ${browser} setHTML`, async () => {
    const markup = `${prelude}${site.script('auto')}<key-board></key-board><template>${EVERY_PART}</template>`;
    const page = await showUnder(markup, trustedTypes('lit-html'));
    await boardIn(page);
    await page.$eval('template', (template) => template.replaceWith(template.content));
    await page.focus('input');
    await untilQuiet(page);
    assert.deepEqual([page.problems, await countBoards(page)], [[], 4]);
  });
}

for (const [order, scripts] of Object.entries({
  before: site.script() + OWN_LIT,
  'auto.js beside': site.script('auto') + OWN_LIT,
  after: OWN_LIT + site.script().replace('<script', '<script defer'),
})) {
  test(`the lit-html policy is left to the page's own Lit, when we run ${order} it`, async () => {
    const page = await showUnder(`${scripts}<aside></aside>${CONTENT}`, trustedTypes('lit-html'));
    await boardIn(page);
    assert.equal(await page.$eval('aside', (aside) => aside.textContent), 'own');
    await assertWorks(page);
  });
}

test("without setHTML, 'allow-duplicates' serves both Lits", async () => {
  const markup = `${WITHOUT_SET_HTML}${site.script()}${OWN_LIT}<aside></aside>${CONTENT}`;
  await assertWorks(await showUnder(markup, trustedTypes("lit-html 'allow-duplicates'")));
});

test('no part breaks the policy, and setHTML drops nothing from a template', async () => {
  const drawn = [];
  for (const prelude of ['', WITHOUT_SET_HTML]) {
    const page = await showEveryPart(prelude + site.script(), trustedTypes('lit-html'));
    await untilQuiet(page);
    await advanceClock(page, 1000);
    const html = await page.evaluate(() => {
      const rootsIn = (root) =>
        [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
          shadowRoot ? [shadowRoot, ...rootsIn(shadowRoot)] : [],
        );
      return document.body.getHTML({ shadowRoots: rootsIn(document) });
    });
    drawn.push(html.replace(/lit\$\d+\$/g, ''));
    assert.deepEqual(page.problems, []);
    await page.close();
  }
  assert.equal(drawn[0], drawn[1]);
});
