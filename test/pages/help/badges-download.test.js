import assert from 'node:assert/strict';
import { test } from 'node:test';
import { urlsLoadedBy } from '../../support/pages/reading.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { advanceClock, untilFound, untilQuiet } from '../../support/pages/waiting.js';

const site = await siteForTests();

test('with auto.js, badges are downloaded only once help asks for them', async () => {
  const page = await site.show(`${site.script('auto')}<button data-hotkey="a">Act</button><hotkey-help></hotkey-help>`);
  const hasBadgesFile = async () => (await urlsLoadedBy(page)).some((url) => /\/badges[^/]*$/.test(url));
  await untilFound(page, 'hotkey-help >>> .opener');
  await untilQuiet(page);
  assert.equal(await hasBadgesFile(), false);

  await page.$eval('hotkey-help', (help) => {
    help.badges = true;
    return help.updateComplete;
  });
  await page.keyboard.down('Control');
  await advanceClock(page, 500);
  await untilFound(page, 'hotkey-help >>> [part=badge]');
  assert.deepEqual([await hasBadgesFile(), page.problems], [true, []]);
});
