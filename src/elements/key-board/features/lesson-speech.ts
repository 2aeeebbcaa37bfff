import type { Speech } from '../../../dom/announcer.js';
import type { Name } from '../../../layouts/names.js';
import { type Finger, type Fingering, fingerOf } from '../../../typing/plan.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import { fill } from '../../../words/words.js';
import type { BoardHandle } from '../contracts.js';
import { needsLongPress } from './lesson-caps.js';
import type { LessonProgress } from './lesson-progress.js';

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

export const codesOf = (press?: Fingering): string[] => (press ? [...press.modifiers, press.code] : []);

/** The keys to press next and the finger for the last of them, or that the lesson is over. */
export function promptOf(board: BoardHandle, progress: LessonProgress): Speech[] {
  const { names, platform, wording } = board;
  const { expected, nextPress, report } = progress;
  const { lang } = wording;
  const words = wording.of(LESSON_WORDS);
  if (!nextPress) return [{ text: fill(words.lessonDone, { count: report.mistakes }), lang }];
  const needsHold = needsLongPress(board, progress);
  if (needsHold)
    return [...speechOf(words.nextKey, lang, [names.ofText(expected)]), { text: `(${words.holdKey})`, lang }];
  const keys = codesOf(nextPress).map((code) => names.ofKey(code, nextPress, platform));
  return [...speechOf(words.nextKey, lang, keys), { text: `(${fingerName(fingerOf(nextPress.code), words)})`, lang }];
}
