import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { OPTION_ATTRIBUTES } from '#lib/features/markup/governance.js';
import { openSite } from '../../support/site.js';

const site = await openSite();
after(() => site.close());

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const elements = read('custom-elements.json').modules.flatMap(({ declarations }) => declarations);
const page = await site.show(site.script());

for (const { tagName, attributes, members, events } of elements) {
  test(`the manifest has the attributes, members and event types of <${tagName}>`, async () => {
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
  const byName = new Map(read('vscode.html-custom-data.json').globalAttributes.map((one) => [one.name, one]));
  assert.deepEqual(
    OPTION_ATTRIBUTES.filter((name) => !byName.has(name)),
    [],
  );
  assert.ok(byName.get('data-key-board-size').values.some(({ name }) => name === 'tkl'));
});
