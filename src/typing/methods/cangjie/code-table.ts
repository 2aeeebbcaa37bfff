import { forEachInSlices } from '../conversion/slices.js';

/** Stands for any radicals in the middle or at the end of a code. */
export const WILDCARD = '*';

export interface Coded {
  text: string;
  code: string;
}

/** Characters by their Cangjie codes, the commonest first. */
export class CodeTable {
  readonly #byFirstKey = new Map<string, Coded[]>();

  /** `list` has each character after its code: `hapi的m一`. */
  read(list: string): Promise<void> {
    return forEachInSlices(list.matchAll(/([a-z]+)(\S)/gu), ([, code, text]) => {
      const firstKey = code![0]!;
      if (!this.#byFirstKey.has(firstKey)) this.#byFirstKey.set(firstKey, []);
      this.#byFirstKey.get(firstKey)!.push({ text: text!, code: code! });
    });
  }

  /** The characters that have this code, and then those whose codes go on from it. */
  find(keys: string): Coded[] {
    const all = this.#byFirstKey.get(keys[0]!) ?? [];
    if (keys.includes(WILDCARD)) {
      const pattern = new RegExp(`^${keys.replaceAll(WILDCARD, '.*')}$`);
      return all.filter(({ code }) => pattern.test(code));
    }
    const started = all.filter(({ code }) => code.startsWith(keys));
    return [...started.filter(({ code }) => code === keys), ...started.filter(({ code }) => code !== keys)];
  }
}
