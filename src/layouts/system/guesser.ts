import type { Platform } from '../../keys/platform.js';
import { type Clue, type Evidence, explainsEntry, explainsPress } from './clues.js';

/** A layout's name, then what its keys give without Shift and with it, separated by spaces. */
type Row = [name: string, plain: string, shifted: string];

interface Candidate {
  name: string;
  /** The platform whose edition it is, if any. */
  platform?: string;
  /** The name without that platform. */
  tag: string;
  legendFor(clue: Clue): string;
}

/** Where nothing else decides, the layouts that most people have, in a model-written order. */
const COMMON =
  `en de fr ru es es-419 pt-BR en-GB it ja tr ar uk sv pt-PT cs hu de-CH fr-BE da nb fr-CA nl he fa th el hi
  dvorak xkb:us(dvorak) xkb:us(colemak)`.split(/\s+/);

/**
 * Each key rules some layouts out. One that rules out all that are left means that the visitor has switched, so the
 * keys before it no longer count. A key that no layout has is passed over.
 */
function narrowByPresses(all: Candidate[], pressed: Clue[]): Candidate[] {
  let left = all;
  for (const clue of pressed) {
    const fitting = all.filter((candidate) => explainsPress(candidate.legendFor(clue), clue));
    const stillLeft = left.filter((candidate) => fitting.includes(candidate));
    if (stillLeft.length) left = stillLeft;
    else if (fitting.length) left = fitting;
  }
  return left;
}

/** Those that have the map's letters and the most of its signs. There are none if the map is of another layout. */
function narrowByMap(candidates: Candidate[], mapped: Clue[]): Candidate[] {
  const scored = candidates
    .map((candidate) => ({
      candidate,
      misses: mapped.filter((clue) => !explainsEntry(candidate.legendFor(clue), clue)),
    }))
    .filter(({ misses }) => !misses.some(({ code }) => code.startsWith('Key')));
  const fewest = Math.min(...scored.map(({ misses }) => misses.length));
  return scored.filter(({ misses }) => misses.length === fewest).map(({ candidate }) => candidate);
}

/** The first that one of `tags` names, in its edition if that is among them. */
function likeliest(candidates: Candidate[], tags: string[]): Candidate | undefined {
  const tag = tags.find((wanted) => candidates.some((candidate) => candidate.tag === wanted)) ?? candidates[0]?.tag;
  const named = candidates.filter((candidate) => candidate.tag === tag);
  return named.find(({ platform }) => platform) ?? named[0];
}

/** Tells which layout a keyboard has. It keeps nothing of what it is told. */
export class Guesser {
  readonly #codes: string[];
  readonly #candidates: Candidate[];

  /** `codes` are the keys of each row, in order. */
  constructor(codes: string[], rows: Row[]) {
    this.#codes = codes;
    this.#candidates = rows.map(([name, ...levels]) => {
      const [plain, shifted] = levels.map((legends) => legends.split(' '));
      const [, platform, tag = name] = /^(windows|mac):(.*)/.exec(name) ?? [];
      return { name, platform, tag, legendFor: ({ code, shift }) => (shift ? shifted : plain)![codes.indexOf(code)]! };
    });
  }

  /** A layout's name, unless the evidence says nothing. Ties go to `languages`, which are tags that have a layout. */
  guess(evidence: Evidence, platform: Platform, languages: string[]): string | undefined {
    // On a Mac's ISO keyboard, browsers disagree on which key is Backquote.
    const isReliable = ({ code }: Clue): boolean =>
      this.#codes.includes(code) && !(platform === 'mac' && code === 'Backquote');
    const pressed = evidence.pressed.filter(isReliable);
    const mapped = evidence.mapped.filter(isReliable);
    const all = this.#candidates.filter((candidate) => (candidate.platform ?? platform) === platform);

    const byPresses = narrowByPresses(all, pressed);
    const byBoth = mapped.length ? narrowByMap(byPresses, mapped) : [];
    if (!byBoth.length && byPresses.length === all.length) return undefined;
    return likeliest(byBoth.length ? byBoth : byPresses, [...languages, ...COMMON])?.name;
  }
}
