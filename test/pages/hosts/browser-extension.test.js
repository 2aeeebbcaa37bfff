import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../../scripts/bench/harness.mjs';
import { pressKeys } from '../../support/pages/keys.js';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

test('shortcuts work in an extension’s script, which has no registry of custom elements', async () => {
  const page = await site.show('<their-widget>Text</their-widget>');
  const session = await page.createCDPSession();
  const { frameTree } = await session.send('Page.getFrameTree');
  const { executionContextId } = await session.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id });
  const expression = await bundle(`import { hotkeys } from './dist/lib/entries/hotkeys.js';
    hotkeys.bind('x', () => (document.title = 'Fired with ' + customElements));`);
  await session.send('Runtime.evaluate', { contextId: executionContextId, expression });
  await pressKeys(page, 'x');
  assert.equal(await page.title(), 'Fired with null');
});
