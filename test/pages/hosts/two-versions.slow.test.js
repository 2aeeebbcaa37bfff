// A theme brings one release, and a plugin another.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readJson } from '../../../scripts/lib/files.mjs';
import { buildFirstRelease } from '../../../scripts/lib/first-release.mjs';
import { firedBy } from '../../support/pages/keys.js';
import { CONTENT, assertWorks } from '../../support/pages/sample-page.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilQuiet } from '../../support/pages/waiting.js';

const firstRelease = buildFirstRelease();
const site = await siteForTests();
site.cdn.routes['/0.1.0/'] = firstRelease;

const { version } = readJson('package.json');
const OLD = ['/0.1.0/keyboard-elements.js', '/0.1.0/hotkey-listener.js'];
const NEW = ['auto', 'keyboard-elements', 'keyboard-elements.esm', 'hotkey-listener'].map((name) => `/dist/${name}.js`);

/** Deferred scripts and modules run in the order of their tags. */
const tagFor = (path) =>
  `<script ${path.includes('.esm.') ? 'type="module"' : 'defer'} src="${site.cdn.origin}${path}"></script>`;

async function assertBothGetOn(page, paths) {
  await untilQuiet(page);
  const warnings = page.problems.splice(0);
  assert.equal(warnings.length, 1, warnings.join('\n'));
  assert.ok(warnings[0].includes('0.1.0') && warnings[0].includes(version), warnings[0]);

  const hasBoard = paths.some((path) => !path.endsWith('hotkey-listener.js'));
  if (hasBoard) return assertWorks(page);
  assert.deepEqual(await firedBy(page, 'g i Control+d'), ['g_i', 'ctrl+d']);
  assert.deepEqual(page.problems, []);
}

const bothOrders = (one, other) => [
  [one, other],
  [other, one],
];

for (const paths of OLD.flatMap((old) => NEW.flatMap((current) => bothOrders(old, current)))) {
  test(paths.join(', then '), async () =>
    assertBothGetOn(await site.show(paths.map(tagFor).join('') + CONTENT), paths),
  );
}

test('0.1.0 comes after auto.js has loaded its chunks', async () => {
  const page = await site.show(site.script('auto') + CONTENT);
  await untilQuiet(page);
  await page.addScriptTag({ url: site.cdn.origin + OLD[0] });
  await assertBothGetOn(page, OLD);
});

for (const paths of bothOrders(OLD[0], '/dist/keyboard-elements.js')) {
  test(`a binding made after each script fires once: ${paths.join(', then ')}`, async () => {
    const bind = (key) =>
      `<script>KeyboardElements.hotkeys.bind('${key}', () => (document.title += '${key}'));</script>`;
    const [first, second] = paths.map((path) => tagFor(path).replace('defer', ''));
    const page = await site.show(first + bind('1') + second + bind('2'));
    await page.keyboard.type('12');
    assert.equal(await page.title(), 'Test12');
  });
}
