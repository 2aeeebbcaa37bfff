// Finds how far down a textarea's paragraph is, without laying out all the text above it at every key.

/** A paragraph whose place is known. */
interface Landmark {
  /** All the text above it. */
  above: string;
  top: number;
  /** What else its place depends on. */
  look: string;
}

const landmarks = new WeakMap<Element, Landmark>();

/** `heightOf` lays out whole paragraphs. It is given only those between this one and the nearest that is known. */
export function topOfParagraph(
  field: Element,
  above: string,
  look: string,
  heightOf: (paragraphs: string) => number,
): number {
  const known = landmarks.get(field);
  const usable = known?.look === look ? known : undefined;
  let top: number;
  if (usable && startsWith(above, usable.above)) {
    top = usable.top + heightOf(above.slice(usable.above.length));
  } else if (usable && above.length > usable.above.length / 2 && startsWith(usable.above, above)) {
    top = usable.top - heightOf(usable.above.slice(above.length));
  } else {
    top = heightOf(above);
  }
  landmarks.set(field, { above, top, look });
  return top;
}

/** In Chromium, `String.startsWith` is many times slower on a long text. */
const startsWith = (text: string, start: string): boolean => text.slice(0, start.length) === start;
