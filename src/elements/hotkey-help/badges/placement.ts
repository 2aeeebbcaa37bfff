import type { Box } from './sight.js';

/** In px: how far a badge reaches into its element, and past the end of it. */
const OVERLAP = 6;
/** In px, between two badges, and to the sides of the screen. */
const GAP = 1;
/** How many places a badge tries on each side of its element, before it lies over another. */
const TIERS = 3;

export interface Wish {
  /** What can be seen of the element. */
  anchor: Box;
  isRtl: boolean;
  width: number;
  height: number;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

const overlaps = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Best first: on the corner where the element's first line ends, on the one below, and then ever further out. */
function placesFor({ anchor, isRtl, width, height }: Wish, screen: Box): Box[] {
  const wantedLeft = isRtl ? anchor.left - OVERLAP : anchor.right + OVERLAP - width;
  const left = clamp(wantedLeft, screen.left + GAP, screen.right - width - GAP);
  const tops = Array.from({ length: TIERS }, (_, tier) => tier * (height + GAP)).flatMap((distance) => [
    anchor.top + OVERLAP - height - distance,
    anchor.bottom - OVERLAP + distance,
  ]);
  // One that is pushed in from the screen's edge would hide its element's text.
  const fitting = tops.filter((top) => top >= screen.top && top + height <= screen.bottom);
  return (fitting.length ? fitting : tops)
    .map((top) => clamp(top, screen.top, screen.bottom - height))
    .map((top) => ({ left, top, right: left + width, bottom: top + height }));
}

/** For each badge, whether it would run into several others, as on a toolbar of small buttons. */
export function crowdedAmong(wishes: Wish[], screen: Box): boolean[] {
  const best = wishes.map((wish) => placesFor(wish, screen)[0]!);
  return best.map((place) => best.filter((other) => other !== place && overlaps(place, other)).length > 1);
}

/** Gives each badge a place on the screen, clear of the others if it can. */
export function placeBadges(wishes: Wish[], screen: Box): Box[] {
  const taken: Box[] = [];
  for (const wish of wishes) {
    const places = placesFor(wish, screen);
    const free = places.find((place) => !taken.some((other) => overlaps(place, other)));
    taken.push(free ?? places[0]!);
  }
  return taken;
}
