import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardsReady, cap, siteForTests } from './support.js';

const context = siteForTests();

async function showPhone(attributes) {
  const page = await context.show(
    `<meta name="viewport" content="width=device-width"><input id="f" autofocus><key-board for="f" ${attributes}></key-board>`,
  );
  await page.setViewport({ width: 400, height: 600, hasTouch: true });
  await boardsReady(page);
  const centreOf = async (selector) => {
    const { x, y, width, height } = await (await page.waitForSelector(selector, { visible: true })).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  // Only a test that asks for a long press gets one, however slow the machine.
  const neverRepeat = () => page.evaluate(() => void (window.setTimeout = () => 0));
  return {
    page,
    centreOf,
    neverRepeat,
    touch: async (code) => page.touchscreen.touchStart(...(await centreOf(cap(code)))),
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
  const { expectField, neverRepeat, touch } = await showPhone('layout="ru"');
  await neverRepeat();
  const shift = await touch('ShiftLeft');
  for (const code of ['KeyL', 'KeyF']) await (await touch(code)).end();
  await shift.end();
  await (await touch('KeyD')).end();
  await expectField('ДАв');
});

test('overlapping thumbs type in the order that they came down', async () => {
  const { expectField, neverRepeat, touch } = await showPhone('size="phone"');
  await neverRepeat();
  const [first, second] = [await touch('KeyA'), await touch('KeyL')];
  await second.end();
  await first.end();
  await expectField('al');
});

test('Mottie/Keyboard 407: a finger that slides off a cap types nothing', async () => {
  const { centreOf, expectField, neverRepeat, touch } = await showPhone('size="phone"');
  await neverRepeat();
  const finger = await touch('KeyA');
  await finger.move(...(await centreOf(cap('KeyG'))));
  await finger.end();
  await (await touch('KeyB')).end();
  await expectField('b');
});

test('keyman 2990: a finger slides from a held cap to a variant', async () => {
  const { centreOf, expectField, page, touch } = await showPhone('size="phone" layout="fr"');
  const finger = await touch('KeyE');
  await finger.move(...(await centreOf('key-board >>> [part=variants] button:nth-child(2)')));
  await finger.end();
  await expectField('è');
  assert.equal(await page.$('key-board >>> [pressed]'), null);
});

test('a variant can also be tapped after the finger has lifted', async () => {
  const { centreOf, expectField, page, touch } = await showPhone('size="phone" layout="ru"');
  const finger = await touch('KeyT');
  const variant = await centreOf('key-board >>> [part=variants] button');
  await finger.end();
  await page.touchscreen.tap(...variant);
  await expectField('ё');
});

test('a pen types once', async () => {
  const { centreOf, expectField, neverRepeat, page } = await showPhone('');
  await neverRepeat();
  const [x, y] = await centreOf(cap('KeyA'));
  const session = await page.createCDPSession();
  for (const type of ['mousePressed', 'mouseReleased']) {
    await session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1, pointerType: 'pen' });
  }
  await expectField('a');
});

// Not among the tests of every engine: WebKitGTK's driver never releases the right button.
test('simple-keyboard 1333: a right click types nothing, and starts no repeat', async () => {
  const { centreOf, expectField, page } = await showPhone('');
  await page.evaluate(() => {
    window.timers = 0;
    window.setTimeout = () => ++window.timers;
    addEventListener('contextmenu', (event) => event.preventDefault());
  });
  await page.mouse.click(...(await centreOf(cap('KeyA'))), { button: 'right' });
  assert.equal(await page.evaluate(() => window.timers), 0);
  await page.mouse.click(...(await centreOf(cap('KeyB'))));
  await expectField('b');
});
