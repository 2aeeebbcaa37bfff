import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openSite, pressKeys } from '../../support/site.js';

const site = await openSite();
after(() => site.close());

const PAGE = '<button data-hotkey="a">Act</button>';

/** Puppeteer's own waiting misses changes in shadow roots. */
const untilInHelp = (page, selector) =>
  page.waitForFunction(
    (wanted) => document.querySelector('hotkey-help').shadowRoot?.querySelector(wanted),
    { polling: 20 },
    selector,
  );

const OPENERS = {
  'its keys': (page) => pressKeys(page, 'Shift+?'),
  'its button': (page) => page.click('hotkey-help >>> .opener'),
};

for (const [name, open] of Object.entries(OPENERS)) {
  test(`with auto.js, the board comes only once help is opened by ${name}`, async () => {
    const page = await site.show(`${site.script('auto')}${PAGE}<hotkey-help></hotkey-help>`);
    await untilInHelp(page, '.opener');
    await page.waitForNetworkIdle();
    const files = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.name));
    assert.deepEqual(
      files.filter((file) => /\/(board|panel)[^/]*$/.test(file)),
      [],
    );
    await open(page);
    await untilInHelp(page, 'dialog[open]');
    await page.$eval('hotkey-help >>> key-board', (board) => board.ready);
    assert.equal(await page.$eval('hotkey-help >>> [code=KeyA] [part=note]', (note) => note.textContent), 'Act');
    assert.deepEqual(page.problems, []);
    await page.close();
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
  await page.close();
});
