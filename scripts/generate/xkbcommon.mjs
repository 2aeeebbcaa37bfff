import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const row = (prefix, codes) =>
  codes.split(' ').map((code, index) => [prefix + String(index + 1).padStart(2, '0'), code]);
const letters = (text) => [...text].map((letter) => `Key${letter}`).join(' ');
const DIGITS = [...'1234567890'];

/** xkb's name for each key that can type, with its `KeyboardEvent.code`. */
export const CODES = Object.fromEntries([
  ['TLDE', 'Backquote'],
  ...row('AE', `${DIGITS.map((digit) => `Digit${digit}`).join(' ')} Minus Equal IntlYen`),
  ...row('AD', `${letters('QWERTYUIOP')} BracketLeft BracketRight`),
  ...row('AC', `${letters('ASDFGHJKL')} Semicolon Quote`),
  ['BKSL', 'Backslash'],
  ['LSGT', 'IntlBackslash'],
  ...row('AB', `${letters('ZXCVBNM')} Comma Period Slash IntlRo`),
  ['SPCE', 'Space'],
  ...DIGITS.map((digit) => [`KP${digit}`, `Numpad${digit}`]),
  ['KPDL', 'NumpadDecimal'],
  ['KPAD', 'NumpadAdd'],
  ['KPSU', 'NumpadSubtract'],
  ['KPMU', 'NumpadMultiply'],
  ['KPDV', 'NumpadDivide'],
]);

/** Keys that type nothing, but may select the third level. */
const MODIFIER_KEYS = ['RALT', 'CAPS'];

function ask(request) {
  const script = fileURLToPath(new URL('ask-xkbcommon.py', import.meta.url));
  const options = { input: JSON.stringify(request), maxBuffer: 2 ** 29, stdio: ['pipe', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync('python3', [script], options));
}

/**
 * What libxkbcommon types on each layout.
 *
 * @param {{ layout: string, variant: string, locales: string[] }[]} layouts with the Compose files to read
 * @returns {{ keys: object, sequences: [string[], string][] }[]} `keys` has, by xkb's key name, a keysym
 *   (`{ name, text, dead }`) for plain, Shift, AltGr and Shift+AltGr, then the same with Caps Lock. `sequences` has
 *   the keysym names of each dead-key sequence on those keys, with its text.
 */
export const askKeymaps = (layouts) => ask({ layouts, keys: [...Object.keys(CODES), ...MODIFIER_KEYS] });

/** Each character's name in the Unicode standard. */
export const askUnicodeNames = (characters) => ask({ characters });

/** Every layout and variant in xkb's registry, with its description and first language (ISO 639-3). */
export function readRegistry() {
  const xml = readFileSync('/usr/share/X11/xkb/rules/evdev.xml', 'utf8').replace(/<!--.*?-->/gs, '');
  const field = (item, tag) =>
    item.match(`<${tag}>(.*?)</${tag}>`)?.[1].replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
  return (
    [...xml.matchAll(/<layout>.*?<\/layout>/gs)]
      .flatMap(([block]) => {
        const items = block.match(/<configItem.*?<\/configItem>/gs);
        const layout = field(items[0], 'name');
        return items.map((item, index) => {
          const variant = index ? field(item, 'name') : '';
          const language = field(item, 'iso639Id') ?? field(items[0], 'iso639Id');
          const name = variant ? `${layout}(${variant})` : layout;
          return { name, layout, variant, language, description: field(item, 'description') };
        });
      })
      // A placeholder for a file that the user would write.
      .filter(({ layout }) => layout !== 'custom')
  );
}
