/** The two-set Korean standard, KS X 5002: each letter key's jamo, then the one with Shift where it differs. */
const JAMO = `Qㅂㅃ Wㅈㅉ Eㄷㄸ Rㄱㄲ Tㅅㅆ Yㅛ Uㅕ Iㅑ Oㅐㅒ Pㅔㅖ Aㅁ Sㄴ Dㅇ Fㄹ Gㅎ Hㅗ Jㅓ Kㅏ Lㅣ Zㅋ Xㅌ Cㅊ Vㅍ Bㅠ Nㅜ Mㅡ`;

const hangulKeys = Object.fromEntries(JAMO.split(' ').map(([letter, ...jamo]) => [`Key${letter}`, jamo]));

/** What an input method adds to a language's xkb layout, which has Latin letters only. */
export const COMPOSED_LAYOUTS = {
  ko: ({ keys }) => ({ composer: 'hangul', keys: { ...keys, ...hangulKeys } }),
  // xkb gives the yen key a backslash, which old Japanese fonts drew as a yen sign.
  ja: ({ keys }) => ({ composer: 'kana', keys: { ...keys, IntlYen: ['¥', '|'] } }),
};
