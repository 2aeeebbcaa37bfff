import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mirrorDist } from '../../support/pages/mirror.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilFound } from '../../support/pages/waiting.js';

const site = await siteForTests();

const RETRY = '>>> [part=error] button';
const SEVEN = '>>> [part~=cap]:is([code=Digit7], [code=Numpad7])';

/** Each feature's chunk, the markup that wants it, and what shows once it runs. */
const FEATURES = [
  ['phone', '<key-board for="f" size="phone"></key-board>', '[code=Symbols]'],
  ['pad', '<key-board for="f"><key-cap>7</key-cap></key-board>', 'key-board > [role=button]'],
  ['switcher', '<key-board for="f" layouts="en ru"></key-board>', '[part=language]'],
  ['remap', '<key-board for="f" remap></key-board>', '[part=remap]'],
];

for (const [name, markup, sign] of FEATURES) {
  test(`a board types while its ${name} can't be downloaded, and tries again`, async () => {
    let isDown = true;
    const isItsChunk = (file) => file.endsWith(`/${name}.js`);
    const { autoScript } = mirrorDist(site, (file) => !isDown || !isItsChunk(file));
    const page = await site.show(`${autoScript}<input id="f">${markup}`);
    await untilFound(page, RETRY);
    await untilFound(page, SEVEN);
    await page.click(SEVEN);
    assert.equal(await page.$eval('#f', ({ value }) => value), '7');

    isDown = false;
    page.problems.length = 0;
    await page.click(RETRY);
    await untilFound(page, `>>> ${sign}`);
    assert.equal(await page.$('>>> [part=error]'), null);
  });
}
