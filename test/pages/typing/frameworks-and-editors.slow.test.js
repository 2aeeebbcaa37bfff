import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn, clickCaps } from '../../support/pages/board.js';
import { SUBJECTS, expectModel } from '../../support/pages/editors.js';
import { pressKeys } from '../../support/pages/keys.js';
import { deferredTag } from '../../support/pages/scripts.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

async function open(script, attributes) {
  const page = await site.show(`${site.script()}${script}<div id="app"></div><key-board ${attributes}></key-board>`);
  await page.click('#app :is([contenteditable], textarea)');
  await boardIn(page);
  return page;
}

for (const [name, source] of Object.entries(SUBJECTS)) {
  const script = deferredTag(site, source);
  const report = /React|Vue/.test(name) ? 'KioskBoard 15: ' : '';

  test(`${report}${name} gets text once, and Backspace and Enter`, async () => {
    const page = await open(script, 'layout="ru"');
    await clickCaps(page, 'ShiftLeft KeyL KeyF KeyF Backspace Enter KeyY KeyT Space KeyN');
    await expectModel(page, 'Да\nне т');
    await clickCaps(page, 'ControlLeft KeyA KeyZ');
    await expectModel(page, 'я');
  });

  test(`${name} keeps up with presses that all come within one frame`, async () => {
    const page = await open(script, 'layout="ko" size="tkl"');
    await page.$eval('key-board', ({ shadowRoot }) => {
      for (const code of 'Digit1 Digit2 Backspace Digit4 ArrowLeft Enter KeyR KeyK KeyS KeyK Digit3 Backspace'.split(
        ' ',
      )) {
        shadowRoot.querySelector(`key-cap[code=${code}]`).click();
      }
    });
    await expectModel(page, '1\n가나4');
  });

  test(`${name} gets composed Korean, from caps and from remapped keys`, async () => {
    const page = await open(script, 'layout="ko" remap');
    await clickCaps(page, 'KeyR KeyJ KeyS KeyK KeyF Backspace Space');
    await pressKeys(page, 'e k f r l f Backspace');
    await expectModel(page, '거나 달기');
  });

  test(`${name} types on after a syllable is erased whole`, async () => {
    const page = await open(script, 'layout="ko"');
    await clickCaps(page, 'KeyR Backspace KeyS KeyK KeyE KeyK Backspace Backspace KeyF KeyK');
    await expectModel(page, '나라');
  });

  test(`${name} gets a last n as kana when a script takes the focus`, async () => {
    const page = await open(script, 'layout="ja"');
    await clickCaps(page, 'KeyH KeyO KeyN');
    await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
    await expectModel(page, 'ほん');
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'input');
  });
}

test('a shortcut fires once for a cap, and once for a remapped key, and neither types', async () => {
  const page = await site.show(`${site.script()}<input autofocus><key-board layout="ru" remap></key-board>`);
  await page.evaluate(() => {
    window.fired = [];
    for (const keys of ['ctrl+d', 'KeyJ'])
      KeyboardElements.hotkeys.bind(keys, () => window.fired.push(keys), { inFields: true });
  });
  await page.focus('input');
  await clickCaps(page, 'ControlLeft KeyD KeyJ KeyA');
  await pressKeys(page, 'Control+d j a');
  const outcome = await page.evaluate(() => [window.fired, document.querySelector('input').value]);
  assert.deepEqual(outcome, [['ctrl+d', 'KeyJ', 'ctrl+d', 'KeyJ'], 'фф']);
});
