/** A mark, like the Thai and Lao vowel am, gets one dotted circle to sit on. A joiner or the like shows as a box. */
export const printable = (text = ''): string => text.replace(/^[\p{M}\u0e33\u0eb3]/u, '◌$&').replace(/^\p{Cf}$/u, '⬚');
