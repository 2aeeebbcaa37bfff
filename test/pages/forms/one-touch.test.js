import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LONG_PRESS } from '../../support/clock.js';
import { boardIn, clickCaps, countBoards } from '../../support/pages/board.js';
import { centreOf, valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import {
  PHONE,
  focusedId,
  showOnTouchScreen,
  touch,
  touchCaps,
  touchField,
  valuesOn,
} from '../../support/pages/touch.js';
import { advanceClock, untilIdle } from '../../support/pages/waiting.js';

const REPEAT_INTERVAL = 50;
const site = await siteForTests({ shortestHeld: REPEAT_INTERVAL });
const show = (markup, viewport) => showOnTouchScreen(site, markup, viewport);
const field = (id, more = '') => `<input id="${id}" autocomplete="off" data-key-board ${more}>`;
const fingerOn = async (page, code) =>
  page.touchscreen.touchStart(...(await centreOf(await page.$(`>>> [code=${code}]`))));

/** A button over the whole screen, behind all else. `log` gets whatever reaches it. */
const TRAP = `<button id="trap" style="position: fixed; inset: 0; width: 100%; z-index: -1"></button><script>
  window.log = [];
  for (const type of ['mousedown', 'mouseup', 'click']) trap.addEventListener(type, () => log.push(type));
</script>`;
const logOf = (page) => page.evaluate(() => window.log);

for (const [pointer, press] of Object.entries({ finger: touchCaps, mouse: clickCaps })) {
  test(`Mottie/Keyboard 706: a ${pointer} on Enter does not also press what was under the pop-up`, async () => {
    const page = await show(`<form onsubmit="log.push('sent'); f.blur(); return false">${field('f')}</form>${TRAP}`);
    await touchField(page);
    await press(page, 'KeyA Enter');
    await untilIdle(page);
    assert.deepEqual([await logOf(page), await countBoards(page)], [['sent'], 0]);
  });
}

test('a cap of a pad that hides itself gets its own click, and what was under it gets none', async () => {
  const page = await show(`<input id="f"><key-board for="f" onpointerup="this.style.visibility = 'hidden'">
    <key-cap onclick="log.push('cap')">7</key-cap></key-board>${TRAP}`);
  await boardIn(page);
  await touch(page, 'key-cap');
  assert.deepEqual([await logOf(page), await valueOf(page)], [['cap'], '7']);
});

test('a touch on a variant that stands out of the pop-up stays off the page', async () => {
  const page = await show(`${field('f', 'lang="fr"')}${TRAP}`, PHONE);
  await touchField(page);
  const finger = await fingerOn(page, 'KeyE');
  await advanceClock(page, LONG_PRESS);
  await finger.end();
  await touch(page, '>>> [part=variants] button');
  assert.deepEqual([await logOf(page), await valueOf(page)], [[], 'é']);
});

for (const [fields, attributes] of Object.entries({
  'the same settings': [],
  'other settings': ['lang="de"', 'lang="fr"'],
})) {
  test(`one touch on Tab moves on by one field, to one with ${fields}`, async () => {
    const page = await show([...'abc'].map((id, index) => field(id, attributes[index])).join(''));
    await touchField(page);
    await touchCaps(page, 'Tab');
    assert.equal(await focusedId(page), 'b');
  });
}

const BOXES = `<p oninput="event.target.nextElementSibling?.focus()">${[...'abcd'].map((id) => field(id, 'inputmode="numeric" maxlength="1"')).join('')}`;

test('one touch on 7 fills one box of a code', async () => {
  const page = await show(BOXES);
  await touchField(page);
  await touchCaps(page, 'Numpad7 Numpad2');
  assert.deepEqual(await valuesOn(page), ['7', '2', '', '']);
});

test('two thumbs fill two boxes of a code', async () => {
  const page = await show(BOXES);
  await touchField(page);
  const thumbs = [await fingerOn(page, 'Numpad7'), await fingerOn(page, 'Numpad3')];
  for (const thumb of thumbs) await thumb.end();
  await untilIdle(page);
  assert.deepEqual(await valuesOn(page), ['7', '3', '', '']);
});

for (const [where, markup] of Object.entries({
  'the pop-up': field('f'),
  'an inline board': '<input id="f"><key-board for="f" size="phone"></key-board>',
})) {
  test(`two thumbs lose nothing on ${where} when one turns the page`, async () => {
    const page = await show(markup, PHONE);
    await touchField(page);
    const placeOfP = await centreOf(await page.$('>>> [code=KeyP]'));
    const thumbs = [await fingerOn(page, 'KeyA'), await fingerOn(page, 'Symbols')];
    await thumbs.shift().end();
    thumbs.push(await page.touchscreen.touchStart(...placeOfP));
    await thumbs.shift().end();
    thumbs.push(await fingerOn(page, 'Letters'));
    await thumbs.shift().end();
    thumbs.push(await page.touchscreen.touchStart(...placeOfP));
    for (const thumb of thumbs) await thumb.end();
    await untilIdle(page);
    assert.deepEqual([await valueOf(page), await page.$('>>> [pressed]')], ['a0p', null]);
  });
}

async function holdLong(page, code) {
  const finger = await fingerOn(page, code);
  await advanceClock(page, LONG_PRESS);
  for (let repeats = 0; repeats < 5; repeats++) await advanceClock(page, REPEAT_INTERVAL);
  await finger.end();
}

test('a slow finger fills one box of a code', async () => {
  const page = await show(BOXES);
  await touchField(page);
  await holdLong(page, 'Numpad7');
  assert.deepEqual(await valuesOn(page), ['7', '', '', '']);
});

test('a slow finger on Enter moves on by one field, and then sends the form once', async () => {
  const page = await show(
    `<form onsubmit="log.push('sent'); return false">${field('a', 'enterkeyhint="next"')}${field('b')}<button></button></form>${TRAP}`,
  );
  await touchField(page);
  await holdLong(page, 'Enter');
  assert.deepEqual([await focusedId(page), await logOf(page)], ['b', []]);
  await holdLong(page, 'Enter');
  assert.deepEqual(await logOf(page), ['sent']);
});

test('a held letter repeats in its own field', async () => {
  const page = await show(field('a'));
  await touchField(page);
  await holdLong(page, 'KeyA');
  assert.equal(await valueOf(page), 'aaaaaa');
});
