import type { KeyEventLike } from './stroke.js';

/** The element that an event began at, inside any open shadow root. */
export function targetOf(source: KeyEventLike): unknown {
  const event = (source.nativeEvent ?? source) as Event;
  const target = event.target as Element | null | undefined;
  return target?.shadowRoot ? (event.composedPath()[0] ?? target) : target;
}
