import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { firedBy, pressKeys } from '../../support/pages/keys.js';
import { valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const THEME = `<style>
  * { box-sizing: content-box; margin: 0; padding: 0; border: 0; line-height: 3; letter-spacing: 0.3em; }
  body { font: italic small-caps bold 30px serif; color: #603; text-transform: uppercase; text-indent: 3em;
    text-align: right; text-shadow: 2px 2px red; word-spacing: 1em; white-space: pre; word-break: break-all; direction: rtl; }
  div, span, button, kbd, svg { padding: 1em; border: 3px dashed lime; background: yellow; }
</style>`;

/** The place and the looks of all that a board draws. */
function looksOf(board) {
  const PROPERTIES = 'font color background border padding letter-spacing word-spacing text-transform text-shadow';
  return [...board.shadowRoot.querySelectorAll('.frame *')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    return [x, y, width, height, ...PROPERTIES.split(' ').map((name) => style.getPropertyValue(name))].join(' ');
  });
}

for (const [name, attributes] of [
  ['a board', 'layouts="en ru" layout="ru" remap lesson="да"'],
  ['a 3d board', 'theme="3d"'],
]) {
  test(`a theme's inherited and universal styles change nothing in ${name}`, async () => {
    const looks = [];
    for (const theme of ['', THEME]) {
      const board = `<key-board style="position: fixed; inset: 0" ${attributes}></key-board>`;
      const page = await site.show(theme + site.script() + board);
      const drawn = await boardIn(page);
      await drawn.evaluate(({ shadowRoot }) => shadowRoot.getAnimations().forEach((animation) => animation.finish()));
      looks.push(await drawn.evaluate(looksOf));
    }
    assert.ok(looks[0].length > 3);
    assert.deepEqual(looks[1], looks[0]);
  });
}

test("a theme's universal styles don't move the legends of a custom pad", async () => {
  const boxes = [];
  for (const theme of ['', THEME]) {
    const pad = '<key-board style="position: fixed; inset: 0"><key-cap code="Enter">Go</key-cap></key-board>';
    const page = await site.show(theme + site.script() + pad);
    await boardIn(page);
    const box = await page.$eval('key-cap', (cap) => {
      const range = new Range();
      range.selectNodeContents(cap);
      return range.getBoundingClientRect().toJSON();
    });
    boxes.push(box);
  }
  assert.deepEqual(boxes[1], boxes[0]);
});

test('an inline cap takes its size and colour from the text, and nothing else', async () => {
  const sizes = [];
  for (const theme of ['<style>body { font-size: 30px }</style>', THEME]) {
    const page = await site.show(`${theme}${site.script()}<key-cap keys="pagedown"></key-cap>`);
    const { width, height } = await (await page.waitForSelector('>>> kbd')).boundingBox();
    sizes.push({ width, height });
  }
  assert.deepEqual(sizes[1], sizes[0]);
});

test('an author with data-* attributes alone has shortcuts, caps and boards', async () => {
  const page = await site.show(`${site.script()}
    <input id="theme-search">
    <span data-hotkey="/" data-hotkey-target="#theme-search"></span>
    <a href="#next" data-hotkey="g n" data-hotkey-command="next">Next <span data-key-cap-command="next"></span></a>
    <p>Press <span data-key-cap="ctrl+k">Ctrl+K</span></p>
    <div data-key-board="ru" data-key-board-for="theme-search" data-key-board-size="tkl"></div>`);
  assert.deepEqual(await firedBy(page, 'g n'), ['g_n']);
  assert.equal(new URL(page.url()).hash, '#next');
  await pressKeys(page, '/');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'theme-search');
  await clickCaps(page, 'KeyL KeyF Home KeyF');
  assert.equal(await valueOf(page), 'ада');
  const drawn = (selector) => page.$$eval(`${selector} >>> kbd`, (keys) => keys.map((key) => key.textContent.trim()));
  assert.deepEqual(
    [await drawn('a'), await drawn('p')],
    [
      ['G', 'N'],
      ['Ctrl', 'K'],
    ],
  );
  assert.deepEqual(page.problems, []);
});
