import type { Modifier } from './chord.js';
import { CODES_BY_WORD, KEYS_BY_WORD, MODIFIERS_BY_WORD, lexicon, tableOf } from './names.js';
import { PUNCTUATION_WORDS } from './punctuation.js';
import { CODE_ALIASES, CODE_NAMES, RARE_KEY_ALIASES, RARE_KEY_NAMES, RARE_MODIFIER_WORDS } from './rare-vocabulary.js';
import { readAny } from './shortcut-reader.js';

/** Teaches the grammar the rare keys and notations, and how to guess at a misspelt one. */
export function learnAllNames(): void {
  if (lexicon.readAny) return;
  lexicon.readAny = readAny;
  for (const [word, key] of tableOf(PUNCTUATION_WORDS, RARE_KEY_NAMES, RARE_KEY_ALIASES)) KEYS_BY_WORD.set(word, key);
  for (const [word, modifier] of tableOf<Modifier>(RARE_MODIFIER_WORDS)) MODIFIERS_BY_WORD.set(word, modifier);
  for (const [word, code] of tableOf(CODE_NAMES, CODE_ALIASES)) CODES_BY_WORD.set(word, code);
}
