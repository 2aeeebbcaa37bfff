// What the engine notes on a press, beside what the stream has read.
import type { Binding, RouteCursor } from './binding.js';
import type { Obstacle } from './obstacle.js';
import type { Place } from './surroundings.js';

/** One thing that happened to a press: a binding was passed over or has fired, or the press went no further. */
export type Note = [what: Obstacle | 'fired' | 'passed' | 'waits' | 'cancels' | 'repeat', binding?: Binding];

declare module '../input/press.js' {
  interface Press {
    /** What lies around its target. Most presses match nothing, and never need it. */
    place?: Place;
    /** When a sequence began to wait on it, by `performance.now()`. */
    time?: number;
    /** The point of a sequence that it went on from. Its auto-repeats start there too. */
    origin?: RouteCursor[];
    /** The points that it has led to. */
    reached?: RouteCursor[];
    /** The binding that it fired. Its auto-repeats stay prevented, even if that has moved the focus into a field. */
    taker?: Binding;
    /** Kept only while the engine `explains`. */
    notes?: Note[];
  }
}
