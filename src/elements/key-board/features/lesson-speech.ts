import type { Speech } from '../../../dom/announcer.js';
import type { Name } from '../../../layouts/names.js';
import type { Finger } from '../../../typing/plan.js';
import type { LESSON_WORDS } from '../../../words/english/lesson.js';

export type LessonWords = typeof LESSON_WORDS;

/** `left-index` is the word `leftIndex`. */
export const fingerName = (finger: Finger, words: LessonWords): string =>
  words[finger.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()) as keyof LessonWords];

/** A phrase with the names of keys in its slot. Each keeps its own language, which may be the layout's. */
export function speechOf(phrase: string, lang: string, names: Name[]): Speech[] {
  const [before = '', after = ''] = phrase.split(/{\w+}/);
  const keys = names.map(({ name, lang }, index) => ({ text: index ? `+ ${name}` : name, lang }));
  return [{ text: before.trim(), lang }, ...keys, { text: after.trim(), lang }].filter(({ text }) => text);
}
