/** The characters that stand for an accent, its combining mark, and the letters that take it in Western Europe. */
const ACCENTS = [
  ["´'", '\u0301', 'aeiouy'],
  ['`', '\u0300', 'aeiou'],
  ['^ˆ', '\u0302', 'aeiou'],
  ['¨"', '\u0308', 'aeiouy'],
  ['~˜', '\u0303', 'ano'],
  ['ˇ', '\u030c'],
  ['˘', '\u0306'],
  ['°', '\u030a'],
  ['˛', '\u0328'],
  ['˙', '\u0307'],
  ['˝', '\u030b'],
  ['¸', '\u0327'],
];

function tableFor(accent, composes) {
  const known = ACCENTS.find(([characters]) => characters.includes(accent));
  if (!known) throw new Error(`Add the dead key ${accent} to editions/accents.mjs.`);
  const [, mark, letters] = known;
  if (composes === 'any') return { '': mark, ' ': accent };
  // Each letter is listed, because on US International ' and s must stay "'s".
  const usual = Object.fromEntries([...letters].map((letter) => [letter, (letter + mark).normalize()]));
  const small = Object.entries({ ...usual, ...composes?.[accent] });
  const capitals = small.map((pair) => pair.map((text) => text.toUpperCase()));
  return { '': '', ' ': accent, ...Object.fromEntries([...small, ...capitals]) };
}

/** An edition's `accents`, for the dead keys among its `keys`. */
export function accentTables(keys, composes) {
  const accents = Object.values(keys).flatMap((levels) => levels.flatMap((level) => level.dead ?? []));
  if (!accents.length) return undefined;
  return Object.fromEntries(accents.map((accent) => [accent, tableFor(accent, composes)]));
}
