// Event names are spelt with these, so they are not among the rare words.
import { tableOf } from './names.js';

/** The one word that we write for each sign. */
export const PUNCTUATION_WORDS = `backquote:\` tilde:~ exclamation:! at:@ hash:# dollar:$ percent:% caret:^ ampersand:&
asterisk:* parenleft:( parenright:) minus:- underscore:_ equal:= plus:+ bracketleft:[ bracketright:] braceleft:{
braceright:} backslash:\\ pipe:| semicolon:; colon:: quote:' doublequote:" comma:, period:. less:< greater:> slash:/
question:?`;

const WORDS_BY_SIGN = new Map(Array.from(tableOf(PUNCTUATION_WORDS), ([word, sign]) => [sign, word]));

/** `comma` for `,`; any other key as it is. */
export const wordFor = (key: string): string => WORDS_BY_SIGN.get(key) ?? key;
