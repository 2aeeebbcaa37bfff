import { latinLayoutOf } from '../layouts/english.js';
import { composeDead, outputOf, type Layout, type Output } from '../layouts/layout.js';
import { CHARACTER_KEYS, CHARACTER_ROWS, EXTRA_KEYS } from '../layouts/positions.js';
import type { LayoutMethod, Spelling } from './methods/method.js';
import { methodsOf } from './methods/table.js';

export type Finger = `${'left' | 'right'}-${'little' | 'ring' | 'middle' | 'index' | 'thumb'}`;

/** How to press one key, with Caps Lock off. */
export interface Fingering {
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
  presses: Fingering[];
  /** On a layout with an input method, the script that the presses need. Absent where any will do. */
  script?: string;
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

const RIGHT_THUMB = ['Space', 'AltRight', 'MetaRight', 'Lang1', 'KanaMode'];
const LEFT_THUMB = ['AltLeft', 'MetaLeft'];
const LEFT_EDGE = ['Backquote', 'IntlBackslash', 'Escape', 'Tab', 'CapsLock', 'ShiftLeft', 'ControlLeft'];

/** The finger that a touch typist uses for a key of the main block. */
export function fingerOf(code: string): Finger {
  if (RIGHT_THUMB.includes(code)) return 'right-thumb';
  if (LEFT_THUMB.includes(code)) return 'left-thumb';
  if (LEFT_EDGE.includes(code)) return 'left-little';
  const row = CHARACTER_ROWS.find((codes) => codes.includes(code));
  const column = row ? row.indexOf(code) - (row[0] === 'Backquote' ? 1 : 0) : -1;
  return FINGERS_BY_COLUMN[column] ?? 'right-little';
}

function fingeringOf(code: string, shift = false, altGr = false, dead = false): Fingering {
  const finger = fingerOf(code);
  const shiftKey = finger.startsWith('left') ? 'ShiftRight' : 'ShiftLeft';
  const modifiers = [...(shift ? [shiftKey] : []), ...(altGr ? ['AltRight'] : [])];
  return { code, modifiers, shift, altGr, dead, finger };
}

/** Everything that one press types, on the keys that the layout's own board has. */
function singlePresses(layout: Layout): (Output & { press: Fingering })[] {
  const codes = layout.rows?.flat().map(({ code }) => code) ?? [...CHARACTER_KEYS, ...EXTRA_KEYS[layout.shape]];
  return (layout.hasAltGr ? [false, true] : [false]).flatMap((altGr) =>
    [false, true].flatMap((shift) =>
      ['Space', ...codes].flatMap((code) => {
        const output = outputOf(layout, code, { shift, altGr, numLock: true });
        return output ? [{ ...output, press: fingeringOf(code, shift, altGr, output.dead) }] : [];
      }),
    ),
  );
}

export const deadKeyFor = (layout: Layout, accent: string, singles = singlePresses(layout)): Fingering | undefined =>
  singles.find(({ dead, text }) => dead && text === accent)?.press;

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
    { text: '\n', presses: [fingeringOf('Enter')] },
    { text: '\t', presses: [fingeringOf('Tab')] },
    ...live.map(({ text, press }) => ({ text, presses: [press] })),
  ];
  for (const accents of Object.keys(layout.accents ?? {})) {
    const deadKeys = [...accents].map((accent) => deadKeyFor(layout, accent, singles));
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

const planDirect = (layout: Layout, text: string): Plan | undefined =>
  plansOf(layout).find((plan) => text.startsWith(plan.text));

/** Whether a method makes something else of a key's text, so that it can be typed only in Latin. */
function converts(method: LayoutMethod, { text, presses }: Plan): boolean {
  const outcome = method.key(method.initial, { code: presses[0]!.code, key: text, text });
  return !!outcome && outcome.commit !== text;
}

/** One plan for a text that is typed in several parts, if each of them has a plan. */
function joinPlans(text: string, plans: (Plan | undefined)[], script?: string): Plan | undefined {
  return plans.every((plan) => !!plan) ? { text, presses: plans.flatMap(({ presses }) => presses), script } : undefined;
}

function planSpelling(layout: Layout, { text, keys, script }: Spelling): Plan | undefined {
  const plans = [...keys].map((key) => planDirect(layout, key));
  return joinPlans(text, plans, script);
}

/**
 * How to type the start of `text`, or `undefined` if the layout cannot. Its input method counts once that has loaded,
 * and is taken to be in the script that the text needs: `script` says which.
 */
export function planNext(layout: Layout, text: string): Plan | undefined {
  const methods = methodsOf(layout) ?? [];
  const spelling = methods.map((method) => method.spell?.(text)).find(Boolean);
  if (spelling) return planSpelling(layout, spelling);
  const direct = planDirect(layout, text);
  if (!layout.method || (direct && !methods.some((method) => converts(method, direct)))) return direct;
  const inLatin = planDirect(latinLayoutOf(layout), text);
  return inLatin && { ...inLatin, script: 'latin' };
}

/** How to type the first character as a letter and then its marks, as Vietnamese is where there are no dead keys. */
export function planByMarks(layout: Layout, [character = '']: string): Plan | undefined {
  const plans = [...character.normalize('NFD')].map((part) => planNext(layout, part));
  return plans.length > 1 ? joinPlans(character, plans) : undefined;
}
