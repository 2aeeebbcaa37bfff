import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys, pressOnOtherLayout } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const US = { KeyY: 'y', Semicolon: ';' };
const GERMAN = { KeyY: 'z', Semicolon: 'ö' };
const SHIFT = 8;

const buttons = (...keys) => keys.map((one) => `<button data-hotkey="${one}">Go</button>`).join('');

/** With no map it is as in Firefox and Safari. */
async function show(markup, map, script) {
  const keyboard = map && `{ getLayoutMap: async () => Object.entries(${JSON.stringify(map)}) }`;
  const page = await site.show(`<script>
    Object.defineProperty(navigator, 'keyboard', { value: ${keyboard} });
    fired = [];
    addEventListener('hotkey', ({ detail }) => fired.push(detail.key));
  </script>${site.script(script)}${markup}`);
  await untilQuiet(page);
  return page;
}

/** Returns what has fired since the last call. */
async function firedOn(page) {
  await untilQuiet(page);
  return page.evaluate(() => window.fired.splice(0));
}

async function pressDead(page, code, modifiers = 0) {
  await pressOnOtherLayout(page, { key: 'Dead', code, modifiers });
  return firedOn(page);
}

for (const script of ['auto', 'hotkey-listener', 'keyboard-elements']) {
  test(`${script}.js: a dead key fires the accent that the layout has there`, async () => {
    const markup = buttons('`', '^', '~', '´');
    const us = await show(markup, US, script);
    assert.deepEqual([await pressDead(us, 'Backquote'), await pressDead(us, 'Backquote', SHIFT)], [['`'], ['~']]);
    const german = await show(markup, GERMAN, script);
    assert.deepEqual([await pressDead(german, 'Backquote'), await pressDead(german, 'Equal')], [['^'], ['´']]);
    assert.deepEqual([us.problems, german.problems], [[], []]);
  });
}

test('it fires no other accent, where the layout is known from its map or its keys', async () => {
  assert.deepEqual(await pressDead(await show(buttons('`'), GERMAN), 'Backquote'), []);
  const page = await show(buttons('`'));
  assert.deepEqual(await pressDead(page, 'Backquote'), ['`']);
  await pressOnOtherLayout(page, { key: 'ö', code: 'Semicolon' });
  assert.deepEqual(await pressDead(page, 'Backquote'), []);
});

test('the accent that Windows reports for the Space after it is no second press', async () => {
  const page = await show(buttons('`', '~ a'), US);
  await pressDead(page, 'Backquote');
  await pressOnOtherLayout(page, { key: '`', code: 'Space' });
  await pressDead(page, 'Backquote', SHIFT);
  await pressOnOtherLayout(page, { key: '~', code: 'Space' });
  await pressKeys(page, 'a');
  assert.deepEqual(await firedOn(page), ['~_a']);
});

test('it can be a later step, and a shortcut for its position goes first', async () => {
  const page = await show(buttons('g ^', '´', '[Equal]'), GERMAN);
  await pressKeys(page, 'g');
  assert.deepEqual([await pressDead(page, 'Backquote'), await pressDead(page, 'Equal')], [['g_^'], ['[equal]']]);
});

test('a field keeps it, even from a shortcut that fires in fields', async () => {
  const page = await show('<button data-hotkey="`" data-hotkey-in-fields>Go</button><input>', US);
  await page.focus('input');
  assert.deepEqual(await pressDead(page, 'Backquote'), []);
});

test('a page with no accent among its shortcuts downloads nothing for it', async () => {
  const page = await show(buttons('s'), US, 'auto');
  const { length } = page.requests;
  await pressDead(page, 'Backquote');
  assert.equal(page.requests.length, length);
});
