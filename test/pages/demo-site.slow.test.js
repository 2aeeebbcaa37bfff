import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys, pressOnOtherLayout } from '../support/pages/keys.js';
import { textOf, violationsOn } from '../support/pages/reading.js';
import { siteForTests } from '../support/pages/site-for-tests.js';
import { KIOSK, PHONE, touchCaps, touchField, touchLegends, valuesOn } from '../support/pages/touch.js';
import { untilDrawn, untilFound, untilQuiet } from '../support/pages/waiting.js';

const site = await siteForTests();

for (const path of [
  '/',
  '/inbox.html',
  '/playground.html',
  '/tester.html',
  '/languages.html',
  '/typing.html',
  '/kiosk.html',
  '/quiz.html',
]) {
  test(`${path} loads with no outside host, no error and nothing for axe`, async () => {
    const page = await site.visit(path);
    await untilDrawn(page);
    assert.deepEqual([await violationsOn(page), page.problems], [[], []]);
  });
}

test('on the first page, Ctrl+D on a Russian layout reaches Stimulus, and g i follows the link', async () => {
  const page = await site.visit('/');
  await pressOnOtherLayout(page, { key: 'в', code: 'KeyD', modifiers: 2 });
  assert.equal((await page.$$('.chips li')).length, 3);
  await Promise.all([page.waitForNavigation(), pressKeys(page, 'g i')]);
  assert.match(page.url(), /inbox\.html$/);
});

test('the inbox is worked by keys, and Enter or Down leaves its search for the first match', async () => {
  const page = await site.visit('/inbox.html');
  await untilQuiet(page);
  const focusAfter = async (presses) => (
    await pressKeys(page, presses),
    page.evaluate(() => document.activeElement.id)
  );
  assert.equal(await focusAfter('j j e s'), 'message-3');
  assert.match(await textOf(page, 'li:has([aria-pressed=true])'), /Rechnung/);
  assert.equal(await focusAfter('r h i Escape'), 'message-3');
  assert.equal(await focusAfter('/ n o v Enter'), 'message-3');
  assert.equal(await focusAfter('/ Control+a t i c ArrowDown'), 'message-1');
  assert.equal(await focusAfter('/ Control+a z z Enter'), 'search');
});

test('the playground writes the markup of its board', async () => {
  const page = await site.visit('/playground.html');
  await page.waitForSelector('option[value=ko]');
  await page.select('[name=layout]', 'ko');
  await page.select('[name=theme]', '3d');
  assert.match(await textOf(page, '#snippet'), /<key-board layout="ko" theme="3d" for="text">/);
  assert.equal(await page.$eval('key-board', ({ layout, theme }) => layout + theme), 'ko3d');
});

test('the tester names a press', async () => {
  const page = await site.visit('/tester.html');
  await page.focus('#pad');
  await pressKeys(page, 'Control+Shift+K');
  assert.deepEqual([await textOf(page, '#event'), await textOf(page, '#mac')], ['keydown:ctrl+shift+k', '⌃⇧K']);
});

for (const viewport of [PHONE, KIOSK]) {
  async function onTouchScreen(path) {
    const page = await site.newPage();
    await page.setViewport(viewport);
    await page.goto(site.site.origin + path);
    await untilQuiet(page);
    return page;
  }

  test(`a guest checks in by touch at ${viewport.width} px`, async () => {
    const page = await onTouchScreen('/kiosk.html');
    await touchField(page);
    await touchCaps(page, 'KeyA KeyN Space KeyL KeyI Enter KeyX KeyK Enter Enter NumpadAdd Numpad4 NumpadEnter');
    await touchCaps(page, 'Numpad4 NumpadDecimal Numpad5 NumpadEnter Numpad1 Numpad2 NumpadEnter KeyH KeyI');
    assert.deepEqual(await valuesOn(page), ['An Li', 'XK', '', '+4', '4.5', '12', 'Hi']);
    await page.$eval('form button', (button) => button.scrollIntoView());
    await Promise.all([page.waitForNavigation(), page.tap('form button')]);
    assert.deepEqual([await (await page.$('#done')).isVisible(), page.problems], [true, []]);
  });

  test(`a learner answers the quiz by touch at ${viewport.width} px`, async () => {
    const page = await onTouchScreen('/quiz.html');
    await touchField(page, '[pattern=Äpfel]');
    await untilFound(page, 'key-board-overlay > key-board');
    await touchLegends(page, '⇧ Ä');
    await page.keyboard.type('pfel');
    await touchField(page, '[pattern=où]');
    await page.keyboard.type('o');
    await touchLegends(page, 'ù');
    assert.deepEqual([await page.$$eval('input:valid', (all) => all.length), page.problems], [2, []]);
  });
}
