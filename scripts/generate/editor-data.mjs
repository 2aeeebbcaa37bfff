// Writes VS Code's custom data from custom-elements.json.
import { readElements } from '../lib/manifest.mjs';
import { DATA_ATTRIBUTES } from './data-attributes.mjs';
import { writeFormatted } from './write.mjs';

const elements = readElements();
const markdown = (value) => ({ kind: 'markdown', value });

function choicesOf(type) {
  // `v` is VS Code's name for an attribute that takes no value.
  if (type.text.startsWith('boolean')) return { valueSet: 'v' };
  const values = [...type.text.matchAll(/'(.+?)'/g)].map(([, value]) => ({ name: value }));
  return values.length ? { values } : {};
}

const describeAttribute = ({ name, description, type }) => ({
  name,
  description: markdown(description),
  ...choicesOf(type),
});

const html = {
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map(describeAttribute),
  })),
  globalAttributes: Object.values(DATA_ATTRIBUTES).flat().map(describeAttribute),
};

/** One entry for each name in a list of the manifest, with what it means to each element that has it. */
function mergeByName(list, spell) {
  const meanings = new Map();
  for (const element of elements) {
    for (const { name, description, default: initial } of element[list] ?? []) {
      const meaning = `\`<${element.tagName}>\`: ${description}${initial ? ` Default: \`${initial}\`.` : ''}`;
      meanings.set(name, [...(meanings.get(name) ?? []), meaning]);
    }
  }
  return [...meanings].map(([name, lines]) => ({ name: spell(name), description: markdown(lines.join('\n\n')) }));
}

const css = {
  version: 1.1,
  properties: mergeByName('cssProperties', (name) => name),
  pseudoElements: mergeByName('cssParts', (name) => `::part(${name})`),
};

for (const [language, data] of Object.entries({ html, css })) {
  await writeFormatted(`vscode.${language}-custom-data.json`, JSON.stringify(data));
}
