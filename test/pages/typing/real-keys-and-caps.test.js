// What needs a whole board: its pointer events, the pop-up, a finger, and the downloads of `auto.js`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, cap, clickCaps, showBoards } from '../../support/pages/board.js';
import { stallingMirror } from '../../support/pages/mirror.js';
import { valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { until } from '../../support/until.js';

const site = await siteForTests();

const LOSES_A_KEYUP = `<script>
  addEventListener('keyup', (event) => event.stopImmediatePropagation(), { capture: true, once: true });
</script>`;

for (const [kind, markup] of Object.entries({
  'an inline board': '<input id="f"><key-board></key-board>',
  'the pop-up': '<input id="f" data-key-board>',
})) {
  for (const modifier of ['Control', 'Shift', 'Alt', 'Meta']) {
    test(`${kind} types after the real ${modifier} has lost its key-up`, async () => {
      const page = await site.show(LOSES_A_KEYUP + site.script() + markup);
      await page.click('#f');
      await boardIn(page);
      await page.keyboard.press(modifier);
      await clickCaps(page, 'KeyH KeyI');
      assert.equal(await valueOf(page, '#f'), 'hi');
    });
  }

  test(`${kind} counts a real Shift or Ctrl that is held`, async () => {
    const page = await site.show(site.script() + markup);
    await page.click('#f');
    await clickCaps(page, 'KeyX');
    await page.keyboard.down('Control');
    await clickCaps(page, 'KeyB KeyA');
    await page.keyboard.up('Control');
    await page.keyboard.down('Shift');
    await clickCaps(page, 'KeyH KeyI');
    assert.equal(await valueOf(page, '#f'), 'HI');
  });

  test(`the Shift cap of ${kind} counts for one real key`, async () => {
    const page = await site.show(site.script() + markup);
    await page.click('#f');
    await clickCaps(page, 'ShiftLeft');
    await page.keyboard.type('hi');
    assert.equal(await valueOf(page, '#f'), 'Hi');
  });
}

test('a touch on a button finds a last n as kana', async () => {
  const markup = '<input id="f"><button onclick="window.read = f.value">Go</button><key-board layout="ja"></key-board>';
  const page = await showBoards(site, markup);
  await page.focus('#f');
  for (const code of ['KeyH', 'KeyO', 'KeyN']) await page.tap(cap(code));
  await page.tap('button');
  assert.equal(await until(() => page.evaluate('window.read')), 'ほん');
});

test('with auto.js, later caps wait behind the first arrow in a control', async (context) => {
  const mirror = stallingMirror(site, context, /controls/);
  const page = await site.show(`${mirror.tag('auto.js', ' defer')}
    <input type="radio" name="r" checked><input type="radio" name="r" id="second"><input id="f">
    <key-board size="tkl"></key-board>`);
  await page.focus('input');
  await clickCaps(page, 'ArrowDown Tab KeyA');
  await mirror.untilAsked();
  mirror.release();
  await until(async () => (await valueOf(page, '#f')) === 'a');
  assert.equal(await page.$eval('#second', ({ checked }) => checked), true);
});
