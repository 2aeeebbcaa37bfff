import { KEEP, withLevels } from './levels.mjs';
import { SCHOLARS_ADDITIONS } from './scholars.mjs';

/** The two-set Korean standard, KS X 5002: each letter key's jamo, then the one with Shift where it differs. */
const JAMO = `Qㅂㅃ Wㅈㅉ Eㄷㄸ Rㄱㄲ Tㅅㅆ Yㅛ Uㅕ Iㅑ Oㅐㅒ Pㅔㅖ Aㅁ Sㄴ Dㅇ Fㄹ Gㅎ Hㅗ Jㅓ Kㅏ Lㅣ Zㅋ Xㅌ Cㅊ Vㅍ Bㅠ Nㅜ Mㅡ`;

const hangulKeys = Object.fromEntries(JAMO.split(' ').map(([letter, ...jamo]) => [`Key${letter}`, jamo]));

/** xkb's Vietnamese has no digits at all. They go on AltGr, and the dead keys that were there move up to Shift+AltGr. */
function vietnameseDigits(keys) {
  return [...'1234567890'].map((digit) => {
    const [plain, shifted, dead] = keys[`Digit${digit}`];
    return [`Digit${digit}`, [plain, shifted, digit, dead ?? ')!@#$'[digit]]];
  });
}

/** Gives keys AltGr levels: for each code, its text, then the one with Shift. That is the capital unless it is given. */
function withAltGr(keys, additions) {
  const levels = Object.entries(additions).map(([code, [text, shifted = text.toUpperCase?.() ?? '']]) => [
    code,
    [KEEP, KEEP, text, shifted],
  ]);
  return { hasAltGr: true, keys: withLevels(keys, Object.fromEntries(levels)) };
}

/** The letters of each alphabet that xkb's layout cannot type. The Indic ones lie beside their relatives. */
const MISSING_LETTERS = {
  bg: { KeyZ: 'ь' },
  chr: { KeyN: 'Ꮐ' },
  'fr-CA': { KeyA: 'æ', KeyE: 'œ' },
  gu: { Equal: 'ૄૠ', KeyX: 'ૐ', Period: 'ઽ' },
  ha: { KeyB: 'ɓ', KeyK: 'ƙ', Backquote: 'ʼ' },
  ig: { KeyE: 'ẹ' },
  kk: { Backquote: 'ё' },
  kn: { Equal: 'ೄೠ', KeyF: 'ಌೡ', KeyS: 'ೕ', KeyW: 'ೖ', Period: 'ಽ' },
  ml: { Equal: 'ൠ', KeyF: 'ഌൡ', KeyK: 'ൿ', BracketRight: '\u200c' },
  mr: { KeyS: 'ऍ' },
  ne: { KeyE: 'ॅऍ', KeyL: 'ळऌ', KeyO: 'ॉऑ' },
  or: { KeyB: 'ୱ', Slash: 'ୟ' },
  pa: { KeyF: 'ੲ', KeyG: 'ੳ' },
  te: { Equal: 'ౄౠ', KeyF: 'ఌౡ', KeyS: 'ౕ', KeyW: 'ౖ' },
  th: { KeyN: '\u0e4e' },
  uz: { Quote: "ʼ'" },
  wo: { KeyZ: 'ë' },
};

/** Letters for single levels that are empty, or that repeat another level of their key. */
const ON_SPARE_LEVELS = {
  'az-Cyrl': { Backquote: ['й', 'Й'] },
  ckb: { Minus: [KEEP, KEEP, KEEP, 'ھ'] },
  // Only Caps Lock gives this capital otherwise.
  'fr-CH': { Backquote: [KEEP, KEEP, KEEP, 'Ç'] },
  // Their own key is one that the shapes `ansi` and `jis` lack.
  se: { Digit4: [KEEP, KEEP, 'ž'], KeyF: [KEEP, KEEP, KEEP, 'Ž'] },
  ug: { KeyA: [KEEP, 'ه'] },
};

/** French has no empty level. The W cap's ł is on the L cap too, and the ² cap has ¬ twice. */
const french = ({ keys }) => ({
  keys: withLevels(keys, { KeyZ: [KEEP, KEEP, 'œ', 'Œ'], Backquote: [KEEP, KEEP, KEEP, 'Ç'] }),
});

/** xkb's Yoruba has no tone marks. Unicode has no single character for a tone on ẹ, ọ, m or n. */
function yoruba({ keys }) {
  const tone = (accent, mark) => ({
    '': mark,
    ' ': accent,
    ...Object.fromEntries([...'ẹọmnẸỌMN'].map((letter) => [letter, (letter + mark).normalize()])),
  });
  return {
    ...withAltGr(keys, { Backquote: [{ dead: '`' }], Quote: [{ dead: '´' }], Minus: [{ dead: '¯' }] }),
    accents: { '`': tone('`', '\u0300'), '´': tone('´', '\u0301'), '¯': tone('¯', '\u0304') },
  };
}

/** The Compose file for Amharic leaves out four of the syllables of ኀ. */
function amharic({ accents }) {
  const syllables = Object.entries({ ቈ: 'ኈ', ቊ: 'ኊ', ቌ: 'ኌ', ቍ: 'ኍ' });
  const tables = syllables.map(([vowel, syllable]) => [vowel, { ...accents[vowel], ኀ: syllable }]);
  return { accents: { ...accents, ...Object.fromEntries(tables) } };
}

/** What a language needs beyond its xkb layout. Korean and Japanese get theirs from an input method on Linux. */
export const ADDITIONS = {
  ...Object.fromEntries(
    Object.entries(MISSING_LETTERS).map(([tag, letters]) => [tag, ({ keys }) => withAltGr(keys, letters)]),
  ),
  ...Object.fromEntries(
    Object.entries(ON_SPARE_LEVELS).map(([tag, letters]) => [tag, ({ keys }) => ({ keys: withLevels(keys, letters) })]),
  ),
  ...SCHOLARS_ADDITIONS,
  am: amharic,
  fr: french,
  yo: yoruba,
  vi: ({ keys }) => ({ keys: { ...keys, ...Object.fromEntries(vietnameseDigits(keys)) } }),
  ko: ({ keys }) => ({ method: 'hangul', modeKey: 'Lang1', keys: { ...keys, ...hangulKeys } }),
  // xkb gives the yen key a backslash, which old Japanese fonts drew as a yen sign. The half-width key has no work here.
  ja: ({ keys }) => ({
    method: 'kana',
    modeKey: 'KanaMode',
    keys: { ...keys, Backquote: ['`', '~'], IntlYen: ['¥', '|'] },
  }),
};
