import assert from 'node:assert/strict';
import { test } from 'node:test';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { urlsLoadedBy } from '../../support/pages/reading.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilCount, untilDrawn, untilEvent, untilFound, untilQuiet } from '../../support/pages/waiting.js';
import { until } from '../../support/until.js';

const site = await siteForTests();

const ACT = '<button data-hotkey="a" data-hotkey-command="act">Act</button>';
const OPEN_DIALOG = 'hotkey-help >>> dialog[open]';
const TURBO = `${deferredTag(site, 'import "@hotwired/turbo"')}<meta name="turbo-refresh-method" content="morph">`;

async function showTwin(markup, head = site.script()) {
  const page = await site.show(head + ACT + markup);
  await untilCount(page, 'hotkey-help', 1);
  await untilDrawn(page);
  return page;
}

async function assertOpens(page, presses = 'Shift+?') {
  await pressKeys(page, presses);
  await untilFound(page, OPEN_DIALOG);
  assert.deepEqual(page.problems, []);
}

const attributesOfHelp = (page) =>
  page.$eval('hotkey-help', (help) => {
    const names = help.constructor.observedAttributes.filter((name) => help.hasAttribute(name));
    return Object.fromEntries(names.map((name) => [name, help.getAttribute(name)]));
  });

for (const script of ['auto', 'keyboard-elements']) {
  test(`data-hotkey-help gives help with ${script}.js`, async () => {
    await assertOpens(await showTwin('<span data-hotkey-help></span>', site.script(script)));
  });
}

test('with auto.js, the tag does not pay for its twin', async () => {
  const page = await showTwin('<hotkey-help></hotkey-help>', site.script('auto'));
  await untilQuiet(page);
  assert.doesNotMatch(String(await urlsLoadedBy(page)), /help-twin/);
});

test('its value sets the keys, unless that is what JSX writes for none', async () => {
  await assertOpens(await showTwin('<span data-hotkey-help="f2"></span>'), 'F2');
  await assertOpens(await showTwin('<span data-hotkey-help="true"></span>'));
});

test('it follows its attributes, and goes with them', async () => {
  const page = await showTwin(
    '<div data-hotkey-help data-hotkey-help-palette data-hotkey-help-palette-keys="f3"></div>',
  );
  assert.deepEqual(await attributesOfHelp(page), { palette: '', 'palette-keys': 'f3' });
  await page.$eval('div', ({ dataset }) => {
    delete dataset.hotkeyHelpPalette;
    dataset.hotkeyHelpPlatform = 'mac';
  });
  assert.deepEqual(await attributesOfHelp(page), { platform: 'mac', 'palette-keys': 'f3' });
  await page.$eval('div', ({ dataset }) => delete dataset.hotkeyHelp);
  await untilCount(page, 'hotkey-help', 0);
});

test("an author's link opens it, and is not clicked by what is done in the dialog", async () => {
  const page = await showTwin('<a href="#help" data-hotkey-help>Shortcuts</a>');
  await page.click('a');
  await untilFound(page, OPEN_DIALOG);
  await page.click('hotkey-help >>> .close');
  await until(async () => !(await page.$(OPEN_DIALOG)));
  assert.equal(await page.evaluate(() => location.hash), '');
});

test('help stays with a button that is moved', async () => {
  const page = await showTwin('<p><button id="own" data-hotkey-help>Shortcuts</button></p>');
  await page.$eval('p', (old) => old.replaceWith(old.querySelector('#own')));
  await untilCount(page, 'hotkey-help', 1);
  await assertOpens(page);
});

test('it opens from a hidden element', async () => {
  await assertOpens(await showTwin('<span data-hotkey-help hidden></span>'));
});

test('it puts stored changes in force', async () => {
  const store = `<script>localStorage.mine = '{"version":1,"commands":{"act":"b"}}'</script>`;
  const page = await showTwin(
    `${store}<span data-hotkey-help data-hotkey-help-storage="mine"></span>`,
    site.script('auto'),
  );
  assert.deepEqual([await firedBy(page, 'a'), await firedBy(page, 'b')], [[], ['a']]);
});

const untilLoad = (page, go, url) => untilEvent(page, 'turbo:load', () => page.evaluate(go, url));

const CHANGES = {
  async 'the back cache'(page) {
    await untilLoad(
      page,
      (url) => window.Turbo.visit(url),
      site.serveMarkup(`${site.script()}${TURBO}<p>Elsewhere</p>`),
    );
    await untilLoad(page, () => history.back());
  },
  morphing: (page) => untilLoad(page, () => window.Turbo.visit(location.href, { action: 'replace' })),
};

for (const [name, change] of Object.entries(CHANGES)) {
  for (const tag of ['span', 'button']) {
    test(`the help of a ${tag} is neither doubled nor lost by ${name}`, async () => {
      const page = await showTwin(`<${tag} data-hotkey-help>Keys</${tag}>`, site.script() + TURBO);
      await change(page);
      await untilDrawn(page);
      await assertOpens(page);
      assert.equal((await page.$$('hotkey-help')).length, 1);
    });
  }
}
