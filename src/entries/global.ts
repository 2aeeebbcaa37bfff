/** Adds to the one global. What an earlier script has put there stays, so that the page has one of each. */
export function expose(names: object): void {
  const page = globalThis as { KeyboardElements?: object };
  page.KeyboardElements = Object.assign(page.KeyboardElements ?? {}, { ...names, ...page.KeyboardElements });
}
