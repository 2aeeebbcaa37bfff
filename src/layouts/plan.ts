import { english } from './english.js';
import { composeDead, outputOf, type Layout, type Output } from './layout.js';
import { CHARACTER_KEYS, CHARACTER_ROWS, EXTRA_KEYS } from './positions.js';
import { SPELLERS, type Spelling } from './spelling.js';

export type Finger = `${'left' | 'right'}-${'little' | 'ring' | 'middle' | 'index' | 'thumb'}`;

/** One key to press, with Caps Lock off. */
export interface Press {
  code: string;
  /** The codes of the keys to hold for it: `AltRight` for AltGr, and the Shift of the other hand. */
  modifiers: string[];
  shift: boolean;
  altGr: boolean;
  dead: boolean;
  finger: Finger;
}

/** How to type the start of a text. */
export interface Plan {
  /** The part of the text that the presses type: a character, or more where keys type them together (لا, きゃ). */
  text: string;
  presses: Press[];
  /** On a layout with a composer, the mode that the presses need. Absent where any will do. */
  script?: Spelling['script'] | 'latin';
}

const FINGERS_BY_COLUMN: Finger[] = [
  'left-little',
  'left-ring',
  'left-middle',
  'left-index',
  'left-index',
  'right-index',
  'right-index',
  'right-middle',
  'right-ring',
];

/** The finger that a touch typist uses for a key of the main block. */
export function fingerOf(code: string): Finger {
  if (code === 'Space' || /^(Alt|Meta)Right|Lang1|KanaMode/.test(code)) return 'right-thumb';
  if (/^(Alt|Meta)Left/.test(code)) return 'left-thumb';
  if (/^(Backquote|IntlBackslash|Escape|Tab|CapsLock|ShiftLeft|ControlLeft)$/.test(code)) return 'left-little';
  const row = CHARACTER_ROWS.find((codes) => codes.includes(code));
  const column = row ? row.indexOf(code) - (row[0] === 'Backquote' ? 1 : 0) : -1;
  return FINGERS_BY_COLUMN[column] ?? 'right-little';
}

function pressOf(code: string, shift = false, altGr = false, dead = false): Press {
  const finger = fingerOf(code);
  const shiftKey = finger.startsWith('left') ? 'ShiftRight' : 'ShiftLeft';
  const modifiers = [...(shift ? [shiftKey] : []), ...(altGr ? ['AltRight'] : [])];
  return { code, modifiers, shift, altGr, dead, finger };
}

/** Everything that one press types, on the keys that the layout's own board has. */
function singlePresses(layout: Layout): (Output & { press: Press })[] {
  const codes = layout.rows?.flat().map(({ code }) => code) ?? [...CHARACTER_KEYS, ...EXTRA_KEYS[layout.shape]];
  return (layout.hasAltGr ? [false, true] : [false]).flatMap((altGr) =>
    [false, true].flatMap((shift) =>
      ['Space', ...codes].flatMap((code) => {
        const output = outputOf(layout, code, { shift, altGr, numLock: true });
        return output ? [{ ...output, press: pressOf(code, shift, altGr, output.dead) }] : [];
      }),
    ),
  );
}

const effortOf = ({ presses }: Plan): number =>
  presses.reduce((sum, { shift, altGr }) => sum + 2 + (shift ? 1 : 0) + (altGr ? 2 : 0), 0);

const plansByLayout = new WeakMap<Layout, Plan[]>();

/** All that a layout types with one key, or with dead keys and one key: longest text first, then least effort. */
function plansOf(layout: Layout): Plan[] {
  let plans = plansByLayout.get(layout);
  if (plans) return plans;
  const singles = singlePresses(layout);
  const live = singles.filter(({ dead }) => !dead);
  plans = [
    { text: '\n', presses: [pressOf('Enter')] },
    { text: '\t', presses: [pressOf('Tab')] },
    ...live.map(({ text, press }) => ({ text, presses: [press] })),
  ];
  for (const accents of Object.keys(layout.accents ?? {})) {
    const deadKeys = [...accents].map((accent) => singles.find(({ dead, text }) => dead && text === accent)?.press);
    if (!deadKeys.every((press) => !!press)) continue;
    for (const last of singles.filter(({ dead, text }) => !dead || text === accents)) {
      const text = composeDead(layout, accents, last.text);
      if (text) plans.push({ text, presses: [...deadKeys, { ...last.press, dead: false }] });
    }
  }
  plans.sort((a, b) => b.text.length - a.text.length || effortOf(a) - effortOf(b));
  plansByLayout.set(layout, plans);
  return plans;
}

/** What a composer would turn into something else, so that it can be typed only in Latin mode. */
const CONVERTED = { hangul: /^[a-z]/i, kana: /^[a-z!?,./:~()[\]{}-]/i };

const planDirect = (layout: Layout, text: string): Plan | undefined =>
  plansOf(layout).find((plan) => text.startsWith(plan.text));

/**
 * How to type the start of `text`, or `undefined` if the layout cannot. A composer is taken to be in the mode that the
 * text needs: `script` says which.
 */
export function planNext(layout: Layout, text: string): Plan | undefined {
  const spelling = layout.composer && SPELLERS[layout.composer](text);
  if (!spelling) {
    // Korean keys type jamo; their Latin letters are the US ones.
    const plan = planDirect(layout, text) ?? (layout.composer === 'hangul' ? planDirect(english, text) : undefined);
    return plan && layout.composer && CONVERTED[layout.composer].test(text) ? { ...plan, script: 'latin' } : plan;
  }
  const plans = [...spelling.keys].map((key) => planDirect(layout, key));
  if (!plans.every((plan) => !!plan)) return undefined;
  return { text: spelling.text, presses: plans.flatMap(({ presses }) => presses), script: spelling.script };
}
