import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, cap, clickCaps, countBoards } from '../../support/pages/board.js';
import { urlsLoadedBy, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

async function opened(markup, viewport = { width: 1000, height: 700 }, headers) {
  const page = await site.show(site.script() + markup, headers);
  await page.setViewport(viewport);
  await page.evaluate(() => document.querySelector('dialog')?.showModal());
  await page.focus('>>> [data-key-board]');
  await boardIn(page);
  return page;
}

const attributeOf = (page, selector, name) => page.$eval(selector, (element, name) => element.getAttribute(name), name);
const clickClose = (page) => page.click('>>> [aria-label="Close keyboard"]');

test('a field gets its board on focus, with its settings, and types', async () => {
  const page = await opened('<input data-key-board="ru" data-key-board-theme="3d" data-key-board-size="tkl">');
  await clickCaps(page, 'ShiftLeft KeyL KeyF');
  assert.equal(await valueOf(page), 'Да');
  assert.deepEqual(await page.$eval('key-board', ({ theme, size }) => [theme, size]), ['3d', 'tkl']);
  assert.deepEqual(page.problems, []);
});

test('nothing of it is downloaded before a field is focused', async () => {
  const page = await site.show(`${site.script('auto')}<input data-key-board="ru">`);
  await untilQuiet(page);
  const files = await urlsLoadedBy(page);
  assert.deepEqual(
    files.filter((name) => /pop-up|generated/.test(name)),
    [],
  );
});

for (const [way, close] of Object.entries({
  'its button': clickClose,
  Escape: (page) => page.keyboard.press('Escape'),
  'leaving the field': (page) => page.keyboard.press('Tab'),
  'a click on the page': (page) => page.mouse.click(900, 20),
})) {
  test(`it closes by ${way}, gives inputmode back, and opens again`, async () => {
    const page = await opened('<input data-key-board inputmode="search"><input>');
    assert.equal(await attributeOf(page, 'input', 'inputmode'), 'none');
    await close(page);
    assert.equal(await countBoards(page), 0);
    assert.equal(await page.$eval('input', (field) => field.outerHTML), '<input data-key-board="" inputmode="search">');
    await page.click('input');
    await clickCaps(page, 'KeyA');
    assert.equal(await valueOf(page), 'a');
  });
}

test('it moves from field to field, in each one’s language, with a number pad for numbers', async () => {
  const page = await opened('<p lang="el"><input data-key-board><input type="number" data-key-board id="n">');
  await clickCaps(page, 'KeyA Tab');
  await clickCaps(page, 'Numpad4 Numpad2');
  assert.deepEqual([await valueOf(page), await valueOf(page, '#n'), await countBoards(page)], ['α', '42', 1]);
});

test('it remembers the layout that was picked', async () => {
  const page = await opened('<input data-key-board data-key-board-layouts="en ru">');
  await page.click('>>> [part~=language]:nth-of-type(2)');
  await boardIn(page);
  await clickClose(page);
  await page.click('input');
  await clickCaps(page, 'KeyA');
  assert.equal(await valueOf(page), 'ф');
});

test('it goes with its field, and does not open for a read-only one', async () => {
  const page = await opened('<input data-key-board><input data-key-board readonly>');
  await page.$eval('input', (field) => field.remove());
  await page.focus('input');
  assert.deepEqual([await countBoards(page), await attributeOf(page, 'input', 'inputmode')], [0, null]);
});

test('KioskBoard 105: in a modal dialog it shows and takes clicks, and Escape closes it first', async () => {
  const page = await opened('<dialog><input data-key-board="ru"></dialog>');
  await clickCaps(page, 'KeyA');
  await page.keyboard.press('Escape');
  assert.deepEqual([await valueOf(page), await countBoards(page)], ['ф', 0]);
  assert.equal(await attributeOf(page, 'dialog', 'open'), '');
});

const FIELD = '<input data-key-board>';
for (const [place, markup] of Object.entries({
  'at the foot of the page (mathlive 2416)': `<p style="height: 200vh"></p>${FIELD}`,
  'low on a long page': `<p style="height: 80vh"></p>${FIELD}<p style="height: 200vh"></p>`,
  'fixed to the bottom': `<p style="position: fixed; bottom: 0; left: 40%">${FIELD}</p>`,
  'in a dialog': `<dialog>${FIELD}</dialog>`,
  'that is tall': '<textarea data-key-board style="width: 90%; height: 55vh"></textarea>',
})) {
  test(`a field ${place} stays in view, uncovered`, async () => {
    for (const [width, height] of [
      [1000, 700],
      [375, 667],
      [667, 375],
    ]) {
      const page = await opened(markup, { width, height });
      const [field, board] = await Promise.all(
        ['[data-key-board]', 'key-board'].map(async (selector) => (await page.$(selector)).boundingBox()),
      );
      const isInView = (box) => box.y >= 0 && box.y + box.height <= height + 1;
      const isApart =
        field.y + field.height <= board.y || board.y + board.height <= field.y || field.x + field.width <= board.x;
      assert.ok(isInView(field) && isInView(board) && isApart, JSON.stringify({ width, field, board }));
    }
  });
}

test('mathlive 1347: a tap between two caps leaves the board and the focus where they are', async () => {
  const page = await opened(FIELD, { width: 1000, height: 700, hasTouch: true });
  const box = await (await page.$('>>> key-cap[code=KeyF]')).boundingBox();
  await page.touchscreen.tap(box.x + box.width + 1, box.y + box.height + 1);
  await page.mouse.click(box.x - 1, box.y + 10);
  assert.deepEqual(
    [await countBoards(page), await page.evaluate(() => document.activeElement.localName)],
    [1, 'input'],
  );
});

test('mathlive 2674: it works in a cross-origin frame', async () => {
  site.cdn.routes['/framed.html'] = (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(`<!doctype html>${site.script()}${FIELD}<input id="next">`);
  const page = await site.show(`<iframe src="${site.cdn.origin}/framed.html" width="700" height="500"></iframe>`);
  const frame = await (await page.$('iframe')).contentFrame();
  await frame.click('input');
  await boardIn(frame);
  for (const code of ['KeyA', 'Enter', 'Tab']) await frame.click(cap(code));
  assert.deepEqual([await valueOf(frame), await frame.evaluate(() => document.activeElement.id)], ['a', 'next']);
  assert.deepEqual(page.problems, []);
});

test('a finger types, slides off a cap without typing, and drags it', async () => {
  const page = await opened(FIELD, { width: 1000, height: 700, hasTouch: true });
  const placeOf = async (selector) => (await page.$(`>>> ${selector}`)).boundingBox();
  async function slide({ x, y }, across, down) {
    await page.touchscreen.touchStart(x + 10, y + 10);
    for (const part of [0.5, 1]) await page.touchscreen.touchMove(x + 10 + across * part, y + 10 + down * part);
    await page.touchscreen.touchEnd();
  }

  await page.tap('>>> key-cap[code=KeyA]');
  await slide(await placeOf('key-cap[code=KeyF]'), 120, 0);
  const before = await placeOf('key-board');
  await slide(await placeOf('[aria-label="Move keyboard"]'), 50, -200);
  const { x, y } = await placeOf('key-board');
  assert.deepEqual([await valueOf(page), Math.round(x - before.x), Math.round(y - before.y)], ['a', 50, -200]);
});

test('it works under a strict CSP with Trusted Types', async () => {
  const policy = `default-src 'none'; script-src ${site.cdn.origin}; require-trusted-types-for 'script'`;
  const page = await opened('<input data-key-board="ko">', undefined, { 'content-security-policy': policy });
  await clickCaps(page, 'KeyR KeyK');
  assert.equal(await valueOf(page), '가');
  assert.equal(await page.$eval(':popover-open', (popUp) => popUp.getBoundingClientRect().bottom), 700);
  assert.deepEqual(page.problems, []);
});

test('if it cannot be downloaded, the phone’s keyboard is let back, and the next focus tries again', async () => {
  const page = await site.show(site.script('auto') + FIELD);
  await untilQuiet(page);
  await page.setOfflineMode(true);
  const failure = page.evaluate(() => {
    document.querySelector('input').focus();
    return new Promise((heard) => addEventListener('hotkey-error', () => heard()));
  });
  await failure;
  assert.equal(await attributeOf(page, 'input', 'inputmode'), null);
  await page.setOfflineMode(false);
  await page.click('input');
  await boardIn(page);
});

test('on a phone it fills the width of the screen, however the page is zoomed', async () => {
  const page = await site.show(`${site.script()}<input data-key-board="ru">`);
  await page.setViewport({ width: 375, height: 700, isMobile: true, hasTouch: true });
  await page.focus('input');
  await boardIn(page);
  const session = await page.createCDPSession();
  const fillsFoot = () => {
    const { left, right, bottom } = document.querySelector('key-board').getBoundingClientRect();
    const { offsetLeft, offsetTop, width, height } = visualViewport;
    return [left - offsetLeft, right - offsetLeft - width, bottom - offsetTop - height].every(
      (gap) => Math.abs(gap) < 3,
    );
  };
  assert.ok(await page.evaluate(() => visualViewport.scale < 0.5));
  await page.waitForFunction(fillsFoot);
  assert.ok(await page.$('>>> [code=Symbols]'));
  await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
  await page.waitForFunction(() => visualViewport.scale === 2);
  await page.waitForFunction(fillsFoot);
});
