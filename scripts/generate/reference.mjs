// Writes docs/reference.md from custom-elements.json.
import { readElements } from '../lib/manifest.mjs';
import { writeFormatted } from './write.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replaceAll('\n', ' ').replaceAll('|', '\\|');
const typeOf = ({ type, kind }) => code(kind === 'method' ? 'method' : type?.text.replace(' | undefined', ''));

function table(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`);
  return rows.length ? lines.join('\n') : '';
}

const section = ({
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

const blocks = [
  '# Element reference',
  'Generated from `custom-elements.json` by `npm run generate`. Each attribute is also a property, in camel case.',
  ...readElements().flatMap(section),
];
await writeFormatted('docs/reference.md', blocks.filter(Boolean).join('\n\n'));
