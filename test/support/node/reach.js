// What a visitor can type with the caps that a board draws.
import { chainsDead, composeDead, outputOf } from '#lib/layouts/layout.js';
import { ownTextOf } from '#lib/layouts/rows.js';
import { variantsOf } from '#lib/layouts/variants.js';
import { LEVELS, arrangeAny } from './every-layout.js';

/** A phone has no AltGr. */
export const PHONE_LEVELS = LEVELS.filter(({ altGr }) => !altGr);

/** Every page that a phone's page keys lead to. */
export function pagesOf(layout) {
  const numbers = new Set([0]);
  const pages = [];
  for (const page of numbers) {
    pages.push(arrangeAny(layout, { size: 'phone', page }));
    for (const cap of pages.at(-1).caps) numbers.add(cap.page ?? 0);
  }
  return pages;
}

export function outputOfCap(layout, cap, level) {
  const text = ownTextOf(cap, level);
  return text ? { text, dead: false } : outputOf(layout, cap.code, level);
}

const outputsOf = (layout, caps, levels) =>
  caps.flatMap((cap) => levels.flatMap((level) => outputOfCap(layout, cap, level) ?? []));

/** The texts of single presses, and those that dead keys make of them. */
function textsOf(layout, outputs) {
  const live = outputs.filter(({ dead }) => !dead).map(({ text }) => text);
  const dead = new Set(outputs.filter(({ dead }) => dead).map(({ text }) => text));
  const chains = new Set(dead);
  for (const chain of chains) {
    for (const next of dead) if (chainsDead(layout, chain, next)) chains.add(chain + next);
  }
  const composed = [...chains].flatMap((chain) => live.flatMap((text) => composeDead(layout, chain, text) ?? []));
  return new Set([...live, ...composed]);
}

/** All that one press types on a board, or dead keys and one press. Caps Lock is not used. */
export function textsOnBoard(layout, board) {
  if (board.size !== 'phone') return textsOf(layout, outputsOf(layout, arrangeAny(layout, board).caps, LEVELS));
  const caps = pagesOf(layout).flatMap(({ caps }) => caps);
  const outputs = outputsOf(layout, caps, PHONE_LEVELS);
  const variants = outputs.flatMap(({ text }) => variantsOf(layout, text)).map((text) => ({ text, dead: false }));
  return textsOf(layout, [...outputs, ...variants]);
}

function spells(texts, rest) {
  const starts = [...rest].map((_, index, characters) => characters.slice(0, index + 1).join(''));
  return !rest || starts.some((start) => texts.has(start) && spells(texts, rest.slice(start.length)));
}

/** Whether these texts make up a word, in either of Unicode's spellings. */
export const canSpell = (texts, word) => spells(texts, word) || spells(texts, word.normalize('NFD'));
