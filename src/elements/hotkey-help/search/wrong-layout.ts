// What a visitor meant who typed with the wrong layout on. Text alone is enough: it may have been pasted.
import { fold } from './fold.js';

export const US_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`";

/** What the same keys type in other layouts. A test compares these with the layouts' own data. */
export const LAYOUT_KEYS = {
  ru: 'йцукенгшщзхъфывапролджэячсмитьбю.ё',
  uk: "йцукенгшщзхїфівапролджєячсмитьбю.'",
  bg: ',уеишщксдзц;ьяаожгтнвмчюйъэфхпрлб(',
  el: ";ςερτυθιοπ[]ασδφγηξκλ´'ζχψωβνμ,./`",
  he: "/'קראטוןםפ][שדגכעיחלךף,זסבהנמצתץ.;",
  ar: 'ضصثقفغعهخحجدشسيبلاتنمكطئءؤر\ufefbىةوزظذ',
  fa: 'ضصثقفغعهخحجچشسیبلاتنمکگظطزرذدپو./',
  hi: 'ौैाीूबहगदजड़ोे्िुपरकतचटॆंमनवलस,.य',
  th: 'ๆไำพะัีรนยบลฟหกดเ้่าสวงผปแอิืทมใฝ_',
  ko: "ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔ[]ㅁㄴㅇㄹㅎㅗㅓㅏㅣ;'ㅋㅌㅊㅍㅠㅜㅡ".normalize('NFKD'),
  fr: 'azertyuiop^$qsdfghjklmùwxcvbn,;:!²',
  de: 'qwertzuiopü+asdfghjklöäyxcvbnm,.-^',
  'xkb:us(dvorak)': "',.pyfgcrl/=aoeuidhtns-;qjkxbmwvz`",
};

const retype = (text: string, from: string, to: string): string =>
  text.replace(/\S/g, (character) => to[from.indexOf(character)] ?? character);

/** The query as its keys would have typed it on a US keyboard, and then as a US keyboard's would have on others. */
export function retypings(query: string): string[] {
  const typed = query.toLowerCase();
  // Korean has joined its letters into syllables, and one Arabic key types two letters.
  const spellings = [typed, fold(typed), typed.replaceAll('لا', '\ufefb')];
  const layouts = Object.values(LAYOUT_KEYS);
  const meant = [
    ...layouts.flatMap((keys) => spellings.map((spelling) => retype(spelling, keys, US_KEYS))),
    ...layouts.map((keys) => retype(typed, US_KEYS, keys)),
  ];
  return [...new Set(meant)].filter((text) => text !== typed);
}
