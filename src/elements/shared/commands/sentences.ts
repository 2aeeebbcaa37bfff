// What the editor says of a plan before it is carried out, and after.
import type { Cargo, Slot } from '../../../features/commands/cargo.js';
import { type Plan, isImport } from '../../../features/commands/edit.js';
import type { Remark } from '../../../features/commands/remarks.js';
import type { Sequence } from '../../../keys/chord.js';
import type { HelpWords } from '../../../words/english/help.js';

/** A file can run into hundreds of things, and more than these would not be read. */
const MOST_SENTENCES = 6;

interface Speaker {
  readonly words: HelpWords;
  phrase(word: keyof HelpWords, subject: string | Cargo, keys?: Sequence[]): string;
}

type Sentence = [word: keyof HelpWords, subject: Slot];

function say(speaker: Speaker, sentences: Sentence[]): string {
  const said = new Set<string>();
  for (const [word, { command, steps }] of sentences) {
    if (said.size === MOST_SENTENCES) return [...said, '…'].join(' ');
    said.add(speaker.phrase(word, command, steps && [steps]));
  }
  return [...said].join(' ');
}

const each = (word: keyof HelpWords, slots: Slot[]): Sentence[] => slots.map((slot) => [word, slot]);

/** Empty if there is nothing to ask about. */
export function objectionsTo(plan: Plan, speaker: Speaker): string {
  if (isImport(plan) && plan.isForeign) return speaker.words.foreignFile;
  const locked = plan.locked.map((command) => ({ command }));
  const lockedRivals = plan.rivals.filter(({ isLocked }) => isLocked);
  return say(speaker, [
    ...each('blocked', plan.blocked),
    ...each('cannotChange', locked),
    ...each('taken', plan.rivals),
    ...each('cannotChange', lockedRivals),
    ...each('reserved', plan.reserved),
    ...each('operatesPage', plan.navigating),
  ]);
}

function headlineOf(plan: Plan, speaker: Speaker): string {
  if (isImport(plan)) return speaker.words.imported;
  return speaker.phrase(plan.keys.length ? 'changed' : 'unbound', plan.cargo, plan.keys);
}

export function reportOn(plan: Plan, remarks: Remark[], speaker: Speaker): string {
  const sentences = remarks.map((remark): Sentence => [remark.kind, remark]);
  return `${headlineOf(plan, speaker)} ${say(speaker, sentences)}`.trim();
}
