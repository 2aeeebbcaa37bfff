// Which chords a press can mean. No layout is named here: the rules rest on what the event itself says.
import type { Platform } from './platform.js';
import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from './stroke.js';
import { usCharacters } from './us-layout.js';

/** How close a reading is to what was typed. A lower one wins. */
const EXACT = 0;
const IMPLIED = 1;
const BY_POSITION = 2;
const BY_POSITION_IMPLIED = 3;

export interface Reading {
  key: string;
  modifiers: number;
  rank: number;
}

const hasCase = (character: string): boolean => character !== character.toUpperCase();

/** A letter, mark or digit of another script than Latin. The micro sign is a symbol on Latin layouts. */
const isNonLatin = (text: string): boolean => text > '\x7f' && /^(?![\p{sc=Latin}µ])[\p{L}\p{M}\p{Nd}]+$/u.test(text);

/** Whether Option on macOS, or Ctrl with Alt on Windows, has chosen the character, as AltGr would. */
function actsAsAltGr({ key, code, modifiers }: Stroke, platform: Platform): boolean {
  if (!(modifiers & ALT) || /[a-z\d]/.test(key)) return false;
  const [plain, shifted] = usCharacters(code);
  if (key === plain || (key === shifted && modifiers & SHIFT)) return false;
  return platform === 'mac' || (platform === 'windows' && (modifiers & ~SHIFT) === (CTRL | ALT) && !isNonLatin(key));
}

function readingsByPosition(stroke: Stroke, platform: Platform, thirdLevel: boolean): Reading[] {
  const { key, code, keyCode, modifiers, isText } = stroke;
  const underCommand = modifiers & (CTRL | ALT | META);
  const isForeign = isNonLatin(key);
  const isAltGrText = modifiers & ALTGR || (thirdLevel && platform !== 'mac');
  if (isAltGrText || !(isForeign || modifiers)) return [];

  const [plain, shifted] = usCharacters(code);
  if (!plain || !shifted) return [];
  const at = (standIn: string): Reading => ({ key: standIn, modifiers, rank: BY_POSITION });
  const isLetterKey = hasCase(plain);
  const isDigitKey = code.startsWith('Digit');
  const letter = keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode).toLowerCase() : '';

  // macOS reports the unshifted character under Meta.
  const hidesShift = modifiers & META && key === plain;
  if (isForeign || thirdLevel || hidesShift || (key === 'Dead' && underCommand)) {
    const readings = [at((thirdLevel && letter) || plain)];
    if (modifiers & SHIFT && !isLetterKey) {
      readings.push(at(shifted), { key: shifted, modifiers: modifiers & ~SHIFT, rank: BY_POSITION_IMPLIED });
    }
    return readings;
  }
  if (!isText && key !== 'Dead') return [];
  if (isDigitKey) return [at(plain)];
  if (/\p{L}/u.test(key) && isText) return [];
  if (!isLetterKey) return modifiers & SHIFT ? [at(plain)] : [];
  // Arabic Ctrl+Shift+Z reports `~`. With Alt as well it may be AltGr text.
  return letter && modifiers & (CTRL | META) && !(modifiers & ALT) ? [at(letter)] : [];
}

/** Every key and set of modifiers that a stroke can be taken for. */
export function readingsOf(stroke: Stroke, platform: Platform): Reading[] {
  const { key, code, modifiers, modifierKey, isText } = stroke;
  const readings = [{ key: `[${code}]`, modifiers: modifiers & ~modifierKey, rank: EXACT }];
  if (modifierKey) return readings;
  readings.push({ key, modifiers, rank: EXACT });

  const thirdLevel = isText && actsAsAltGr(stroke, platform);
  if (isText && modifiers) {
    const level = thirdLevel ? (platform === 'mac' ? ALT : CTRL | ALT) : modifiers & ALTGR;
    const hidesShift = modifiers & META && /\D/.test(key) && usCharacters(code).startsWith(key);
    const shift = hasCase(key) || hidesShift ? 0 : modifiers & SHIFT;
    for (const implied of new Set([shift, level, shift | level])) {
      if (implied) readings.push({ key, modifiers: modifiers & ~implied, rank: IMPLIED });
    }
  }
  // Layouts in the Arabic script have their own question mark, and no other.
  if (key === '؟') readings.push({ key: '?', modifiers: modifiers & ~SHIFT, rank: BY_POSITION_IMPLIED });
  readings.push(...readingsByPosition(stroke, platform, thirdLevel));
  return readings;
}

/** The one reading of modifiers that were pressed and let go with no other key. */
export const readingOfTap = ({ modifiers, modifierKey }: Stroke): Reading => ({
  key: '',
  modifiers: modifiers | modifierKey,
  rank: EXACT,
});
