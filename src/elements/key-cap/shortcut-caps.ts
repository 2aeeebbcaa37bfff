import { create } from '../../dom/create.js';
import type { Sequence } from '../../keys/chord.js';
import { type DescribeKey, type KeyDescription, describeChord } from '../../keys/display.js';
import type { Platform } from '../../keys/platform.js';
import { SHORTCUT_WORDS } from '../../words/english/keys.js';

export interface ShortcutCaps {
  element: HTMLElement;
  /** For each alternative, the element of each step. */
  chords: HTMLElement[][];
}

/** How a shortcut is put in a language. */
export interface ShortcutWording {
  words: typeof SHORTCUT_WORDS;
  lang?: string;
  describeKey?: DescribeKey;
}

const drawKey = ({ symbol }: KeyDescription): HTMLElement => create('kbd', { part: 'key' }, symbol);

/** Draws a shortcut. To a screen reader it is one image with a name, so that no symbol is spelt out. */
export function drawShortcut(
  alternatives: Sequence[],
  platform: Platform,
  { words, lang, describeKey }: ShortcutWording = { words: SHORTCUT_WORDS },
): ShortcutCaps {
  const described = alternatives.map((steps) => steps.map((chord) => describeChord(chord, platform, describeKey)));
  const nameOfChord = (keys: KeyDescription[]): string => keys.map(({ name }) => name).join(words.plus);
  const name = described.map((steps) => steps.map(nameOfChord).join(words.andThen)).join(words.or);
  const chords = described.map((steps) =>
    steps.map((keys) => create('span', { class: 'chord' }, ...keys.map(drawKey))),
  );

  const element = create('span', { role: 'img', 'aria-label': name, lang, dir: 'ltr', translate: 'no' });
  chords.forEach((steps, alternative) => {
    if (alternative) element.append(', ');
    steps.forEach((chord, step) => element.append(step ? ' › ' : '', chord));
  });
  return { element, chords };
}
