/** One mode, or several in an array or separated by spaces or commas. */
export type ModeNames = string | readonly string[];

export const modeList = (names: ModeNames | undefined): string[] =>
  names ? (String(names).match(/[^\s,]+/g) ?? []) : [];
