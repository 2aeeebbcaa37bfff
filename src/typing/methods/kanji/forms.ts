// The ways to write a reading that need no dictionary.
import { toKatakana } from '../kana/katakana.js';

const FULL_WIDTH_OFFSET = 0xfee0;
const HALF_WIDTH_KANA = new Map(
  Array.from({ length: 63 }, (_, index) => String.fromCharCode(0xff61 + index)).map((half) => [
    half.normalize('NFKC'),
    half,
  ]),
);

export const toFullWidth = (text: string): string =>
  text.replace(/[!-~]/g, (ascii) => String.fromCharCode(ascii.charCodeAt(0) + FULL_WIDTH_OFFSET));

/** Half-width kana have their voicing marks apart. */
const toHalfWidth = (katakana: string): string =>
  Array.from(katakana.normalize('NFD'), (kana) => HALF_WIDTH_KANA.get(kana) ?? kana).join('');

const FORM_KEYS = ['F6', 'F7', 'F8', 'F9', 'F10'] as const;
export type FormKey = (typeof FORM_KEYS)[number];

export const isFormKey = (key: string): key is FormKey => FORM_KEYS.some((formKey) => formKey === key);

/** By the key that asks for each. `keys` is what was typed for the reading. */
export const formsOf = (reading: string, keys: string): Record<FormKey, string> => ({
  F6: reading,
  F7: toKatakana(reading),
  F8: toHalfWidth(toKatakana(reading)),
  F9: toFullWidth(keys),
  F10: keys,
});

const NUMERALS = '〇一二三四五六七八九';
const PLACES = ['', '十', '百', '千'];
const MYRIADS = ['', '万', '億', '兆'];

const numeralOf = (digit: string): string => NUMERALS.charAt(Number(digit));

/** Up to four digits. */
function spellMyriad(digits: string): string {
  const places = [...digits].map((digit, index) => {
    const place = PLACES[digits.length - 1 - index]!;
    if (digit === '0') return '';
    return digit === '1' && place ? place : numeralOf(digit) + place;
  });
  return places.join('');
}

/** Such as 一万二千三百. */
function spellNumber(digits: string): string {
  const myriads = digits.split(/(?=(?:\d{4})+$)/).map(spellMyriad);
  return myriads.map((myriad, index) => myriad && myriad + MYRIADS[myriads.length - 1 - index]).join('');
}

/** The ways to write a number, as typed first. */
export function numberForms(number: string): string[] {
  const forms = [number, toFullWidth(number)];
  if (/^[1-9]\d{0,15}$/.test(number)) forms.push(spellNumber(number), number.replace(/\B(?=(\d{3})+$)/g, ','));
  if (/^\d+$/.test(number)) forms.push(number.replace(/\d/g, numeralOf));
  return [...new Set(forms)];
}
