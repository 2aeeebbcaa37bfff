// The table by which `layout="system"` tells keyboards apart.
import { CODES } from '../xkbcommon.mjs';

/** The xkb layouts that are no language's usual one, and that many people use all the same. Likeliest first. */
export const VARIANTS =
  `us(dvorak) us(colemak) us(colemak_dh) us(workman) us(dvp) gb(dvorak) gb(colemak) de(nodeadkeys) de(neo) fr(bepo)
  fr(afnor) ca(multix) cz(qwerty) sk(qwerty) tr(f) ru(phonetic) ua(phonetic) bg(phonetic) bg(bas_phonetic)`.split(
    /\s+/,
  );

/** Those that every shape has. */
export const LEGEND_CODES = Object.values(CODES).filter((code) => !/^(Intl|Numpad|Space)/.test(code));

/** The `KeyboardEvent.key` of each of those keys at one level, separated by spaces. */
function legendsAt({ keys }, level) {
  const legends = LEGEND_CODES.map((code) => keys[code][level] ?? keys[code][0]);
  return legends.map((legend) => (legend.dead ? 'Dead' : legend.trim())).join(' ');
}

export const legendsOf = (layout) => [layout.id, legendsAt(layout, 0), legendsAt(layout, 1)];
