import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boardIn } from '../../support/pages/board.js';
import { valueOf } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

test('remap types its own letter for a key that is dead on the system’s layout, and no accent', async () => {
  const page = await site.show(`${site.script()}<input><key-board layout="ru" remap></key-board>`);
  await boardIn(page);
  await page.focus('input');
  await page.evaluate(() => addEventListener('change', ({ target }) => (window.changes ??= []).push(target.value)));
  // French ^, as Chromium on Linux reports it.
  const browser = await page.createCDPSession();
  const key = { key: 'Process', code: 'BracketLeft', windowsVirtualKeyCode: 229 };
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  await browser.send('Input.imeSetComposition', { text: '^', selectionStart: 1, selectionEnd: 1 });
  await page.waitForFunction(() => document.querySelector('input').value === 'х');
  await page.keyboard.press('f');
  await page.keyboard.press('Tab');
  assert.deepEqual([await valueOf(page), await page.evaluate(() => window.changes)], ['ха', ['ха']]);
});
