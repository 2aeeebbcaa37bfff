/** A character's number as Unicode writes it: `00E1`. */
export const hexOf = (character: string): string =>
  character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
