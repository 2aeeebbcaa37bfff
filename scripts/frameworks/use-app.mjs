import assert from 'node:assert/strict';
import { Checklist } from '../lib/checklist.mjs';
import { clickCaps } from '../../test/support/pages/board.js';
import { pressKeys } from '../../test/support/pages/keys.js';
import { valueOf } from '../../test/support/pages/reading.js';
import { openSite } from '../../test/support/pages/site.js';
import { untilFound } from '../../test/support/pages/waiting.js';

/** Serves a built app, and uses it in Chromium. */
export async function useApp(folder) {
  const checklist = new Checklist();
  const site = await openSite();
  try {
    site.site.routes['/'] = folder;
    const page = await site.visit('/');
    await checklist.check('a shortcut reaches the app', async () => {
      await untilFound(page, 'hotkey-listener:defined');
      await pressKeys(page, 'Control+d');
      assert.equal(await page.title(), 'Removed');
    });
    await checklist.check('a board finds its layout, and the app hears what it types', async () => {
      await clickCaps(page, 'KeyL KeyF');
      assert.equal(await valueOf(page, '#note'), 'да');
      await untilFound(page, 'output::-p-text(да)');
    });
    await checklist.check('the console has no error or warning', () => assert.deepEqual(page.problems, []));
  } finally {
    await site.close();
  }
  checklist.report();
}
