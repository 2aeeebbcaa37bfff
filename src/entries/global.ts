/** Adds to the one global, and returns it. What an earlier script has put there stays, so the page has one of each. */
export function expose(names: object): object {
  const page = globalThis as { KeyboardElements?: object };
  page.KeyboardElements ??= {};
  return Object.assign(page.KeyboardElements, { ...names, ...page.KeyboardElements });
}

/** `KeyboardElements.load()` of a script that has all its names from the start. */
export const load = (): Promise<object> => Promise.resolve(expose({}));
