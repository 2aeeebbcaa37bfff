import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps, countBoards } from '../../support/pages/board.js';
import { centreOf, urlsLoadedBy, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import {
  KIOSK,
  PHONE,
  focusedId,
  showOnTouchScreen,
  touch,
  touchCaps,
  touchField,
  valuesOn,
} from '../../support/pages/touch.js';
import { untilCount, untilIdle, untilProblem, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();
const show = (markup, viewport) => showOnTouchScreen(site, markup, viewport);
const field = (id, more = '') => `<input id="${id}" autocomplete="off" data-key-board ${more}>`;
const CLOSE = '>>> [aria-label="Close keyboard"]';

test('AnySoftKeyboard 2970: the chosen language and Caps Lock go on to each next field', async () => {
  const layouts = 'data-key-board-layouts="en ru"';
  const page = await show(
    field('a', layouts) + field('b', layouts) + field('c', `${layouts} data-key-board-theme="3d"`) + field('d'),
  );
  await touchField(page);
  const board = await boardIn(page);
  await touch(page, '>>> [part~=language]:nth-of-type(2)');
  await touchCaps(page, 'CapsLock KeyG Tab KeyG');
  assert.ok(await board.evaluate(({ isConnected }) => isConnected));
  await touchCaps(page, 'Tab KeyG Tab KeyG');
  assert.deepEqual(await valuesOn(page), ['П', 'П', 'П', 'G']);
});

test('a phone is back on its letters in the next field', async () => {
  const page = await show(field('a') + field('b'), PHONE);
  await touchField(page);
  await touchCaps(page, 'Symbols');
  await touchField(page, '#b');
  await touchCaps(page, 'KeyQ');
  assert.deepEqual(await valuesOn(page), ['', 'q']);
});

test('its buttons go through the fields of one form, past all that takes no text', async () => {
  const page =
    await show(`${field('outside')}<form>${field('a')}<input type="checkbox"><button></button>${field('x', 'readonly')}
    ${field('y', 'hidden')}${field('b', 'type="tel"')}</form>${field('after')}`);
  const visited = [];
  await touchField(page, '#a');
  for (const side of ['Previous', 'Next', 'Next', 'Previous']) {
    await boardIn(page);
    await touch(page, `>>> [aria-label="${side} field"]`);
    visited.push(await focusedId(page));
  }
  assert.deepEqual(visited, ['a', 'b', 'b', 'a']);
});

test('a form with one field has no such buttons', async () => {
  const page = await show(`<form>${field('a')}</form>${field('b')}`);
  await touchField(page);
  assert.equal(await (await page.$('>>> [aria-label="Next field"]')).isVisible(), false);
});

test('data-key-board-fields serves the fields that match, now or later, and draws nothing', async () => {
  const page = await show('<span data-key-board="ru" data-key-board-fields=".answer"></span><input id="other">');
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('afterbegin', '<input class="answer" autocomplete="off">'),
  );
  await touchField(page, '.answer');
  await touchCaps(page, 'KeyG');
  await touch(page, '#other');
  assert.deepEqual([await valueOf(page), await countBoards(page)], ['п', 0]);
  assert.equal(await page.$eval('.answer', ({ outerHTML }) => outerHTML), '<input class="answer" autocomplete="off">');
});

test('with no selector it serves every text field; a selector and a field’s own attributes win', async () => {
  const page = await show(`<span data-key-board="he" data-key-board-fields=".hebrew"></span>
    <span data-key-board="ru" data-key-board-size="tkl" data-key-board-fields></span>
    <input><input data-key-board="el"><input class="hebrew"><textarea></textarea><input type="checkbox" value="">`);
  await touchField(page);
  await touchCaps(page, 'KeyA Tab KeyA Home KeyB Tab KeyA Tab KeyA Tab');
  assert.deepEqual([await valuesOn(page), await countBoards(page)], [['ф', 'βα', 'ש', 'ф', ''], 0]);
});

test('it reaches the fields of a component, from one to the next', async () => {
  const page = await show(`<span data-key-board="ru" data-key-board-fields="name-fields"></span>
    <name-fields><template shadowrootmode="open"><input id="a"><input id="b"></template></name-fields>`);
  await touchField(page, '>>> #a');
  await touchCaps(page, 'KeyA Tab KeyB');
  assert.deepEqual([await valueOf(page, '>>> #a'), await valueOf(page, '>>> #b')], ['ф', 'и']);
});

test('the pop-up goes with the element that gave it, and a wrong selector is named', async () => {
  const page = await show('<span data-key-board-fields></span><input>');
  await touchField(page);
  await page.$eval('span', (span) => span.setAttribute('data-key-board-fields', 'input['.repeat(2)));
  await untilProblem(page, /"input\[input\[" in data-key-board-fields is no CSS selector/);
  assert.deepEqual([await countBoards(page), await page.$eval('input', ({ inputMode }) => inputMode)], [0, '']);
});

test('under auto.js, only a page that has data-key-board-fields downloads it', async () => {
  async function loadsFields(markup) {
    const page = await site.show(site.script('auto') + markup);
    await untilQuiet(page);
    await page.focus('input');
    await boardIn(page);
    return (await urlsLoadedBy(page)).some((url) => url.includes('board-fields'));
  }

  assert.deepEqual(
    [await loadsFields(field('a')), await loadsFields('<p data-key-board-fields><input>')],
    [false, true],
  );
});

test('chrome-virtual-keyboard 12: it follows its field into fullscreen and out', async () => {
  const page = await show('<div id="editor"><textarea data-key-board></textarea></div><p>');
  const inFullscreen = (action) =>
    page.evaluate(async (action) => {
      const changed = new Promise((resolve) => addEventListener('fullscreenchange', resolve));
      await (action === 'enter' ? window.editor.requestFullscreen() : document.exitFullscreen());
      await changed;
    }, action);
  await touchField(page, 'textarea');
  await touchCaps(page, 'KeyA');
  await inFullscreen('enter');
  await touchCaps(page, 'KeyB');
  await inFullscreen('exit');
  await touchCaps(page, 'KeyC');
  assert.deepEqual([await valueOf(page, 'textarea'), await page.$('#editor key-board')], ['abc', null]);
});

for (const [selector, attribute] of [
  ['input', 'readonly'],
  ['input', 'disabled'],
  ['fieldset', 'disabled'],
]) {
  test(`it goes when the ${selector} turns ${attribute}`, async () => {
    const page = await show(`<fieldset>${field('f')}</fieldset>`);
    await touchField(page);
    await page.$eval(selector, (element, name) => element.setAttribute(name, ''), attribute);
    await untilCount(page, 'key-board', 0);
    assert.equal(await page.$eval('input', ({ inputMode }) => inputMode), '');
  });
}

for (const [how, markup] of Object.entries({
  'its own': field('f'),
  'a given': '<p data-key-board-fields><input id="f">',
})) {
  test(`${how} pop-up stays closed once dismissed, also when the window comes back`, async () => {
    const page = await show(`${markup}<button></button>`);
    await touchField(page);
    await touch(page, CLOSE);
    // What a field hears of its window's going and coming. It is the active element throughout.
    for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
      await page.$eval(
        'input',
        (input, type) => input.dispatchEvent(new FocusEvent(type, { bubbles: type.length > 5 })),
        type,
      );
    }
    await untilIdle(page);
    assert.equal(await countBoards(page), 0);
    await page.focus('button');
    await page.focus('input');
    await boardIn(page);
  });
}

test('it is never printed', async () => {
  const page = await show(field('f'));
  await touchField(page);
  await page.emulateMediaType('print');
  assert.deepEqual(await page.$$eval('key-board-overlay', (all) => all.map((one) => one.checkVisibility())), [
    false,
    false,
  ]);
});

test('the last child stays the last, while it is open and as it closes, and Tab passes it by', async () => {
  const page = await show(`${field('a')}<input id="last">`);
  const isLast = () => page.evaluate(() => window.last.matches(':last-child') && document.body.matches(':last-child'));
  await touchField(page);
  assert.ok(await isLast());
  await page.keyboard.press('Tab');
  assert.equal(await focusedId(page), 'last');
  await touchField(page);
  await touch(page, CLOSE);
  assert.ok(await isLast());
});

const FORM = `<div style="height: 900px"></div>${field('f')}<div style="height: 300px"></div>
  <p style="text-align: center"><button id="send" onclick="this.value = 'sent'">Send</button></p>`;
const SCROLLS = 'height: 100vh; overflow: auto';
for (const [kind, markup] of Object.entries({
  'a long page': FORM,
  'a page of fixed height': `<style>html, body { height: 100%; margin: 0 }</style>${FORM}`,
  'an app that scrolls inside': `<body style="margin: 0"><main style="${SCROLLS}">${FORM}</main>`,
  'a body that scrolls by itself': `<style>html { overflow: hidden } body { margin: 0; ${SCROLLS} }</style>${FORM}`,
  'a tall dialog': `<dialog style="width: 80%"><h2 tabindex="-1" autofocus>Order</h2>${FORM}</dialog><script>document.querySelector('dialog').showModal()</script>`,
})) {
  test(`hackerskeyboard 189: the last button of ${kind} scrolls clear of it, and takes a click`, async () => {
    for (const viewport of [KIOSK, PHONE]) {
      const page = await show(markup, viewport);
      const heights = () => page.$$eval('html, body, main, dialog', (all) => all.map((one) => one.scrollHeight));
      const before = await heights();
      await touchField(page);
      await page.$$eval('html, body, main, dialog', (all) => all.forEach((one) => one.scrollTo(0, 1e5)));
      await untilIdle(page);
      await page.mouse.click(...(await centreOf(await page.$('#send'))), { delay: 1 });
      assert.equal(await valueOf(page, '#send'), 'sent');
      await untilCount(page, 'key-board-overlay', 0);
      await untilIdle(page);
      assert.deepEqual(await heights(), before);
    }
  });
}

test('a field’s board types with a mouse after a touch', async () => {
  const page = await show(field('f'));
  await touchField(page);
  await touchCaps(page, 'KeyA');
  await clickCaps(page, 'KeyB');
  await page.$eval('>>> [code=KeyC]', (cap) => cap.click());
  assert.equal(await valueOf(page), 'abc');
});
