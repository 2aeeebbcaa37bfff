import type { SyllableSpelling } from '../chinese/converter.js';
import type { Piece } from '../chinese/lattice.js';
import { hasVowel, indexSyllables, startsOf } from '../chinese/spellings.js';

export const SEPARATOR = "'";

const LONGEST_SYLLABLE = 'zhuang'.length;
/** For each letter, so that `sh` can be 是 as well as 上海. High enough for whole syllables to win where they fit. */
const INITIAL_PENALTY = 7;
const UNFINISHED_PENALTY = 6;

/** The dictionary has `lv` and `nv`, and writes every other ü as `u`. People also type those as `v`. */
function spellingsOf(syllable: string): string[] {
  const withV = syllable.replace(/^([jqxy]|[ln](?=ue))u/, '$1v');
  return [syllable, withV];
}

const WHOLE = indexSyllables((syllable) => spellingsOf(syllable).filter(hasVowel));
const STARTS = indexSyllables((syllable) => spellingsOf(syllable).flatMap(startsOf));
const INITIAL = /^([a-z]|[zcs]h|ng|hm)$/;

function piecesAt(keys: string, start: number): Piece[] {
  const pieces: Piece[] = [];
  for (const letters of startsOf(keys.slice(start, start + LONGEST_SYLLABLE))) {
    const starts = STARTS.get(letters);
    if (!starts) break;
    const afterLetters = start + letters.length;
    const end = keys[afterLetters] === SEPARATOR ? afterLetters + 1 : afterLetters;
    const whole = WHOLE.get(letters);
    if (whole) pieces.push({ end, fits: whole, penalty: 0 });
    const partial = { end, fits: starts, isPartial: true };
    if (INITIAL.test(letters)) pieces.push({ ...partial, penalty: INITIAL_PENALTY * letters.length });
    else if (end === keys.length) pieces.push({ ...partial, penalty: UNFINISHED_PENALTY });
  }
  return pieces;
}

/** Whole syllables, initials alone, and a last syllable that is not finished. */
export const pinyinSpelling: SyllableSpelling = { piecesAt };
