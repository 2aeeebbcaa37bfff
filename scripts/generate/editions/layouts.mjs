import { accentTables } from './accents.mjs';
import { readMapping } from './source.mjs';

const PLATFORM_NAMES = { windows: 'Windows', mac: 'Mac' };
const CHARACTER_CODE =
  /^(Key|Digit|Intl|Bracket)|^(Backquote|Minus|Equal|Backslash|Semicolon|Quote|Comma|Period|Slash)$/;

/** macOS numbers the two keys of an ISO keyboard the other way round. A board draws each where it is. */
const SWAPPED_ON_MAC_ISO = { Backquote: 'IntlBackslash', IntlBackslash: 'Backquote' };

function levelsOf(code, entry, { dead = '', live }) {
  const deadBits = entry[4];
  return entry.slice(0, 4).map((given, level) => {
    const text = given.replace(/\p{Cc}/u, '');
    const isFlagged = (deadBits & (1 << level)) !== 0;
    const isListed = dead.includes(text) && code !== live;
    return text && (isFlagged || isListed) ? { dead: text } : text;
  });
}

function keysOf(mapping, edition) {
  const swapped = edition.platform === 'mac' && edition.shape === 'iso' ? SWAPPED_ON_MAC_ISO : {};
  return Object.entries(mapping)
    .filter(([code, entry]) => CHARACTER_CODE.test(code) && entry[0])
    .map(([code, entry]) => [swapped[code] ?? code, levelsOf(code, entry, edition)]);
}

/** The Windows files say nothing of the number pad, so there the language's usual layout does. */
function decimalKey(mapping, usual) {
  const separator = mapping.NumpadDecimal?.[0];
  return separator ? [separator, ''] : (usual.keys.NumpadDecimal ?? ['.', '']);
}

/** An edition as a `Layout`. Its name, input method and phone rows are those of `usual`, its language's layout. */
export async function editionLayout(edition, usual) {
  const { platform, tag, lang, shape, name = usual.name } = edition;
  const mapping = await readMapping(edition.file);
  const entries = keysOf(mapping, edition);
  const hasAltGr = entries.some(([, levels]) => levels[2]);
  const keys = Object.fromEntries(entries.map(([code, levels]) => [code, hasAltGr ? levels : levels.slice(0, 2)]));
  const accents = accentTables(keys, edition.composes);
  return {
    id: `${platform}:${tag}`,
    lang,
    name: `${name} (${PLATFORM_NAMES[platform]})`.replace(') (', ', '),
    shape,
    hasAltGr,
    altGrLabel: platform === 'mac' && hasAltGr ? '⌥' : undefined,
    method: usual.method,
    modeKey: usual.modeKey,
    keys: { ...keys, NumpadDecimal: decimalKey(mapping, usual) },
    accents,
    typesBothAccents: platform === 'windows' && accents ? true : undefined,
    phone: usual.phone,
  };
}
