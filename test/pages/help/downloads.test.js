import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pressKeys } from '../../support/pages/keys.js';
import { urlsLoadedBy } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { untilFound, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

const PAGE = '<button data-hotkey="a">Act</button>';

const OPENERS = {
  'its keys': (page) => pressKeys(page, 'Shift+?'),
  'its button': (page) => page.click('hotkey-help >>> .opener'),
};

for (const [name, open] of Object.entries(OPENERS)) {
  test(`with auto.js, the board comes only once help is opened by ${name}`, async () => {
    const page = await site.show(`${site.script('auto')}${PAGE}<hotkey-help></hotkey-help>`);
    await untilFound(page, 'hotkey-help >>> .opener');
    await untilQuiet(page);
    const files = await urlsLoadedBy(page);
    assert.deepEqual(
      files.filter((file) => /\/(board|panel)[^/]*$/.test(file)),
      [],
    );
    await open(page);
    await untilFound(page, 'hotkey-help >>> dialog[open]');
    await page.$eval('hotkey-help >>> key-board', (board) => board.ready);
    assert.equal(await page.$eval('hotkey-help >>> [code=KeyA] [part=note]', (note) => note.textContent), 'Act');
    assert.deepEqual(page.problems, []);
  });
}

test('help opens in English if its words fail to download, and asks for them again the next time', async () => {
  const page = await site.show(`${site.script()}${PAGE}`);
  const titleOnceShown = () =>
    page.$eval('hotkey-help', async (help) => {
      help.close();
      await help.show();
      return help.shadowRoot.querySelector('dialog[open] h2').textContent;
    });
  await page.setOfflineMode(true);
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<hotkey-help lang="ru"></hotkey-help>'));
  assert.equal(await titleOnceShown(), 'Keyboard shortcuts');
  await page.setOfflineMode(false);
  assert.equal(await titleOnceShown(), 'Сочетания клавиш');
});
