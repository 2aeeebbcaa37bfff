import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDemo } from '../../support/pages/demo.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { KIOSK, PHONE, touchCaps, touchField, touchLegends, valuesOn } from '../../support/pages/touch.js';
import { untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

for (const viewport of [PHONE, KIOSK]) {
  test(`a guest checks in by touch at ${viewport.width} px`, async () => {
    const page = await openDemo(site, '/kiosk.html', { viewport });
    await touchField(page);
    await touchCaps(page, 'KeyA KeyN Space KeyL KeyI Enter KeyX KeyK Enter Enter NumpadAdd Numpad4 NumpadEnter');
    await touchCaps(page, 'Numpad4 NumpadDecimal Numpad5 NumpadEnter Numpad1 Numpad2 NumpadEnter KeyH KeyI');
    assert.deepEqual(await valuesOn(page), ['An Li', 'XK', '', '+4', '4.5', '12', 'Hi']);
    await page.$eval('form button', (button) => button.scrollIntoView());
    await Promise.all([page.waitForNavigation(), page.tap('form button')]);
    assert.deepEqual([await (await page.$('#done')).isVisible(), page.problems], [true, []]);
  });

  test(`a learner answers the quiz by touch at ${viewport.width} px`, async () => {
    const page = await openDemo(site, '/quiz.html', { viewport });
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
