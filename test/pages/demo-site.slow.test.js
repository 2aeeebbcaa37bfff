import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys, pressOnOtherLayout } from '../support/pages/keys.js';
import { textOf, violationsOn } from '../support/pages/reading.js';
import { siteForTests } from '../support/pages/site-for-tests.js';
import { untilDrawn } from '../support/pages/waiting.js';

const site = await siteForTests();

for (const path of ['/', '/inbox.html', '/playground.html', '/tester.html', '/languages.html', '/typing.html']) {
  test(`${path} loads with no outside host, no error and nothing for axe`, async () => {
    const page = await site.visit(path);
    await untilDrawn(page);
    assert.deepEqual([await violationsOn(page), page.problems], [[], []]);
  });
}

test('on the first page, Ctrl+D on a Russian layout reaches Stimulus, and g i follows the link', async () => {
  const page = await site.visit('/');
  await pressOnOtherLayout(page, { key: 'в', code: 'KeyD', modifiers: 2 });
  assert.equal((await page.$$('.chips li')).length, 3);
  await Promise.all([page.waitForNavigation(), pressKeys(page, 'g i')]);
  assert.match(page.url(), /inbox\.html$/);
});

test('the playground writes the markup of its board', async () => {
  const page = await site.visit('/playground.html');
  await page.waitForSelector('option[value=ko]');
  await page.select('[name=layout]', 'ko');
  await page.select('[name=theme]', '3d');
  assert.match(await textOf(page, '#snippet'), /<key-board layout="ko" theme="3d" for="text">/);
  assert.equal(await page.$eval('key-board', ({ layout, theme }) => layout + theme), 'ko3d');
});

test('the tester names a press', async () => {
  const page = await site.visit('/tester.html');
  await page.focus('#pad');
  await pressKeys(page, 'Control+Shift+K');
  assert.deepEqual([await textOf(page, '#event'), await textOf(page, '#mac')], ['keydown:ctrl+shift+k', '⌃⇧K']);
});
