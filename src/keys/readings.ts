// Which chords a press can mean. No layout is named here: the rules rest on what the event itself says.
import type { Platform } from './platform.js';
import { ALT, ALTGR, CTRL, META, SHIFT, type Stroke } from './stroke.js';
import { usCharacters } from './us-layout.js';

/** How close a reading is to what was typed. A lower one wins. */
const EXACT = 0;
const IMPLIED = 1;
const BY_POSITION = 2;
const BY_POSITION_IMPLIED = 3;
/** The likeliest accent of a dead key. Those less likely count up from here. */
export const GUESSED = 4;

export interface Reading {
  key: string;
  modifiers: number;
  rank: number;
  /** It stands in by position for a character that the stroke types, so it doesn't count in a text field. */
  displacesText?: boolean;
}

/** A letter key's number is that of its capital. Empty for any other key. */
const letterFor = (keyCode: number): string =>
  keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode).toLowerCase() : '';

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
  const letter = letterFor(keyCode);

  if (isForeign || thirdLevel || hidesShift(stroke, platform) || (key === 'Dead' && underCommand)) {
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

/** Whether a stroke would put a character, or the accent for one, into a text field. */
function types({ key, modifiers, isText }: Stroke, platform: Platform): boolean {
  const commandKeys = modifiers & (CTRL | ALT | META);
  const isDead = key === 'Dead';
  if (platform === 'windows' && commandKeys === (CTRL | ALT)) return isDead;
  return (isText || isDead) && (!commandKeys || (platform === 'mac' && commandKeys === ALT));
}

function displacesText(standIn: Reading, stroke: Stroke, platform: Platform): boolean {
  const { key, code, modifiers } = stroke;
  if (!types(stroke, platform)) return false;
  // Where Shift and 3 type `#`, as on a US keyboard, `shift+3` is only another name for it.
  if (modifiers === SHIFT && key === usCharacters(code)[1]) return false;
  // On macOS every letter types something under Option, so no `alt+k` could fire in a field without this.
  const isOptionLetter = platform === 'mac' && modifiers & ALT && hasCase(standIn.key);
  return !(isOptionLetter && (key === 'Dead' || key > '\x7f'));
}

/** Whether macOS has reported a key's unshifted character, as it does under Meta. */
function hidesShift({ key, code, modifiers }: Stroke, platform: Platform): boolean {
  // Elsewhere, a digit under Shift is a digit of AZERTY.
  return !!(modifiers & META) && usCharacters(code).startsWith(key) && (platform === 'mac' || /\D/.test(key));
}

/** Every key and set of modifiers that a stroke can be taken for. */
export function readingsOf(stroke: Stroke, platform: Platform): Reading[] {
  const { key, code, modifiers, modifierKey, isText } = stroke;
  const held = stroke.isShiftLifted ? modifiers | SHIFT : modifiers;
  const readings: Reading[] = [{ key: `[${code}]`, modifiers: held & ~modifierKey, rank: EXACT }];
  if (modifierKey) return readings;
  readings.push({ key, modifiers, rank: EXACT });

  const thirdLevel = isText && actsAsAltGr(stroke, platform);
  if (isText && modifiers) {
    const asAltGr = platform === 'mac' ? ALT : CTRL | ALT;
    const level = thirdLevel ? asAltGr : modifiers & ALTGR;
    const shift = hasCase(key) || hidesShift(stroke, platform) ? 0 : modifiers & SHIFT;
    for (const implied of new Set([shift, level, shift | level])) {
      if (implied) readings.push({ key, modifiers: modifiers & ~implied, rank: IMPLIED });
    }
  }
  // Layouts in the Arabic script have their own question mark, and no other.
  if (key === '؟') readings.push({ key: '?', modifiers: modifiers & ~SHIFT, rank: BY_POSITION_IMPLIED });
  for (const standIn of readingsByPosition(stroke, platform, thirdLevel)) {
    readings.push({ ...standIn, displacesText: displacesText(standIn, stroke, platform) });
  }
  return readings;
}

/** Leaves out those that would take a character from a text field. Few strokes have any, so it seldom has to ask. */
export function sparingText(readings: Reading[], isInField: () => boolean): Reading[] {
  const isAtStake = readings.some((reading) => reading.displacesText) && isInField();
  return isAtStake ? readings.filter((reading) => !reading.displacesText) : readings;
}

/** The one reading of modifiers that were pressed and let go with no other key. */
export const readingOfTap = ({ modifiers, modifierKey }: Stroke): Reading => ({
  key: '',
  modifiers: modifiers | modifierKey,
  rank: EXACT,
});
