import assert from 'node:assert/strict';
import { test } from 'node:test';
import { THEME_HEADER, TOPICS, snippetsIn } from '../../../scripts/lib/manual.mjs';
import { siteForTests } from '../../support/pages/site-for-tests.js';
import { usePage } from '../../support/pages/use-page.js';

const site = await siteForTests();

/** Runs in the page: tags that are not defined, and attributes that an element of ours doesn't have. */
function unknownNames() {
  const elements = [...document.querySelectorAll('*')].filter(({ localName }) => localName.includes('-'));
  const isGlobal = (name) =>
    /^(id|class|style|lang|dir|translate|hidden|slot|role|tabindex|(aria|data)-.+)$/.test(name);
  return elements.flatMap((element) => {
    const known = element.constructor.observedAttributes;
    return known
      ? element.getAttributeNames().filter((name) => !isGlobal(name) && !known.includes(name))
      : element.localName;
  });
}

for (const { name, html } of snippetsIn(TOPICS)) {
  test(`${name} runs`, async () => {
    const page = await site.show(site.script() + THEME_HEADER + html);
    assert.deepEqual(await page.evaluate(unknownNames), []);
    const isOnPage = await page.evaluate(
      () =>
        !!document.querySelector(
          'key-board, key-cap, hotkey-help[keymap], [data-key-board], [data-key-board-fields]',
        ) || KeyboardElements.hotkeys.list().length > 0,
    );
    const { problems } = await usePage(page);
    assert.equal(problems, 0, page.problems.join('\n'));
    assert.ok(isOnPage, 'it does nothing');
  });
}
