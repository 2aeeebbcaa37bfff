import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDemo } from '../../support/pages/demo.js';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

test('the trainer gives the keys back at Escape, and takes them again, as often as it is asked', async () => {
  const page = await openDemo(site, '/trainer.html');
  const button = await page.$('header button');
  async function tabIsTaken() {
    const before = await page.evaluateHandle(() => document.activeElement);
    await pressKeys(page, 'Tab');
    return before.evaluate((element) => [element, document.body].includes(document.activeElement));
  }

  for (let round = 0; round < 2; round++) {
    assert.deepEqual([await tabIsTaken(), await button.isVisible()], [true, false]);
    await pressKeys(page, 'Escape');
    assert.deepEqual([await tabIsTaken(), await button.isVisible()], [false, true]);
    await button.press('Enter');
  }
  assert.deepEqual(page.problems, []);
});
