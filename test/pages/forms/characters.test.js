import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, countBoards } from '../../support/pages/board.js';
import { pressKeys } from '../../support/pages/keys.js';
import { urlsLoadedBy, valueOf, violationsOn } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import {
  KIOSK,
  PHONE,
  focusedId,
  legendsOn,
  showOnTouchScreen,
  touch,
  touchField,
  touchLegends,
  valuesOn,
} from '../../support/pages/touch.js';
import { untilIdle, untilProblem } from '../../support/pages/waiting.js';

const site = await siteForTests();
const show = (markup, viewport) => showOnTouchScreen(site, markup, viewport);
const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();
const overlaps = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const BARS = {
  'a field’s bar': (list) => `<input id="a" autocomplete="off" data-key-board-characters="${list}">`,
  'a given bar': (list) => `<span data-key-board-characters="${list}" data-key-board-fields="#a"></span><input id="a">`,
  'an inline bar': (list) => `<input id="a"><key-board characters="${list}"></key-board>`,
  'a container’s bar': (list) =>
    `<input id="a"><span data-key-board-characters="${list}" data-key-board-for="a"></span>`,
};

for (const [name, bar] of Object.entries(BARS)) {
  test(`${name} types, offers capitals, and leaves the system’s keyboard and the Tab order alone`, async () => {
    const page = await show(`${bar('á ñ ¿ ch')}<input id="b">`);
    await touchField(page);
    assert.equal(await legendsOn(page), 'á ñ ¿ ch ⇧');
    await pressKeys(page, 'a');
    await touchLegends(page, 'ñ ⇧ Á ¿ ⇧ Ch ch');
    await page.keyboard.down('Shift');
    await touchLegends(page, 'Ñ');
    await page.keyboard.up('Shift');
    assert.deepEqual(await page.$eval('#a', ({ value, inputMode }) => [value, inputMode]), ['añÁ¿ChchÑ', '']);
    await pressKeys(page, 'Tab');
    assert.deepEqual([await focusedId(page), page.problems], ['b', []]);
  });
}

for (const [lang, letters] of Object.entries({
  es: 'á é í ñ ó ú ü ⇧',
  'de-AT': 'ä ö ß ü ⇧',
  de_CH: 'ä ö ü ⇧',
  'sr-Latn': 'č ć đ š ž ⇧',
  haw: 'ā ē ī ō ū ʻ ⇧',
  he: 'א ב ג ד ה ו ז ח ט י כ ך ל מ ם נ ן ס ע פ ף צ ץ ק ר ש ת',
})) {
  test(`with no list, lang="${lang}" gives its own letters`, async () => {
    const page = await show(`<p lang="${lang}"><key-board characters></key-board>`);
    assert.equal(await legendsOn(page), letters);
  });
}

test('a language with no letters of its own draws nothing, and says why', async () => {
  const page = await show('<key-board characters></key-board>');
  await untilProblem(page, /no special letters for "en"/);
  assert.equal((await (await boardIn(page)).boundingBox()).height, 0);
});

test('capitals are those of the language, and the bar follows its attribute', async () => {
  const page = await show('<input><key-board lang="tr" characters="i ı ß"></key-board>');
  await touchField(page);
  await touchLegends(page, '⇧');
  assert.equal(await legendsOn(page), 'İ I ẞ ⇧');
  await page.$eval('key-board', (board) => board.setAttribute('characters', '€ <b>'));
  assert.equal(await legendsOn(page), '€ <b>');
});

test('no layout or input method is downloaded for a bar, or changes its text', async () => {
  const page = await show('<p lang="ja"><input><key-board characters="a ō"></key-board>');
  await touchField(page);
  await touchLegends(page, 'a ō');
  const data = (await urlsLoadedBy(page)).filter((url) => /lang-ja|kana/.test(url));
  assert.deepEqual([await valueOf(page), data], ['aō', []]);
});

test('a field that asks for a keyboard gets that in place of a given bar', async () => {
  const page = await show(
    '<span data-key-board-characters="á" data-key-board-fields></span><input><input data-key-board="ru">',
  );
  await touchField(page, '[data-key-board=ru]');
  assert.match(await legendsOn(page), /Й/);
});

test('a long bar wraps on a phone, with caps that a finger can hit', async () => {
  const page = await show('<main><h1>Quiz</h1><key-board lang="vi" characters></key-board></main>', PHONE);
  await boardIn(page);
  const boxes = await page.$$eval('>>> key-cap', (caps) => caps.map((cap) => cap.getBoundingClientRect().toJSON()));
  assert.ok(
    boxes.length > 60 && boxes.every(({ right, width, height }) => right <= 375 && Math.min(width, height) >= 24),
  );
  assert.deepEqual(await violationsOn(page), []);
});

for (const [screen, viewport] of Object.entries({ kiosk: KIOSK, phone: PHONE })) {
  test(`in a quiz of twenty fields on a ${screen}, one bar moves along, hides no field to come, and moves nothing`, async () => {
    const questions = Array.from(
      { length: 20 },
      (_, index) => `<p><label>Word ${index} <input id="q${index}"></label></p>`,
    );
    const page = await show(
      `<span data-key-board-characters="á é í ó ú ñ" data-key-board-fields></span><h1>Quiz</h1>${questions.join('')}`,
      viewport,
    );
    const layout = () =>
      page.$$eval('html, p', (all) => all.map(({ offsetTop, scrollHeight }) => [offsetTop, scrollHeight]));
    const before = await layout();
    for (const index of [0, 1, 2, 17, 18]) {
      await touchField(page, `#q${index}`);
      await untilIdle(page);
      const [bar, field, next] = await Promise.all(
        ['key-board', `#q${index}`, `#q${index + 1}`].map((one) => boxOf(page, one)),
      );
      const isNear = Math.abs(bar.y - field.y) < 60 && bar.x >= 0 && bar.x + bar.width <= viewport.width;
      assert.ok(
        isNear && bar.height < 60 && !overlaps(bar, field) && !overlaps(bar, next),
        JSON.stringify({ bar, field }),
      );
      await touchLegends(page, 'é');
    }
    assert.deepEqual([(await valuesOn(page)).join(''), await countBoards(page), await layout()], ['ééééé', 1, before]);
  });
}

test('a pad of one’s own follows its Shift cap, and one with none is typed as written', async () => {
  const page =
    await show(`<input id="f"><key-board for="f" lang="tr"><key-cap id="i">i</key-cap><key-cap id="com">.com</key-cap>
    <key-cap id="shift" code="ShiftLeft"></key-cap></key-board><key-board for="f"><key-cap id="plain">é</key-cap></key-board>`);
  await boardIn(page);
  await touch(page, '#shift');
  assert.equal(await page.$eval('#i', ({ shadowRoot }) => shadowRoot.textContent), 'İ');
  for (const id of ['i', 'i', 'shift', 'com']) await touch(page, `#${id}`);
  await page.keyboard.down('Shift');
  await touch(page, '#plain');
  assert.equal(await valueOf(page), 'İi.comé');
});

test('a bar takes no capitals from autocapitalize', async () => {
  const page = await show('<input autocapitalize="sentences" data-key-board-characters="ʃ ə">');
  await touchField(page);
  assert.equal(await legendsOn(page), 'ʃ ə ⇧');
});

test('a given bar of letters passes over fields for numbers', async () => {
  const page = await show('<span data-key-board-characters="é" data-key-board-fields></span><input><input type="tel">');
  await touchField(page);
  await pressKeys(page, 'Tab');
  await untilIdle(page);
  assert.equal(await countBoards(page), 0);
});

test('a bar is out of sight while its field is', async () => {
  const page = await show('<input data-key-board-characters="é"><p style="height: 300vh">');
  await touchField(page);
  await page.evaluate(() => scrollTo(0, 600));
  await page.waitForFunction(() => getComputedStyle(document.querySelector('key-board')).visibility === 'hidden');
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForFunction(() => getComputedStyle(document.querySelector('key-board')).visibility === 'visible');
});

test('on a field that fills the screen, a bar keeps away from the caret', async () => {
  const page = await show(
    '<textarea data-key-board-characters="é" style="width: 95%; height: 96vh"></textarea>',
    PHONE,
  );
  const isBarLow = async () => (await boxOf(page, 'key-board')).y > PHONE.height / 2;
  await touchField(page, 'textarea');
  assert.equal(await isBarLow(), true);
  await page.keyboard.sendCharacter('line\n'.repeat(60));
  await pressKeys(page, 'a');
  await untilIdle(page);
  assert.equal(await isBarLow(), false);
});
