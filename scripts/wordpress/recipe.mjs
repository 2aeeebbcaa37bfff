// The post of docs/recipes/wordpress.md, as an author writes it.
import assert from 'node:assert/strict';
import { clickCaps } from '../../test/support/pages/board.js';
import { pressKeys } from '../../test/support/pages/keys.js';
import { textsOf, valueOf } from '../../test/support/pages/reading.js';
import { untilFound, untilQuiet } from '../../test/support/pages/waiting.js';
import { blocksIn } from '../lib/manual.mjs';
import { installPlugin, logIn } from './admin.mjs';
import { withWordPress } from './server.mjs';

const RECIPE = 'docs/recipes/wordpress.md';

const block = (name, html) => `<!-- wp:${name} -->\n${html}\n<!-- /wp:${name} -->`;
const [first, last] = blocksIn(RECIPE, 'text').map((text) => block('paragraph', `<p>${text.trim()}</p>`));

export const RECIPES_POST = {
  role: 'author',
  title: 'Your first Russian word',
  content: [first, block('html', blocksIn(RECIPE, 'html')[0]), last].join('\n\n'),
};

export async function checkRecipesPost(page) {
  await untilQuiet(page);
  assert.deepEqual(await textsOf(page, 'p > key-cap >>> kbd'), ['A']);
  await pressKeys(page, 'a');
  await clickCaps(page, 'KeyL KeyF');
  assert.equal(await valueOf(page, '#answer'), 'да');
  await page.click('hotkey-help >>> [part=button]');
  await untilFound(page, 'hotkey-help >>> ::-p-text(Your answer)');
  assert.deepEqual(page.problems, []);
}

/** Calls `use` with the post's address, in a WordPress that has only this post and the plugin. */
export const withRecipesPost = (site, use) =>
  withWordPress([RECIPES_POST], async (wordpress) => {
    await installPlugin(await logIn(site.browser, wordpress, 'administrator'), wordpress.origin);
    return use(wordpress.addresses[0]);
  });
