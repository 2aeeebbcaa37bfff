import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn } from '../../support/pages/board.js';
import { firedBy } from '../../support/pages/keys.js';
import { CONTENT, assertWorks } from '../../support/pages/sample-page.js';
import { moduleTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const URL_OF_SCRIPT = `${site.cdn.origin}/dist/keyboard-elements.js`;
const FULL = site.script();
const SMALL = site.script('hotkey-listener');
const tagWith = (attributes) => `<script ${attributes} src="${URL_OF_SCRIPT}"></script>`;
const MODULE = moduleTag(site, 'import { hotkeys } from "keyboard-elements"; document.moduleEngine = hotkeys;');

const PAGES = {
  'in the head': FULL + CONTENT,
  'at the foot': CONTENT + FULL,
  deferred: tagWith('defer') + CONTENT,
  async: tagWith('async') + CONTENT,
  'as a module': tagWith('type="module"') + CONTENT,
  'imported by a module': `<script type="module">import '${URL_OF_SCRIPT}';</script>${CONTENT}`,
  'three times over': FULL + CONTENT + FULL + tagWith('defer'),
  'after the small script': SMALL + CONTENT + FULL,
  'before the small script': FULL + CONTENT + SMALL,
  'after the module of one element': moduleTag(site, 'import "keyboard-elements/key-cap"') + tagWith('defer') + CONTENT,
};

for (const [placement, markup] of Object.entries(PAGES)) {
  test(`the script works ${placement}`, async () => assertWorks(await site.show(markup)));
}

test('the script works when it is added after the page has loaded', async () => {
  const page = await site.show(CONTENT);
  await page.addScriptTag({ url: URL_OF_SCRIPT });
  await assertWorks(page);
});

for (const [order, scripts] of Object.entries({ before: FULL + MODULE, after: MODULE + tagWith('defer') })) {
  test(`the script shares its engine when it runs ${order} the ES module`, async () => {
    const page = await site.show(scripts + CONTENT);
    assert.equal(await page.evaluate(() => KeyboardElements.hotkeys === document.moduleEngine), true);
    await assertWorks(page);
  });
}

test('the small script works alone, and the full one adds its names to the same global', async () => {
  const page = await site.show(SMALL + CONTENT);
  assert.deepEqual(await firedBy(page, 'g i Control+d'), ['g_i', 'ctrl+d']);
  const before = await page.evaluateHandle(() => ({ ...KeyboardElements }));
  assert.deepEqual(await before.evaluate((names) => Object.keys(names).sort()), [
    'format',
    'hotkeys',
    'isHotkey',
    'load',
    'register',
  ]);
  await page.addScriptTag({ url: URL_OF_SCRIPT });
  assert.equal(await before.evaluate(({ hotkeys }) => hotkeys === KeyboardElements.hotkeys), true);
  assert.equal(await page.evaluate(() => typeof KeyboardElements.createHotkeys), 'function');
});

for (const [name, scripts] of Object.entries({ 'a whole script': SMALL + FULL, 'auto.js': site.script('auto') })) {
  test(`${name} adds one global, nothing to the built-ins, and no page-wide styles`, async () => {
    const page = await site.show(`<script>
    const names = () => [window, Symbol, Object.prototype, Element.prototype].flatMap(Reflect.ownKeys).map(String);
    const namesBefore = names();
  </script>${scripts}${CONTENT}`);
    await boardIn(page);
    // Puppeteer adds globals of its own, all with this prefix.
    const added = await page.evaluate(
      'names().filter((name) => !namesBefore.includes(name) && !name.startsWith("__aria"))',
    );
    assert.deepEqual(added, ['KeyboardElements']);
    assert.equal(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length), 0);
  });
}

test('two scripts have one HotkeyError', async () => {
  const page = await site.show(SMALL + FULL);
  const isOurs = await page.evaluate(() => {
    try {
      return KeyboardElements.hotkeys.bind('ctlr+s', () => {});
    } catch (error) {
      return error instanceof KeyboardElements.HotkeyError;
    }
  });
  assert.equal(isOurs, true);
});

const AUTO = site.script('auto');
for (const attribute of ['defer', 'async', 'type="module"']) {
  test(`auto.js works with ${attribute}`, async () =>
    assertWorks(await site.show(AUTO.replace('<script', `<script ${attribute}`) + CONTENT)));
}

test('an import map finds the ES module, which has the names of the package', async () => {
  const imports = { 'keyboard-elements': `${site.cdn.origin}/dist/keyboard-elements.esm.js` };
  const page = await site.show(`<script type="importmap">${JSON.stringify({ imports })}</script>${CONTENT}`);
  const names = await page.evaluate(async () => Object.keys(await import('keyboard-elements')));
  assert.deepEqual(names, Object.keys(await import('keyboard-elements')));
  await assertWorks(page);
});
