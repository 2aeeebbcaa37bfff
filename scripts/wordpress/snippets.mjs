// Each HTML snippet of the manual must behave in a post as it does on a plain page.
import assert from 'node:assert/strict';
import { THEME_HEADER, snippetsIn } from '../lib/manual.mjs';
import { usePage } from '../../test/support/pages/use-page.js';

/** How a snippet is saved, with the changes that docs/wordpress.md asks for. */
const EDITORS = {
  'Custom HTML block': (html) => `<!-- wp:html -->\n${html}<!-- /wp:html -->`,
  'classic editor': (html) => `<div>${html}</div>`,
};
const escapeArrows = (html) => html.replace(/(?<!-)->(?=[\w-]+#)/g, '-&gt;');

/** WordPress strips these from an author's post. The rest of the post must then do no harm. */
const BEYOND_AN_AUTHOR = /<(\w+-[\w-]+|script|style|input|select|form|dialog|template|iframe)\b|contenteditable/;

export const postsFor = (files) =>
  snippetsIn(files).flatMap((snippet) =>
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

async function useAndClose(page) {
  const outcome = await usePage(page);
  await page.close();
  return outcome;
}

export async function compareWithPlainPage(site, { snippet, role }, address) {
  snippet.outcome ??= await useAndClose(await site.show(site.script('auto') + THEME_HEADER + snippet.html));
  const outcome = await useAndClose(await site.visit(address));
  const isStripped = role === 'author' && BEYOND_AN_AUTHOR.test(snippet.html);
  if (isStripped) assert.ok(outcome.problems <= snippet.outcome.problems, 'What is left of it reports a problem.');
  else assert.deepEqual(outcome, snippet.outcome);
}
