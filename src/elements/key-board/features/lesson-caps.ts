// Which caps a lesson marks.
import { setAttribute } from '../../../dom/tree.js';
import { outputOf } from '../../../layouts/layout.js';
import type { Fingering, Plan } from '../../../typing/plan.js';
import type { BoardCap, BoardHandle } from '../contracts.js';
import { type Phone, hasCapsFor, isInReach, nextOnPhone } from './lesson-phone.js';
import type { Attempt, LessonProgress } from './lesson-progress.js';
import { capsFor, mark } from './marks.js';
import { lettersPageOf } from './phone.js';

/** A pad, a bar of characters and a user's own rows are the same at every size. */
function phoneOf(board: BoardHandle): Phone<BoardCap> | undefined {
  const { size, hasPad, isCharacterBar, layout, level, caps } = board;
  if (size !== 'phone' || hasPad || isCharacterBar || layout.rows) return undefined;
  return { layout, level, caps, letters: lettersPageOf(board).caps };
}

export function canBeTypedOn(board: BoardHandle, plan: Plan): boolean {
  const phone = phoneOf(board);
  return !phone || isInReach(phone, plan);
}

/** Whether the next character is one that a cap offers when it is held. */
export function needsLongPress(board: BoardHandle, { plan }: LessonProgress): boolean {
  const phone = phoneOf(board);
  return !!phone && !!plan && !hasCapsFor(phone, plan);
}

const capsWithText = ({ caps }: BoardHandle, typed?: string): BoardCap[] =>
  caps.filter(({ text }) => text && text === typed).slice(0, 1);

function capsOfPress(board: BoardHandle, press: Fingering): BoardCap[] {
  const { layout, level } = board;
  const typed = outputOf(layout, press.code, press)?.text;
  const own = capsWithText(board, typed);
  const keys = capsFor(board, press.code);
  if (own.length || !keys.length) return own;
  const isLockedOut = level.capsLock && outputOf(layout, press.code, { ...press, capsLock: true })?.text !== typed;
  if (isLockedOut) return board.capsWithCode('CapsLock');
  return [...press.modifiers.flatMap((code) => capsFor(board, code)), ...keys];
}

function isInScript({ typewriter: { script } }: BoardHandle, needed: Plan['script']): boolean {
  return !needed || (needed === 'kana' ? script !== 'latin' : script === needed);
}

/** What to press next. If the board is not in the script that is needed, it is the key that changes that. */
function nextCapsOn(board: BoardHandle, { plan, nextPress }: LessonProgress): BoardCap[] {
  if (!plan || !nextPress) return [];
  if (!isInScript(board, plan.script)) return board.capsWithCode(board.typewriter.layout.modeKey ?? '');
  const phone = phoneOf(board);
  return phone ? nextOnPhone(phone, plan, nextPress) : capsOfPress(board, nextPress);
}

/** Several of a phone's symbols may share a code. */
function capsOfMistake(board: BoardHandle, { code, text }: Attempt): BoardCap[] {
  const own = board.caps.filter((cap) => text && [cap.text, cap.shifted].includes(text));
  return own.length ? own : capsFor(board, code);
}

/** With no progress, it takes the marks off. */
export function markCaps(board: BoardHandle, progress?: LessonProgress): void {
  const next = progress ? nextCapsOn(board, progress) : [];
  mark(board, 'next', next);
  mark(board, 'mistake', progress?.mistake ? capsOfMistake(board, progress.mistake) : []);
  for (const cap of board.caps) {
    setAttribute(cap.element, 'aria-current', next.includes(cap) && !board.host.readonly && 'step');
  }
}
