/** Turns keys into the letters of one script. The pending text is in the field already, but may still change. */
export interface Composer {
  /** What the pending text becomes when more is typed. Typing `''` finishes it. */
  add(pending: string, typed: string): [finished: string, pending: string];
  /** What Backspace leaves of the pending text. */
  removeLast(pending: string): string;
}

export type Script = 'hangul' | 'hiragana' | 'katakana' | 'latin';

/** The scripts that the script key of a composing layout steps through. */
export const SCRIPTS: Record<'hangul' | 'kana', Script[]> = {
  hangul: ['hangul', 'latin'],
  kana: ['hiragana', 'katakana', 'latin'],
};

/** The composers that have loaded. */
export const composers: Partial<Record<Script, Composer>> = {};

export async function loadComposers(kind: keyof typeof SCRIPTS): Promise<void> {
  Object.assign(composers, await (kind === 'hangul' ? import('./composers/hangul.js') : import('./composers/kana.js')));
}
