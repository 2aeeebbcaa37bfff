import { type Words, fill } from './words.js';

/** A named key as the words have it read out, if they do. */
export function spokenNameOf(words: Partial<Words>, key: string): string | undefined {
  const isNamedKey = /^[A-Z]./.test(key);
  return isNamedKey ? (words as Partial<Record<string, string>>)[key] : undefined;
}

/** The name of the left or the right one of a pair of keys, if the words have a way to say so. */
export function sidedNameOf(words: Partial<Words>, name: string, side: string): string | undefined {
  const phrase = side.toLowerCase() === 'left' ? words.leftKey : words.rightKey;
  return phrase && fill(phrase, { name });
}
