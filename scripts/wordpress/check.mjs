// Usage: check.mjs [FILE.md…]
// Installs the plugin's zip in a real WordPress, writes a post there as an author, and publishes the manual's snippets.
import assert from 'node:assert/strict';
import { TOPICS } from '../lib/manual.mjs';
import { buildIfStale } from '../build/stamp.mjs';
import { Checklist } from '../lib/checklist.mjs';
import { withWordPress } from './server.mjs';

buildIfStale();
// These import packages that may only just have been installed.
const { openSite } = await import('../../test/support/pages/site.js');
const { addLaterDictionaries, installPlugin, logIn, writeComment, writePost } = await import('./admin.mjs');
const { CHECKS, COMMENT, POST, laterDictionariesOf, typeChinese } = await import('./authors-post.mjs');
const { assertMinifierChangesNothing } = await import('./minifier.mjs');
const { RECIPES_POST, checkRecipesPost } = await import('./recipe.mjs');
const { compareWithPlainPage, postsFor } = await import('./snippets.mjs');

const posts = postsFor(process.argv.length > 2 ? process.argv.slice(2) : TOPICS);
const checklist = new Checklist();

await withWordPress([...posts, RECIPES_POST], async (wordpress) => {
  const { origin, addresses } = wordpress;
  const site = await openSite();
  try {
    const administrator = await logIn(site.browser, wordpress, 'administrator');
    await installPlugin(administrator, origin);
    const address = await writePost(await logIn(site.browser, wordpress, 'author'), origin, POST);
    await writeComment(administrator, address, COMMENT);
    const page = await site.visit(address);
    for (const [name, check] of Object.entries(CHECKS)) await checklist.check(name, () => check(page));
    await checklist.check('with the full zip unpacked over it, the later dictionaries come', async () => {
      addLaterDictionaries(wordpress.plugins);
      const visit = await site.visit(address);
      await typeChinese(visit);
      assert.ok(laterDictionariesOf(visit)[0].response().ok());
    });
    await checklist.check("WP Rocket's minifier changes no script's meaning", assertMinifierChangesNothing);
    await checklist.check("the recipe's post works", async () => checkRecipesPost(await site.visit(addresses.at(-1))));

    for (const [index, post] of posts.entries()) {
      const name = `${post.snippet.name}, ${post.role}, ${post.editor}`;
      await checklist.check(name, () => compareWithPlainPage(site, post, addresses[index]));
    }
  } finally {
    await site.close();
  }
});
checklist.report();
