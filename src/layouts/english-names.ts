import type { Platform } from '../keys/platform.js';
import type { NameTable } from './layout.js';

export const ENGLISH_NAMES: NameTable = {
  ' ': 'space',
  '`': 'backtick',
  '~': 'tilde',
  '!': 'exclamation mark',
  '@': 'at sign',
  '#': 'hash',
  $: 'dollar',
  '%': 'percent',
  '^': 'caret',
  '&': 'ampersand',
  '*': 'asterisk',
  '(': 'left parenthesis',
  ')': 'right parenthesis',
  '-': 'hyphen',
  _: 'underscore',
  '=': 'equals',
  '+': 'plus',
  '[': 'left bracket',
  ']': 'right bracket',
  '{': 'left brace',
  '}': 'right brace',
  '\\': 'backslash',
  '|': 'vertical bar',
  ';': 'semicolon',
  ':': 'colon',
  "'": 'apostrophe',
  '"': 'quotation mark',
  ',': 'comma',
  '.': 'period',
  '<': 'less than',
  '>': 'greater than',
  '/': 'slash',
  '?': 'question mark',
  '€': 'euro',
  '£': 'pound',
  '¥': 'yen',
  AltGraph: 'alt gr',
  Lang1: 'hangul mode',
};

/** What a platform calls the keys whose codes start with `Meta` and `Alt`. */
export function platformCode(code: string, platform: Platform): string {
  const meta = { mac: 'Command', windows: 'Windows', linux: 'Super' }[platform];
  return code.replace(/^Meta/, meta).replace(/^Alt(?=Left|Right)/, platform === 'mac' ? 'Option' : 'Alt');
}

/** Spells a code out: `ShiftLeft` is "left shift", and `PageUp` is "page up". */
export function spellCode(code: string): string {
  return code
    .replace(/^(Arrow|.+(?=Left|Right))(.+)/, '$2$1')
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}
