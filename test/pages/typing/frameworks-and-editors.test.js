import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openSite, pressKeys } from '../../support/site.js';
import { SUBJECTS } from './subjects.js';
import { boardIn, bundled, clickCaps } from './support.js';

const site = await openSite();
after(() => site.close());

async function open(script, attributes) {
  const page = await site.show(`${site.script()}${script}<div id="app"></div><key-board ${attributes}></key-board>`);
  await page.click('#app :is([contenteditable], textarea)');
  await boardIn(page);
  return page;
}

async function expectModel(page, expected) {
  await page.waitForFunction((text) => window.model() === text, { timeout: 5000 }, expected).catch(() => {});
  assert.equal(await page.evaluate(() => window.model()), expected);
  assert.deepEqual(page.problems, []);
}

for (const [name, source] of Object.entries(SUBJECTS)) {
  const script = bundled(site, source);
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
