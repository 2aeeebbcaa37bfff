// Several copies of this package may be on one page: a theme brings one, and a plugin another.

export const VERSION = '0.2.0';

type Store = Record<symbol, unknown>;

/** A server has no document, and there each copy keeps to itself. */
export const store = (globalThis.document ?? {}) as unknown as Store;

export const keyFor = (name: string): symbol => Symbol.for(`keyboard-elements.${name}`);

/** A key that copies of this release agree on, and that no other release knows. */
export const releaseKey = (name: string): symbol => keyFor(`${name}@${VERSION}`);

/** Makes something once for the page. Copies of one release share it, so they may use each other's insides. */
export function oncePerPage<Value>(name: string, make: () => Value): Value {
  const key = releaseKey(name);
  store[key] ??= make();
  return store[key] as Value;
}

/** Takes on a job that only one release on a page may do. Returns false if another has it, or there is no page. */
export function claim(job: string): boolean {
  if (!globalThis.document) return false;
  const key = keyFor(job);
  store[key] ??= VERSION;
  return store[key] === VERSION;
}
