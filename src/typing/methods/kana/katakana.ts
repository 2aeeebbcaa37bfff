/** Katakana lie this far after their hiragana. */
const OFFSET = 0x60;

const shifted = (kana: string, offset: number): string => String.fromCharCode(kana.charCodeAt(0) + offset);

export const toKatakana = (text: string): string => text.replace(/[ぁ-ゖ]/g, (kana) => shifted(kana, OFFSET));
export const toHiragana = (text: string): string => text.replace(/[ァ-ヶ]/g, (kana) => shifted(kana, -OFFSET));
