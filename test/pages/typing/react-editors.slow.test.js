import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { DRAFT, expectModel } from '../../support/pages/editors.js';
import { pressKeys } from '../../support/pages/keys.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { until } from '../../support/until.js';

const site = await siteForTests();

/** Draft.js expects Node's name for the window. */
const GLOBAL = '<script>window.global = window</script>';

async function open(script, attributes) {
  const page = await site.show(
    `${site.script()}${GLOBAL}${script}<div id="app"></div><input id="next"><key-board size="tkl" ${attributes}></key-board>`,
  );
  await page.focus('#app :is([contenteditable], input, select)');
  await boardIn(page);
  return page;
}

describe('Draft.js', () => {
  const script = deferredTag(site, DRAFT);

  for (const [name, layout, codes, expected] of [
    ['letters and Space', 'en', 'ShiftLeft KeyH KeyI Space Space KeyA KeyL KeyL', 'Hi  all'],
    ['Backspace and Enter', 'en', 'KeyA Backspace KeyB KeyC Backspace Enter KeyD Enter Backspace KeyE', 'b\nde'],
    ['the middle of a text', 'en', 'KeyA KeyD ArrowLeft KeyB Space KeyC Home KeyX Delete', 'xb cd'],
    ['a letter over a selection', 'en', 'KeyA KeyB KeyC ShiftLeft ArrowLeft KeyX ControlLeft KeyA KeyY KeyZ', 'yz'],
    ['dead keys', 'de', 'Equal KeyE KeyT Equal KeyE Backquote Space Equal KeyX', 'été^´x'],
    ['Korean', 'ko', 'KeyR KeyJ KeyS KeyK KeyF Backspace Space KeyE KeyK KeyF Enter KeyR KeyL', '거나 달\n기'],
    ['Korean in the middle', 'ko', 'Digit1 Digit2 ArrowLeft KeyG KeyK KeyS KeyR KeyM KeyF', '1한글2'],
    ['a syllable erased whole', 'ko', 'KeyR KeyK Backspace Backspace KeyS KeyK KeyE KeyK Backspace Backspace', '나'],
    ['a syllable erased from a new line', 'ko', 'Digit1 Enter KeyR Backspace KeyS KeyK', '1\n나'],
    ['a phonetic letter erased whole', 'hi+phonetic', 'KeyX Backspace KeyK KeyA', 'क'],
    ['kana', 'ja', 'KeyP KeyA KeyN Space KeyH KeyO KeyN Enter KeyN Digit1', 'ぱん ほん\nん1'],
    ['candidates', 'zh', 'KeyN KeyI KeyH KeyA KeyO Space KeyN KeyI Comma', '你好你，'],
  ]) {
    test(`gets ${name}`, async () => {
      const page = await open(script, `layout="${layout}"`);
      await clickCaps(page, codes);
      await expectModel(page, expected);
      assert.equal(await page.$eval('#app', ({ innerText }) => innerText.trim()), expected);
    });
  }

  test('gets Korean from remapped keys', async () => {
    const page = await open(script, 'layout="ko" remap');
    await pressKeys(page, 'e k f r l f Backspace');
    await expectModel(page, '달기');
  });

  test('gets a last n as kana when it is left', async () => {
    const page = await open(script, 'layout="ja"');
    await clickCaps(page, 'KeyH KeyO KeyN');
    await page.focus('#next');
    await expectModel(page, 'ほん');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'next');
  });

  test('has nothing selected after an undo in Korean', async () => {
    const page = await open(script, 'layout="ko"');
    await clickCaps(page, 'KeyG KeyK KeyS KeyR KeyM KeyF ControlLeft KeyZ');
    await until(() => page.evaluate(() => window.model() !== '한글' && getSelection().isCollapsed));
  });

  test('gets a paste of several lines', async () => {
    const page = await open(script, 'layout="en"');
    await page.evaluate(() => (navigator.clipboard.readText = async () => 'one\ntwo'));
    await clickCaps(page, 'KeyA ControlLeft KeyV');
    await expectModel(page, 'aone\ntwo');
    assert.equal(await page.$$eval('[data-block]', (blocks) => blocks.length), 2);
  });
});

describe('React', () => {
  /** `controls` is the source of an element, which can use `h`, `value` and `onChange`. */
  const appWith = (initial, controls) =>
    deferredTag(
      site,
      `import { createElement as h, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      import { flushSync } from 'react-dom';
      function App() {
        const [value, setValue] = useState('${initial}');
        const onChange = (event) => setValue(event.target.value);
        window.model = () => value;
        return ${controls};
      }
      flushSync(() => createRoot(document.querySelector('#app')).render(h(App)));`,
    );

  test('an onBeforeInput filter hears each character once, and keeps letters out', async () => {
    const filter = `(event) => {
      (window.heard ??= []).push(event.data);
      if (/[a-z]/.test(event.data)) event.preventDefault();
    }`;
    const page = await open(appWith('', `h('input', { value, onChange, onBeforeInput: ${filter} })`), 'layout="en"');
    await clickCaps(page, 'Digit1 KeyA Space Digit2 Digit3 Backspace');
    await expectModel(page, '1 2');
    assert.deepEqual(await page.evaluate('heard'), ['1', 'a', ' ', '2', '3']);
  });

  const radio = `(one) => h('input', { type: 'radio', name: 'r', value: one, checked: one === value, onChange })`;
  for (const [name, controls, codes] of [
    ['select', `h('select', { value, onChange }, ...[...'123'].map((one) => h('option', null, one)))`, 'Down'],
    ['radio group', `h('p', null, ...[...'123'].map(${radio}))`, 'Right'],
    ['slider', `h('input', { type: 'range', value, onChange })`, 'Right'],
    ['number with any step', `h('input', { type: 'number', step: 'any', value, onChange })`, 'Up'],
  ]) {
    test(`a controlled ${name} follows the arrow caps`, async () => {
      const page = await open(appWith('1', controls), 'layout="en"');
      await clickCaps(page, `Arrow${codes} Arrow${codes}`);
      await expectModel(page, '3');
    });
  }
});
