import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RECORDING_PAUSE } from '../../support/clock.js';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { advanceClock, untilDrawn, untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

const LETTERS = [...'abcdefghijklmnop'];
const COMMANDS = LETTERS.map((key) => `<button data-hotkey="${key}" data-hotkey-command="${key}">Do ${key}</button>`);
const PAGE = `<meta name="viewport" content="width=device-width">${COMMANDS.join('')}
  <button data-hotkey="z i">Inbox</button><button data-hotkey-command="idle">Idle</button>
  <button data-hotkey="y" data-hotkey-mode="edit">Erase</button>`;

const inHelp = (page, selector) => untilFound(page, `hotkey-help >>> ${selector}`);

async function openHelp(width, height, lang) {
  const page = await site.show(`${site.script()}${PAGE}<hotkey-help editable lang="${lang}"></hotkey-help>`);
  await page.setViewport({ width, height, hasTouch: true });
  await page.$eval('hotkey-help', (help) => help.show());
  await page.$eval('hotkey-help >>> key-board', (board) => board.ready);
  return page;
}

/** Runs in the page. Only rows and caps may have to be scrolled to, and with `needsCaps`, only rows. */
function controlsOutOfReach(help, needsCaps) {
  function isHit(control) {
    const { x, y, width, height } = control.getBoundingClientRect();
    return [0.25, 0.5, 0.75].every((part) => {
      const point = [x + width * part, y + height * part];
      let hit = document.elementFromPoint(...point);
      while (hit?.shadowRoot && !control.contains(hit)) {
        const inner = hit.shadowRoot.elementFromPoint(...point);
        if (inner === hit) break;
        hit = inner;
      }
      return control.contains(hit);
    });
  }
  function isHitOnceScrolledTo(control) {
    control.scrollIntoView({ block: 'center' });
    return isHit(control);
  }

  const all = (selector) => [...help.shadowRoot.querySelectorAll(selector)];
  const caps = [...all('key-board')[0].shadowRoot.querySelectorAll('key-cap[code]')];
  const missed = [
    ...all(':is(.top, .editor-bar, .tools) :is(button, select, input:not([hidden]))').filter((one) => !isHit(one)),
    ...caps.filter((cap) => !(needsCaps ? isHit(cap) : isHitOnceScrolledTo(cap))),
    ...all('.list button').filter((button) => !isHitOnceScrolledTo(button)),
  ];
  return missed.map((control) => control.title || control.getAttribute('code') || control.className || control.type);
}

async function tap(page, selector) {
  const control = await inHelp(page, selector);
  await control.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await control.tap();
}

const SCREENS = [
  [375, 667, 'en'],
  [360, 700, 'de'],
  [320, 568, 'ru'],
  [375, 667, 'ar'],
  [667, 375, 'de'],
  [768, 600, 'he'],
];
for (const [width, height, lang] of SCREENS) {
  test(`every button can be hit at ${width} × ${height} in ${lang}`, async () => {
    const page = await openHelp(width, height, lang);
    async function check(state, sign, needsCaps) {
      await inHelp(page, sign);
      await untilDrawn(page);
      assert.deepEqual(await page.$eval('hotkey-help', controlsOutOfReach, needsCaps), [], state);
    }

    await check('at rest', '.editor-bar');
    await tap(page, '[data-command=a] .slot');
    await check('recording', '.recorder', true);
    await pressKeys(page, 'z');
    await advanceClock(page, RECORDING_PAUSE);
    await check('at a clash', '.keep');
    await tap(page, '.cancel');
    assert.equal(await page.evaluate(() => KeyboardElements.hotkeys.keymap.singleKeys), true);
    await tap(page, '[data-command=idle] .move');
    await check('placing a command', '.cancel', true);
    await tap(page, '[code=KeyB]');
    await tap(page, '.replace');
    await check('after a change', '.undo');
    await tap(page, '.search');
    await page.keyboard.type('erase');
    await check('with a match in another mode', '.show-all');
  });
}

test('editable German help at 360 × 700 shows ten rows or more', async () => {
  const page = await openHelp(360, 700, 'de');
  const rowsInSight = await page.$eval('hotkey-help', ({ shadowRoot }) => {
    const isInSight = (row) => {
      const { x, bottom, width } = row.getBoundingClientRect();
      return row.contains(shadowRoot.elementFromPoint(x + width / 2, bottom - 1));
    };
    return [...shadowRoot.querySelectorAll('[part=row]')].filter(isInSight).length;
  });
  assert.ok(rowsInSight >= 10, `${rowsInSight} rows`);
});
