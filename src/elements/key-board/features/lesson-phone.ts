// The way to a character on a phone, whose caps are on several pages and which has no AltGr.
import { type Layout, type Level, type Output, outputOf } from '../../../layouts/layout.js';
import { type Cap, ownTextOf } from '../../../layouts/rows.js';
import { variantsOf } from '../../../layouts/variants.js';
import type { Fingering, Plan } from '../../../typing/plan.js';

/** A phone as it is drawn now. */
export interface Phone<PhoneCap extends Cap> {
  layout: Layout;
  level: Level;
  caps: readonly PhoneCap[];
  /** The caps of its first page, whichever is drawn. */
  letters: readonly Cap[];
}

/** What a cap has to type, or to offer when it is held. */
interface Goal extends Output {
  isVariant?: boolean;
}

function reaches(layout: Layout, cap: Cap, level: Level, goal: Goal): boolean {
  const ownText = ownTextOf(cap, level);
  const output = ownText ? { text: ownText, dead: false } : outputOf(layout, cap.code, level);
  if (!output) return false;
  if (goal.isVariant) return !output.dead && variantsOf(layout, output.text).includes(goal.text);
  return output.text === goal.text && output.dead === goal.dead;
}

const isAmongLetters = ({ layout, letters }: Phone<Cap>, goal: Goal): boolean =>
  letters.some((cap) => [false, true].some((shift) => reaches(layout, cap, { shift }, goal)));

/** The symbol pages have all that the layout types, but no dead key. Without one, a letter has to be a variant. */
export function hasCapsFor(phone: Phone<Cap>, { presses }: Plan): boolean {
  const outputs = presses.flatMap((press) => outputOf(phone.layout, press.code, press) ?? []);
  return outputs.every((output) => !output.dead || isAmongLetters(phone, output));
}

const variantGoal = ({ text }: Plan): Goal => ({ text, dead: false, isVariant: true });

export const isInReach = (phone: Phone<Cap>, plan: Plan): boolean =>
  plan.text !== '\t' && (hasCapsFor(phone, plan) || isAmongLetters(phone, variantGoal(plan)));

/** The caps to press next: the one that is due, with Shift if it needs that, or else the key that turns the page. */
export function nextOnPhone<PhoneCap extends Cap>(phone: Phone<PhoneCap>, plan: Plan, press: Fingering): PhoneCap[] {
  const { layout, level, caps } = phone;
  const withCode = (code: string): PhoneCap[] => caps.filter((cap) => cap.code === code);
  const goal: Goal | undefined = hasCapsFor(phone, plan) ? outputOf(layout, press.code, press) : variantGoal(plan);
  if (!goal) return withCode(press.code);

  const direct = caps.find((cap) => reaches(layout, cap, level, goal));
  if (direct) return [direct];
  // A tap on Shift also ends a lock.
  const otherLevel = { shift: !level.shift && !level.capsLock };
  const shifted = caps.find((cap) => reaches(layout, cap, otherLevel, goal));
  const [shift] = withCode('ShiftLeft');
  if (shift && shifted) return [shift, shifted];
  const backToLetters = isAmongLetters(phone, goal) ? withCode('Letters') : [];
  return backToLetters.length ? backToLetters : withCode('Symbols');
}
