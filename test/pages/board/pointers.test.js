import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LONG_PRESS } from '../../support/clock.js';
import { cap, showBoards } from '../../support/pages/board.js';
import { centreOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { advanceClock, untilDrawn } from '../../support/pages/waiting.js';

const site = await siteForTests();

async function showPhone(attributes) {
  const page = await showBoards(
    site,
    `<meta name="viewport" content="width=device-width"><input id="f" autofocus><key-board for="f" ${attributes}></key-board>`,
  );
  await page.setViewport({ width: 400, height: 600, hasTouch: true });
  await untilDrawn(page);
  const pointOn = async (selector) => centreOf(await page.waitForSelector(selector, { visible: true }));
  return {
    page,
    pointOn,
    touch: async (code) => page.touchscreen.touchStart(...(await pointOn(cap(code)))),
    async expectField(text) {
      await page.waitForFunction((length) => window.f.value.length >= length, { polling: 'raf' }, text.length);
      assert.deepEqual(await page.$eval('#f', (field) => [field.value, field === document.activeElement]), [
        text,
        true,
      ]);
    },
  };
}

test('one finger holds Shift while another types', async () => {
  const { expectField, touch } = await showPhone('layout="ru"');
  const shift = await touch('ShiftLeft');
  for (const code of ['KeyL', 'KeyF']) await (await touch(code)).end();
  await shift.end();
  await (await touch('KeyD')).end();
  await expectField('ДАв');
});

test('overlapping thumbs type in the order that they came down', async () => {
  const { expectField, touch } = await showPhone('size="phone"');
  const [first, second] = [await touch('KeyA'), await touch('KeyL')];
  await second.end();
  await first.end();
  await expectField('al');
});

test('Mottie/Keyboard 407: a finger that slides off a cap types nothing', async () => {
  const { pointOn, expectField, touch } = await showPhone('size="phone"');
  const finger = await touch('KeyA');
  await finger.move(...(await pointOn(cap('KeyG'))));
  await finger.end();
  await (await touch('KeyB')).end();
  await expectField('b');
});

test('keyman 2990: a finger slides from a held cap to a variant', async () => {
  const { pointOn, expectField, page, touch } = await showPhone('size="phone" layout="fr"');
  const finger = await touch('KeyE');
  await advanceClock(page, LONG_PRESS);
  await finger.move(...(await pointOn('key-board >>> [part=variants] button:nth-child(2)')));
  await finger.end();
  await expectField('è');
  assert.equal(await page.$('key-board >>> [pressed]'), null);
});

test('a variant can also be tapped after the finger has lifted', async () => {
  const { pointOn, expectField, page, touch } = await showPhone('size="phone" layout="ru"');
  const finger = await touch('KeyT');
  await advanceClock(page, LONG_PRESS);
  const variant = await pointOn('key-board >>> [part=variants] button');
  await finger.end();
  await page.touchscreen.tap(...variant);
  await expectField('ё');
});

test('a pen types once', async () => {
  const { pointOn, expectField, page } = await showPhone('');
  const [x, y] = await pointOn(cap('KeyA'));
  const session = await page.createCDPSession();
  for (const type of ['mousePressed', 'mouseReleased']) {
    await session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1, pointerType: 'pen' });
  }
  await expectField('a');
});

// Not among the tests of every engine: WebKitGTK's driver never releases the right button.
test('simple-keyboard 1333: a right click types nothing, and starts no repeat', async () => {
  const { pointOn, expectField, page } = await showPhone('');
  await page.evaluate(() => {
    window.timers = 0;
    window.setTimeout = () => ++window.timers;
    addEventListener('contextmenu', (event) => event.preventDefault());
  });
  await page.mouse.click(...(await pointOn(cap('KeyA'))), { button: 'right' });
  assert.equal(await page.evaluate(() => window.timers), 0);
  await page.mouse.click(...(await pointOn(cap('KeyB'))));
  await expectField('b');
});
