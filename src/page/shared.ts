import { Hotkeys } from './hotkeys.js';

/** Makes something once for the page, however many copies of this package it has loaded. */
export function oncePerPage<Value>(name: string, make: () => Value): Value {
  const store = (globalThis.document ?? {}) as unknown as Record<symbol, Value>;
  return (store[Symbol.for(`keyboard-elements.${name}`)] ??= make());
}

/** The page's engine. Markup and elements use it too. */
export const hotkeys: Hotkeys = /* @__PURE__ */ oncePerPage('hotkeys', () => new Hotkeys());
