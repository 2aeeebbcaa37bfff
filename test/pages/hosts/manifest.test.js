import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OPTION_ATTRIBUTES } from '#lib/features/markup/governance.js';
import { readJson } from '../../../scripts/lib/files.mjs';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const site = await siteForTests();

const elements = readJson('custom-elements.json').modules.flatMap(({ declarations }) => declarations);

for (const { tagName, attributes, members, events } of elements) {
  test(`the manifest has the attributes, members and event types of <${tagName}>`, async () => {
    const page = await site.show(site.script());
    const element = await page.evaluateHandle((tag) => document.createElement(tag), tagName);
    const observed = await element.evaluate(({ constructor }) => constructor.observedAttributes);
    // A cap writes `pressed`, and does not watch it.
    const listed = attributes.map(({ name }) => name).filter((name) => name !== 'pressed');
    assert.deepEqual(listed.sort(), observed.sort());
    assert.deepEqual(await element.evaluate((real, all) => all.filter(({ name }) => !(name in real)), members), []);
    for (const { type } of events) assert.match(type.text, /^CustomEvent<\w+>$/);
  });
}

test("VS Code's data has every option of data-hotkey, and the values of the board's size", () => {
  const byName = new Map(readJson('vscode.html-custom-data.json').globalAttributes.map((one) => [one.name, one]));
  assert.deepEqual(
    OPTION_ATTRIBUTES.filter((name) => !byName.has(name)),
    [],
  );
  assert.ok(byName.get('data-key-board-size').values.some(({ name }) => name === 'tkl'));
});
