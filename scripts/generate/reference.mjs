// Writes docs/reference.md from custom-elements.json, the `data-*` attributes, and the comments of the exports.
import { readElements } from '../lib/manifest.mjs';
import { DATA_ATTRIBUTES } from './data-attributes.mjs';
import { readExports } from './exports.mjs';
import { code, page, table } from './markdown.mjs';
import { writeFormatted } from './write.mjs';

const typeOf = ({ type, kind }) => code(kind === 'method' ? 'method' : type?.text.replace(' | undefined', ''));

const elementSection = ({
  tagName,
  description,
  attributes,
  members,
  events = [],
  slots = [],
  cssParts = [],
  cssProperties = [],
}) => [
  `## \`<${tagName}>\``,
  description.split('\n')[0],
  table(
    ['Attribute', 'Type', 'Meaning'],
    attributes.map((one) => [code(one.name), typeOf(one), one.description]),
  ),
  table(
    ['Member', 'Type', 'Meaning'],
    members
      .filter(({ name }) => !attributes.some(({ fieldName }) => fieldName === name))
      .map((one) => [code(one.name), typeOf(one), one.description]),
  ),
  table(
    ['Event', 'Meaning'],
    events.map((one) => [code(one.name), one.description]),
  ),
  table(
    ['Slot', 'Holds'],
    slots.map((one) => [code(one.name) || 'default', one.description]),
  ),
  table(
    ['Part', 'Is'],
    cssParts.map((one) => [code(one.name), one.description]),
  ),
  table(
    ['CSS property', 'Default', 'Sets'],
    cssProperties.map((one) => [code(one.name), code(one.default), one.description]),
  ),
];

const FAMILIES = {
  'data-hotkey':
    'These give any element [a shortcut](shortcuts.md). The script itself adds `data-hotkey-aria`, to tell its `aria-keyshortcuts` from yours.',
  'data-key-board':
    'On a field, these give it [a pop-up](pop-up.md). On any other element, they draw a [`<key-board>`](#key-board) inside.',
  'data-key-cap': 'These draw a [`<key-cap>`](#key-cap) inside any element.',
  'data-hotkey-help': 'These give any element a [`<hotkey-help>`](#hotkey-help).',
};

const familySection = ([family, attributes]) => [
  `## ${code(family)}`,
  FAMILIES[family],
  table(
    ['Attribute', 'Type', 'Meaning'],
    attributes.map((one) => [code(one.name), typeOf(one), one.twinOf ? `Sets ${code(one.twinOf)}.` : one.description]),
  ),
];

const SCRIPT_TAG = [
  '## The script tag',
  table(
    ['Markup', 'Meaning'],
    [
      ['`data-base`', 'The folder that [downloads come from](loading.md#where-downloads-come-from).'],
      ['`<meta name="keyboard-elements-base" content="…">`', 'The same, in the head. It serves modules too.'],
      [
        '`data-dictionaries="first"`',
        'Asks for [no later dictionary](input-methods.md#downloads-and-privacy) of Chinese or Japanese.',
      ],
    ],
  ),
];

const meanings = (heading, list) =>
  table(
    [heading, 'Meaning'],
    list.map(({ name, description }) => [code(name), description]),
  );

function scriptSection() {
  const { values, membersOf } = readExports('src/entries/index.ts');
  return [
    '## JavaScript',
    'The package exports these and the elements’ classes, and so does `await KeyboardElements.load()`. [Shortcuts in JavaScript](javascript.md) has examples, and [Testing](testing.md) has `press` and `type`.',
    meanings('Export', values),
    meanings('On `hotkeys`', membersOf('Hotkeys')),
    meanings('Option of `bind`', membersOf('BindOptions')),
    'The document gets the event `keymap-change` when [a keymap changes](help.md#where-changes-are-kept).',
  ];
}

const blocks = [
  '# Reference',
  'Every element, attribute and export. `npm run generate` writes this page from the source.',
  'An attribute of an element is also a property, in camel case. A `data-*` flag is off if its value is `false`.',
  ...readElements().flatMap(elementSection),
  ...Object.entries(DATA_ATTRIBUTES).flatMap(familySection),
  ...SCRIPT_TAG,
  ...scriptSection(),
];
await writeFormatted('docs/reference.md', page(blocks));
