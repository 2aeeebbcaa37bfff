// Which keys a visitor would press for a shortcut or a text.
import type { Chord } from '../../keys/chord.js';
import type { Platform } from '../../keys/platform.js';
import { english } from '../../layouts/english.js';
import type { Layout } from '../../layouts/layout.js';
import { modifierCodesOf } from '../../layouts/modifier-codes.js';
import { type Fingering, planNext } from '../plan.js';
import type { Combination } from './physical-keyboard.js';

const combinationOf = ({ code, modifiers }: Fingering): Combination => ({ modifiers, keys: [{ code }] });

function pressesFor(layout: Layout, character: string): Fingering[] | undefined {
  const plan = planNext(layout, character);
  return plan?.text === character ? plan.presses : undefined;
}

function combinationsForKey(key: string, layout: Layout, isCommand: boolean): Combination[] {
  const alone = (...keys: Combination['keys']): Combination[] => [{ modifiers: [], keys }];
  if (key === 'Space') return alone({ code: key });
  if (/^\[\w+]$/.test(key)) return alone({ code: key.slice(1, -1) });
  if (/^\w\w+$/.test(key)) return alone({ code: key, key });

  const own = pressesFor(layout, key);
  const byPosition = pressesFor(english, key);
  // Nobody goes through a dead key for a chord, or adds a modifier to reach a letter or digit in one.
  const isAwkward = isCommand && own && (own.length > 1 || (/[a-z\d]/.test(key) && own[0]!.modifiers.length));
  const presses = isAwkward ? (byPosition ?? own) : (own ?? byPosition);
  if (!presses) throw new RangeError(`The layout "${layout.id}" has no key for "${key}".`);
  return presses.map(combinationOf);
}

export function combinationsForChord(chord: Chord, layout: Layout, platform: Platform): Combination[] {
  const held = modifierCodesOf(chord, platform);
  const isCommand = held.some((code) => !code.startsWith('Shift'));
  const routes = chord.keys.map((key) => combinationsForKey(key, layout, isCommand));
  const deadKeys = routes.flatMap((route) => route.slice(0, -1));
  const finals = routes.flatMap((route) => route.slice(-1));
  const hasShift = held.some((code) => code.startsWith('Shift'));
  const implied = finals.flatMap(({ modifiers }) => modifiers).filter((code) => !hasShift || !code.startsWith('Shift'));
  return [...deadKeys, { modifiers: [...held, ...implied], keys: finals.flatMap(({ keys }) => keys) }];
}

/** What the layout has no key for still arrives, as from an emoji picker or an input method. */
export function combinationsForText(text: string, layout: Layout): Combination[] {
  const combinations: Combination[] = [];
  let rest = text.replace(/\r\n?/g, '\n');
  while (rest) {
    const plan = planNext(layout, rest);
    const typed = plan?.text ?? String.fromCodePoint(rest.codePointAt(0)!);
    const keyless = { modifiers: [], keys: [{ code: '', key: typed, text: typed }] };
    combinations.push(...(plan?.presses.map(combinationOf) ?? [keyless]));
    rest = rest.slice(typed.length);
  }
  return combinations;
}
