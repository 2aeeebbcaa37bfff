// Every `data-*` attribute, for the reference and for editors.
import { readElements } from '../lib/manifest.mjs';

/** The attributes for any element, which no class declares. Those of the twins come from the manifest. */
const HOTKEY_ATTRIBUTES = [
  ['', 'string', 'A shortcut, such as `mod+k` or `g i`. It focuses a field, and clicks anything else.'],
  ['-action', "'click' | 'focus' | 'none'", 'What the shortcut does. With `none` it only sends events.'],
  ['-target', 'string', 'A selector for the element to act on in place of this one. `:scope a` looks inside it.'],
  [
    '-scope',
    'string',
    'The id of the one field in which the shortcut fires. For a row or a region, use `data-hotkey-within`.',
  ],
  ['-command', 'string', "The shortcut's id in keymaps. With a keymap, `data-hotkey` may be left out."],
  ['-label', 'string', "The shortcut's text in help. Default: the element's accessible name."],
  ['-group', 'string', "The shortcut's heading in help."],
  ['-mode', 'string', 'The shortcut fires only in this mode, or these modes.'],
  ['-priority', 'number', 'Among shortcuts for the same keys, the highest fires. Default: 0.'],
  ['-sequence-timeout', 'number', 'Milliseconds allowed for each step of a sequence. Default: 1,500.'],
  ['-repeat', 'boolean', 'The shortcut fires on auto-repeat too.'],
  [
    '-immediate',
    'boolean',
    'The shortcut fires at once, without waiting for a longer sequence, and repeats when held.',
  ],
  ['-visible', 'boolean', 'The shortcut fires only while the element that it acts on is rendered.'],
  ['-within', 'boolean', 'The shortcuts on and inside this element fire only while the focus is there.'],
  ['-next', 'string', 'On a list: the keys that move the focus to its next `data-hotkey-within` row.'],
  ['-previous', 'string', 'On a list: the keys that move the focus to its previous `data-hotkey-within` row.'],
  [
    '-in-fields',
    'boolean',
    'The shortcut fires in text fields too, and takes the keys that operate a focused control.',
  ],
  ['-allow-default', 'boolean', "The shortcut leaves the browser's own action alone."],
  ['-locked', 'boolean', "Visitors can't change the shortcut."],
  [
    '-stimulus',
    'boolean',
    'Each `keydown:…` or `keyup:…` Stimulus action on or in this element declares its shortcut.',
  ],
  ['-ignore', 'boolean', 'Nothing that is declared or pressed inside this element counts.'],
].map(([suffix, text, description]) => ({ name: `data-hotkey${suffix}`, type: { text }, description }));

const POP_UP_ATTRIBUTES = [
  ['-dock', "'bottom' | 'top' | 'field'", "Where this field's pop-up sits. Default: `bottom`."],
  ['-fields', 'string', "A selector for the fields that get this element's settings. With no value, every text field."],
  ['-toggle', 'string', 'On a button: the id of the field whose pop-up it opens and closes.'],
].map(([suffix, text, description]) => ({ name: `data-key-board${suffix}`, type: { text }, description }));

const HELP_TWIN = {
  name: 'data-hotkey-help',
  type: { text: 'string' },
  description: 'Gives this element a `<hotkey-help>`, which a button or a link opens. A value sets its `keys`.',
};

/** `data-<tag>` sets a tag's main attribute, if it has one, and `data-<tag>-<name>` each of the others. */
function twinAttributes(tag, main, hasTwin = () => true) {
  const { attributes } = readElements().find(({ tagName }) => tagName === tag);
  return attributes.filter(hasTwin).map(({ name, type, description }) => ({
    name: name === main ? `data-${tag}` : `data-${tag}-${name}`,
    type,
    twinOf: name,
    description: `Sets \`${name}\` on the \`<${tag}>\` that this element gets. ${description}`,
  }));
}

/** By the name that each family of them begins with. */
export const DATA_ATTRIBUTES = {
  'data-hotkey': HOTKEY_ATTRIBUTES,
  'data-key-board': [...twinAttributes('key-board', 'layout'), ...POP_UP_ATTRIBUTES],
  'data-key-cap': twinAttributes('key-cap', 'keys', ({ name }) => !['code', 'pressed'].includes(name)),
  'data-hotkey-help': [HELP_TWIN, ...twinAttributes('hotkey-help')],
};
