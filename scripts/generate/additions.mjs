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

/** What a language needs beyond its xkb layout. Korean and Japanese get theirs from an input method on Linux. */
export const ADDITIONS = {
  vi: ({ keys }) => ({ keys: { ...keys, ...Object.fromEntries(vietnameseDigits(keys)) } }),
  ko: ({ keys }) => ({ composer: 'hangul', keys: { ...keys, ...hangulKeys } }),
  // xkb gives the yen key a backslash, which old Japanese fonts drew as a yen sign. The half-width key has no work here.
  ja: ({ keys }) => ({ composer: 'kana', keys: { ...keys, Backquote: ['`', '~'], IntlYen: ['¥', '|'] } }),
};
