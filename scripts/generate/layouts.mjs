import { isDeepStrictEqual } from 'node:util';
import { accentTables } from './accents.mjs';
import { ADDITIONS } from './additions.mjs';
import { outputFor, readKeymaps } from './keymaps.mjs';
import { LANGUAGES } from './languages.mjs';
import { PHONES } from './phones.mjs';
import { UNLISTED_LAYOUTS } from './scholars.mjs';
import { languageOf } from './xkb-languages.mjs';
import { CODES } from './xkbcommon.mjs';

/** Where keyboards are usually sold in the US shape. */
const ANSI_LAYOUTS =
  `us af ara au bd bt by cn id il in iq ir jv kg kh kr kz la lk mao mm mn mv my np ph pk pl ru sy th tj
  tw ua uz vn za`.split(/\s+/);

/** The shortest `KeyLevels` that gives these eight outputs. `levelIndex` in `layout.ts` is its reader. */
function shorten(levels) {
  const withCapsLock = ([small, capital]) =>
    typeof small === 'string' && small.toUpperCase() === capital ? [capital, small] : [small, capital];
  const [plain, altGr] = [levels.slice(0, 2), levels.slice(2, 4)];
  if (!isDeepStrictEqual(levels.slice(4), [...withCapsLock(plain), ...withCapsLock(altGr)])) return levels;
  if (!isDeepStrictEqual(plain, altGr)) return [...plain, ...altGr];
  return isDeepStrictEqual(plain[0], plain[1]) ? [plain[0]] : plain;
}

/** What `outputOf` assumes for a key that a layout does not list. */
function assumedLevels(code) {
  const fixed = { Space: ' ', NumpadAdd: '+', NumpadSubtract: '-', NumpadMultiply: '*', NumpadDivide: '/' }[code];
  if (fixed) return [fixed];
  if (code.startsWith('Numpad')) return [code === 'NumpadDecimal' ? '.' : code.slice(-1), ''];
  return code.startsWith('Intl') ? [''] : undefined;
}

function keysOf(keymap) {
  return Object.fromEntries(
    Object.entries(CODES)
      .map(([xkbName, code]) => [code, shorten(keymap.keys[xkbName].map(outputFor))])
      .filter(([code, levels]) => !isDeepStrictEqual(levels, assumedLevels(code))),
  );
}

function shapeOf({ layout, variant }, keys) {
  if (layout === 'jp') return 'jis';
  if (layout === 'br' && variant !== 'nativo-us') return 'abnt';
  const { IntlBackslash = [], ...others } = keys;
  const elsewhere = Object.values(others).flat();
  const needsIsoKey = IntlBackslash.slice(0, 2).some(
    (text) => typeof text === 'string' && /\p{L}/u.test(text) && !elsewhere.includes(text),
  );
  if (needsIsoKey || /(^|_)(iso|102)(_|$)/.test(variant)) return 'iso';
  return ANSI_LAYOUTS.includes(layout) || /^(us|eng|101)(_|-|$)/.test(variant) ? 'ansi' : 'iso';
}

function layoutOf(keymap) {
  const { entry, sequences, keysyms } = keymap;
  const keys = keysOf(keymap);
  return {
    id: `xkb:${entry.name}`,
    lang: languageOf(entry),
    name: entry.description,
    shape: shapeOf(entry, keys),
    hasAltGr: Object.values(keymap.keys).some(([plain]) => plain.name.startsWith('ISO_Level3_')),
    keys,
    accents: accentTables(sequences, keysyms),
  };
}

/** Every layout of xkb's registry, or of another, as a `Layout` by its xkb name. */
export const xkbLayouts = (registry) =>
  new Map(readKeymaps(registry).map((keymap) => [keymap.entry.name, layoutOf(keymap)]));

/** Each language's usual layout, made from one of the xkb `layouts`. */
export function languageLayouts(layouts) {
  const unlisted = xkbLayouts(UNLISTED_LAYOUTS);
  return LANGUAGES.map(({ tag, xkb, name }) => {
    const base = layouts.get(xkb) ?? unlisted.get(xkb);
    if (!base) throw new Error(`${tag} uses ${xkb}, which xkb does not have.`);
    return { ...base, id: tag, lang: tag, name, ...ADDITIONS[tag]?.(base), phone: PHONES[tag] };
  });
}
