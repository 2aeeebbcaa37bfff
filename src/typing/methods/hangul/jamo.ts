// The keys of each part of a Hangul syllable, in Unicode's order.
export const INITIALS = [...'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ'];
export const VOWELS = 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'.split(' ');
export const FINALS =
  ' ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(' ');

const FIRST_VOWEL = 'ㅏ'.charCodeAt(0);
const FIRST_SYLLABLE = '가'.charCodeAt(0);

/** What the keys for one Hangul character type: ㄱㅗㅏ for 과. Any other character has none. */
export function jamoOf(character: string): string {
  if (/^[ㄱ-ㅎ]$/.test(character)) return character;
  if (/^[ㅏ-ㅣ]$/.test(character)) return VOWELS[character.charCodeAt(0) - FIRST_VOWEL]!;
  if (!/^[가-힣]$/.test(character)) return '';
  const index = character.charCodeAt(0) - FIRST_SYLLABLE;
  const withoutFinal = Math.floor(index / FINALS.length);
  const initial = INITIALS[Math.floor(withoutFinal / VOWELS.length)]!;
  return initial + VOWELS[withoutFinal % VOWELS.length] + FINALS[index % FINALS.length];
}

/** The character that these parts make. With no initial, that is the vowel alone. */
export function characterOf(initial: string, vowel: string, final: string): string {
  if (!initial) return String.fromCharCode(FIRST_VOWEL + VOWELS.indexOf(vowel));
  const withoutFinal = INITIALS.indexOf(initial) * VOWELS.length + VOWELS.indexOf(vowel);
  return String.fromCharCode(FIRST_SYLLABLE + withoutFinal * FINALS.length + FINALS.indexOf(final));
}
