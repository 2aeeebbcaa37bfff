/** In a list of levels: this one stays as it is. */
export const KEEP = undefined;

/** A key with one or two levels repeats them, so they are spelt out as far as the new ones go. */
function changeKey(levels, changes) {
  const count = Math.max(levels.length, changes.length > 2 ? 4 : 2);
  // Levels five to eight are the first four with Caps Lock on.
  return Array.from({ length: count }, (_, index) => changes[index % 4] ?? levels[index % levels.length]);
}

/** A layout's `keys` with some levels replaced. `changes` has, by code: plain, Shift, AltGr and Shift+AltGr. */
export function withLevels(keys, changes) {
  const changed = Object.entries(changes).map(([code, levels]) => [code, changeKey(keys[code] ?? [''], levels)]);
  return { ...keys, ...Object.fromEntries(changed) };
}
