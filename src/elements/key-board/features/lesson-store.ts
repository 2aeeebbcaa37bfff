// The lesson that each board is at. That of a pop-up belongs to its field, since the board goes when it closes.
import type { Layout } from '../../../layouts/layout.js';
import { methodsOf } from '../../../typing/methods/table.js';
import type { BoardHandle } from '../contracts.js';
import { popUps } from '../pop-ups.js';
import { canBeTypedOn } from './lesson-caps.js';
import { LessonProgress } from './lesson-progress.js';

interface Lesson {
  text?: string;
  layout: Layout;
  hasMethod: boolean;
  progress: LessonProgress;
}

const lessons = new WeakMap<Element, Lesson>();

/** Until its first layout has come, a board has English, which must not replace a field's lesson. */
export const isAwaitingLayout = ({ layouts }: BoardHandle): boolean => !!layouts.coming && !layouts.source;

function ownerOf(board: BoardHandle): Element {
  const field = popUps.get(board.host)?.field;
  return field && !isAwaitingLayout(board) ? field : board.host;
}

/** Another text or layout starts afresh. */
export function progressOn(board: BoardHandle): LessonProgress {
  const text = board.host.lesson;
  const { layout } = board.typewriter;
  // Korean and Japanese are spelt by their input method, which may come after the layout.
  const hasMethod = !!methodsOf(layout);
  const known = lessons.get(ownerOf(board));
  if (known && known.text === text && known.layout === layout && known.hasMethod === hasMethod) return known.progress;
  const progress = new LessonProgress(text ?? '', layout, (plan) => canBeTypedOn(board, plan));
  lessons.set(ownerOf(board), { text, layout, hasMethod, progress });
  return progress;
}

export function forgetProgress(board: BoardHandle): void {
  lessons.delete(ownerOf(board));
}
