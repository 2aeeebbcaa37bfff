// What each cap of a board would do, at the level in force.
import type { Catalogue, KeyEffect, Situation } from '../../../features/commands/contract.js';
import { type KeyEventLike, type Stroke, readStroke } from '../../../keys/stroke.js';
import { keyOf } from '../../../layouts/layout.js';
import { keyCodeOf } from '../../../typing/key-event.js';
import type { BoardCap, BoardHandle } from '../contracts.js';

export const NO_EFFECT: KeyEffect = { leadsTo: [], isReserved: false };

function eventFor({ layout, level }: BoardHandle, code: string, key = keyOf(layout, code, level)): KeyEventLike {
  const { ctrl: ctrlKey, alt: altKey, shift: shiftKey, meta: metaKey } = level;
  return { key, code, keyCode: keyCodeOf({ code, key }), ctrlKey, altKey, shiftKey, metaKey };
}

export const strokeOf = (board: BoardHandle, { code, text }: BoardCap): Stroke =>
  readStroke(eventFor(board, code, text), board.platform, board.level.altGr);

export function effectsOfCaps(
  board: BoardHandle,
  catalogue: Catalogue,
  situation: Omit<Situation, 'held'>,
): Map<BoardCap, KeyEffect> {
  const held = [
    ...board.typewriter.modifiersDown.map((code) => eventFor(board, code)),
    ...board.keys.real.held.map(({ code, key }) => eventFor(board, code, key)),
  ];
  const effectOf = catalogue.foresee({ ...situation, held });
  return new Map(board.caps.map((cap) => [cap, cap.page === undefined ? effectOf(strokeOf(board, cap)) : NO_EFFECT]));
}
