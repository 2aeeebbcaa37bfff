import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOLD_PLACE } from '../../../scripts/lib/held-place.mjs';
import { stallingMirror } from '../../support/pages/mirror.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

/** In px. Chromium counts no smaller move as a layout shift. */
const LEAST_SHIFT = 3;
const WIDTHS = [320, 400, 500, 600, 900, 1200, 1500];

const heightsOn = (page) => page.$$eval('section', (all) => all.map((one) => one.getBoundingClientRect().height));

for (const board of ['<key-board layout="ru"></key-board>', '<div data-key-board="ru"></div>']) {
  test(`the manual's rule holds the place of ${board} at any width`, async (context) => {
    const { deferredScript, release } = stallingMirror(site, context, /chunks/);
    const sections = WIDTHS.map((width) => `<section style="width: ${width}px">${board}</section>`);
    const page = await site.show(HOLD_PLACE + deferredScript + sections.join(''));
    const held = await heightsOn(page);

    release();
    await untilFound(page, 'section:last-of-type key-board >>> key-cap');
    const drawn = await heightsOn(page);
    const moved = WIDTHS.filter((_, index) => Math.abs(drawn[index] - held[index]) >= LEAST_SHIFT);
    assert.deepEqual(moved, [], `It holds ${held}, and the boards take ${drawn}.`);
  });
}
