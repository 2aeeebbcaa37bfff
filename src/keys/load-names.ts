import { lexicon } from './names.js';

/** Until it does, keys that can't be read may only be rare, or written in a rare way. */
export const knowsAllNames = (): boolean => !!lexicon.readAny;

export async function loadAllNames(): Promise<void> {
  const { learnAllNames } = await import('./all-names.js');
  learnAllNames();
}
