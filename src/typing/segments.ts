// Where characters and words end, as a person sees them.

interface Segment {
  index: number;
  segment: string;
}

/** For Firefox before 125, which has no `Intl.Segmenter`. A character is a flag, or a base with all that joins it. */
const ROUGHLY = {
  grapheme: /\p{RI}{2}|.(\p{M}|\p{Emoji_Modifier}|[\u200c\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)*/gsu,
  word: /[\p{L}\p{M}\p{N}_]+(['’][\p{L}\p{M}]+)*/gu,
};

/** A text's characters, or its words without what lies between them. */
export function segmentsOf(text: string, granularity: 'grapheme' | 'word'): Segment[] {
  if (Intl.Segmenter) {
    const segments = new Intl.Segmenter(undefined, { granularity }).segment(text);
    return [...segments].filter(({ isWordLike }) => isWordLike !== false);
  }
  return [...text.matchAll(ROUGHLY[granularity])].map((match) => ({ index: match.index, segment: match[0] }));
}
