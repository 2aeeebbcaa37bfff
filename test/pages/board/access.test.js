import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cap, showBoards } from '../../support/pages/board.js';
import { violationsOn } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilDrawn, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const SIZES = { compact: 'ru', tkl: 'ar', full: 'de', numpad: 'en', phone: 'ko' };

for (const theme of ['flat', '3d']) {
  for (const scheme of ['light', 'dark']) {
    test(`axe finds nothing in any size of the ${theme} theme on a ${scheme} page`, async () => {
      const boards = Object.entries(SIZES).map(
        ([size, layout]) => `<key-board theme="${theme}" size="${size}" layout="${layout}"></key-board>`,
      );
      const page = await showBoards(
        site,
        `
        <style>:root { color-scheme: ${scheme}; background: Canvas }</style>
        <main><h1>Boards</h1>${boards.join('')}
          <key-board theme="${theme}" layouts="en th" remap latin lesson="Hello" highlight="mod+k"></key-board>
          <key-board theme="${theme}" layout="nonsense" readonly></key-board>
          <key-board theme="${theme}"><key-cap>1</key-cap><key-cap code="Backspace"></key-cap><key-cap keys="mod+z"></key-cap></key-board>
          <p>Press <key-cap keys="mod+k, g i"></key-cap>.</p><key-cap live></key-cap>
        </main>`,
      );
      assert.deepEqual(await violationsOn(page), []);
    });
  }

  test(`${theme} caps have an edge and a pressed look in forced colours, and no fade in reduced motion`, async () => {
    const page = await showBoards(site, `<key-board theme="${theme}"></key-board>`);
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ];
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
    const look = () =>
      page.$eval(cap('KeyA'), (key) => {
        const { backgroundColor, borderTopWidth } = getComputedStyle(key);
        return { backgroundColor, borderTopWidth, animations: key.getAnimations({ subtree: true }).length };
      });
    const atRest = await look();
    await page.keyboard.down('a');
    assert.notEqual((await look()).backgroundColor, atRest.backgroundColor);
    await page.keyboard.up('a');
    assert.deepEqual(await look(), { ...atRest, borderTopWidth: '1px', animations: 0 });
  });
}

test("the browser's accessibility tree names each cap by its level in force", async () => {
  const page = await showBoards(site, '<key-board layout="en"></key-board>');
  await page.$eval(cap('ShiftLeft'), (key) => key.click());
  const nameOf = async (code) => (await page.accessibility.snapshot({ root: await page.$(cap(code)) })).name;
  const names = await Promise.all(['Backquote', 'KeyA', 'ShiftLeft', 'ControlLeft'].map(nameOf));
  assert.deepEqual(names, ['tilde', 'A', 'left shift', 'left control, Ctrl']);
});

test('the trainer is markup alone, takes every key, and follows its switcher', async () => {
  const page = await site.visit('/trainer.html');
  await untilQuiet(page);
  await untilDrawn(page);
  await page.$eval('key-cap[live]', (live) => live.updateComplete);
  assert.equal(await page.$$eval('script', (scripts) => scripts.length), 1);
  assert.deepEqual(await violationsOn(page), []);

  await page.click('key-board >>> button[lang=ru]');
  await untilDrawn(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('d');
  assert.equal(await page.$eval('key-cap[live] >>> [part=key]', (key) => key.textContent), 'в');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
  assert.deepEqual(page.problems, []);
});
