import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn } from '../../support/pages/board.js';
import { valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { PHONE, legendsOn, showOnTouchScreen, touchCaps, touchField, touchLegends } from '../../support/pages/touch.js';

const site = await siteForTests();

async function opened(attributes, viewport) {
  const page = await showOnTouchScreen(site, `<input autocomplete="off" ${attributes} data-key-board>`, viewport);
  await touchField(page);
  return page;
}

const DIGITS = '1 2 3 ⌫ 4 5 6 7 8 9 ↵';
for (const [attributes, lastRow] of Object.entries({
  'type="password" inputmode="numeric"': '0',
  'type="number" inputmode="numeric"': '0',
  'inputmode="numeric" data-key-board-size="phone"': '0',
  'inputmode="numeric" data-key-board="fa" data-key-board-size="auto"': '0',
  'type="number"': '- 0 .',
  'type="number" min="0"': '0 .',
  'type="number" min="-5" lang="de"': '- 0 ,',
  'inputmode="decimal" lang="fr"': '- 0 ,',
  'inputmode="decimal" lang="de-CH"': '- 0 .',
  'inputmode="decimal" data-key-board="de"': '- 0 ,',
  'inputmode="decimal" data-key-board="en" lang="pt"': '- 0 ,',
  'inputmode="decimal" lang="de" pattern="[0-9]+[.][0-9]{2}"': '0 .',
  'inputmode="decimal" pattern="[0-9.]*"': '0 .',
  'inputmode="decimal" pattern="-?[0-9]+[.][0-9]{2}"': '- 0 .',
})) {
  test(`the pad of ${attributes} ends in ${lastRow}`, async () => {
    assert.equal(await legendsOn(await opened(attributes)), `${DIGITS} ${lastRow}`);
  });
}

test('a telephone number has + * and #', async () => {
  const page = await opened('type="tel"', PHONE);
  assert.equal(await legendsOn(page), '1 2 3 ⌫ 4 5 6 + 7 8 9 ↵ * 0 #');
  await touchLegends(page, '+ 4 * 0 # ⌫ #');
  assert.equal(await valueOf(page), '+4*0#');
});

test('Mottie/Keyboard 783: a French amount gets its comma, and a number field its value', async () => {
  for (const [attributes, value] of Object.entries({ 'inputmode="decimal"': '-1,5', 'type="number"': '-1.5' })) {
    const page = await opened(`${attributes} lang="fr"`);
    await touchCaps(page, 'NumpadSubtract Numpad1 NumpadDecimal Numpad5');
    assert.equal(await valueOf(page), value);
  }
});

test('the real keyboard’s Num Lock does not turn the digits off', async () => {
  const page = await opened('inputmode="numeric"');
  await page.keyboard.press('NumLock');
  await touchCaps(page, 'Numpad7');
  assert.equal(await valueOf(page), '7');
});

test('size="numpad" is a keyboard’s number pad, whatever the field', async () => {
  const page = await opened('inputmode="numeric" data-key-board-size="numpad"');
  assert.equal(await legendsOn(page), 'Num / * ⌫ 7 8 9 - 4 5 6 + 1 2 3 Enter 0 .');
});

test('the pad follows a field that changes its kind', async () => {
  const page = await opened('');
  await page.$eval('input', (field) => field.setAttribute('inputmode', 'numeric'));
  assert.equal(await legendsOn(page), `${DIGITS} 0`);
  await page.$eval('input', (field) => field.setAttribute('inputmode', 'decimal'));
  assert.equal(await legendsOn(page), `${DIGITS} - 0 .`);
});

test('an inline phone turns to digits and back, and keeps its height', async () => {
  const markup = '<input id="a"><input id="b" inputmode="numeric"><key-board size="phone"></key-board>';
  const page = await showOnTouchScreen(site, markup, PHONE);
  const heightOf = async () => (await (await boardIn(page)).boundingBox()).height;
  const height = await heightOf();
  await touchField(page, '#b');
  assert.deepEqual([await legendsOn(page), await heightOf()], [`${DIGITS} 0`, height]);
  await touchField(page, '#a');
  assert.match(await legendsOn(page), /^q w e/);
});

for (const [attributes, text] of Object.entries({
  'type="email"': '@ .',
  'inputmode="email" lang="ru"': '@ .',
  'type="url"': '/ .',
  'inputmode="url" lang="ar"': '/ .',
})) {
  test(`on a phone, ${attributes} has ${text} on the first page`, async () => {
    const page = await opened(attributes, PHONE);
    await touchLegends(page, text);
    assert.equal(await valueOf(page), text.replace(' ', ''));
  });
}
