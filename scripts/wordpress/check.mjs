// Usage: check.mjs [FILE.md…]
// Publishes the manual's HTML snippets in a real WordPress. Each must behave there as it does on a plain page.
import { isDeepStrictEqual } from 'node:util';
import { MANUAL, THEME_HEADER, blocksIn, snippetsIn } from '../lib/manual.mjs';
import { installIfMissing, node } from '../lib/run.mjs';
import { withWordPress } from './server.mjs';

installIfMissing();
node('scripts/build.mjs');
const { openSite } = await import('../../test/support/site.js');
const { usePage } = await import('../../test/support/use-page.js');

/** How a snippet is saved, with the changes that docs/cms.md asks for. */
const EDITORS = {
  'Custom HTML block': (html) => `<!-- wp:html -->\n${html}<!-- /wp:html -->`,
  'classic editor': (html) => `<div>${html}</div>`,
};
const escapeArrows = (html) => html.replace(/(?<!-)->(?=[\w-]+#)/g, '-&gt;');

/** WordPress strips these from an author's post. The rest of the post must then do no harm. */
const BEYOND_AN_AUTHOR = /<(\w+-[\w-]+|script|style|input|select|form|dialog|template|iframe)\b|contenteditable/;

const snippets = snippetsIn(process.argv.length > 2 ? process.argv.slice(2) : MANUAL);
const posts = snippets.flatMap((snippet) =>
  ['administrator', 'author'].flatMap((role) =>
    Object.entries(EDITORS)
      // The classic editor puts paragraphs into scripts.
      .filter(([editor]) => editor !== 'classic editor' || !/<script(?![^>]*src=)/.test(snippet.html))
      .map(([editor, wrap]) => ({
        snippet,
        role,
        editor,
        content: wrap(escapeArrows(snippet.html)),
      })),
  ),
);

const failures = await withWordPress({ plugin: blocksIn('docs/cms.md', 'php')[0], posts }, async (addresses) => {
  const site = await openSite();
  let count = 0;
  try {
    for (const [index, { snippet, role, editor }] of posts.entries()) {
      snippet.outcome ??= await usePage(await site.show(site.script() + THEME_HEADER + snippet.html));
      const outcome = await usePage(await site.visit(addresses[index]));
      const isStripped = role === 'author' && BEYOND_AN_AUTHOR.test(snippet.html);
      const isRight = isStripped
        ? outcome.problems <= snippet.outcome.problems
        : isDeepStrictEqual(outcome, snippet.outcome);
      const summary = isStripped ? 'stripped' : `${outcome.heard.length} presses heard, ${outcome.caps.length} caps`;
      console.log(`${isRight ? 'ok    ' : 'FAILED'} ${snippet.name}, ${role}, ${editor}: ${summary}`);
      if (isRight) continue;
      console.log({ plain: snippet.outcome, wordpress: outcome });
      count++;
    }
  } finally {
    await site.close();
  }
  return count;
});

console.log(`\n${posts.length - failures} passed, ${failures} failed`);
process.exitCode = failures || !posts.length ? 1 : 0;
