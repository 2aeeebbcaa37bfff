import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openSite, pressKeys } from '../support/site.js';

const site = await openSite();
after(() => site.close());

const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);

for (const path of ['/', '/inbox.html', '/playground.html', '/tester.html', '/languages.html', '/typing.html']) {
  test(`${path} loads with no outside host, no error and nothing for axe`, async () => {
    const page = await site.visit(path);
    await page.$$eval('key-board, hotkey-help', (all) =>
      Promise.all(all.map((one) => one.ready ?? one.updateComplete)),
    );
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    const violations = await page.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    );
    assert.deepEqual([violations, page.problems], [[], []]);
    await page.close();
  });
}

test('on the first page, Ctrl+D on a Russian layout reaches Stimulus, and g i follows the link', async () => {
  const page = await site.visit('/');
  const session = await page.createCDPSession();
  for (const type of ['keyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key: 'в', code: 'KeyD', modifiers: 2 });
  assert.equal((await page.$$('.chips li')).length, 3);
  await Promise.all([page.waitForNavigation(), pressKeys(page, 'g i')]);
  assert.match(page.url(), /inbox\.html$/);
  await page.close();
});

test('the playground writes the markup of its board', async () => {
  const page = await site.visit('/playground.html');
  await page.waitForSelector('option[value=ko]');
  await page.select('[name=layout]', 'ko');
  await page.select('[name=theme]', '3d');
  assert.match(await textOf(page, '#snippet'), /<key-board layout="ko" theme="3d" for="text">/);
  assert.equal(await page.$eval('key-board', ({ layout, theme }) => layout + theme), 'ko3d');
  await page.close();
});

test('the tester names a press', async () => {
  const page = await site.visit('/tester.html');
  await page.focus('#pad');
  await pressKeys(page, 'Control+Shift+K');
  assert.deepEqual([await textOf(page, '#event'), await textOf(page, '#mac')], ['keydown:ctrl+shift+k', '⌃⇧K']);
  await page.close();
});
