import type { Sequence } from '../keys/chord.js';
import { type Pattern, fitsModifiers, patternOf } from '../keys/match.js';
import type { Platform } from '../keys/platform.js';
import type { Reading } from '../keys/readings.js';
import type { Binding } from './binding.js';

/** One alternative of one binding. */
export interface Route {
  binding: Binding;
  steps: Sequence;
}

/** A point in the tree of all sequences. */
export class Node {
  /** The next steps, by each key that can complete them. */
  readonly next = new Map<string, Step[]>();
  readonly ending = new Set<Route>();
  readonly passing = new Set<Route>();
  /** How many of those fire in fields. Where none does, typing needs no look at them. */
  inFields = 0;
}

interface Step {
  id: string;
  pattern: Pattern;
  node: Node;
}

/** A node that presses have led to, and how loosely they were read to get there. A lower rank wins. */
export interface Cursor {
  node: Node;
  rank: number;
}

/** A chord of several keys goes before each of them alone. */
const RANK_PER_EXTRA_KEY = -4;

/** Adds a route to the tree, and returns the function that takes it out again. */
export function addRoute(root: Node, route: Route, platform: Platform): () => void {
  let parent = root;
  const undos = route.steps.map((chord, index) => {
    const { next } = parent;
    const pattern = patternOf(chord, platform);
    const { keys } = pattern;
    const id = JSON.stringify(pattern);
    const known = next.get(keys[0]!)?.find((other) => other.id === id);
    const step = known ?? { id, pattern, node: new Node() };
    if (!known) for (const key of keys) next.set(key, [...(next.get(key) ?? []), step]);

    const { ending, passing } = (parent = step.node);
    const routes = index === route.steps.length - 1 ? ending : passing;
    const optIn = route.binding.options.inFields ? 1 : 0;
    routes.add(route);
    step.node.inFields += optIn;
    return () => {
      routes.delete(route);
      step.node.inFields -= optIn;
      if (ending.size || passing.size) return;
      for (const key of keys) {
        const rest = next.get(key)!.filter((other) => other !== step);
        if (rest.length) next.set(key, rest);
        else next.delete(key);
      }
    };
  });
  return () => undos.forEach((undo) => undo());
}

/** Where the readings of one press lead. `isComplete` is asked about chords that need more than this one press. */
export function advance(
  from: Cursor[],
  readings: Reading[],
  isComplete: (pattern: Pattern, key: string) => boolean,
): Cursor[] {
  const reached: Cursor[] = [];
  for (const { node, rank } of from) {
    for (const reading of readings) {
      const steps = node.next.get(reading.key);
      if (!steps) continue;
      for (const { pattern, node } of steps) {
        if (!fitsModifiers(pattern, reading)) continue;
        const extraKeys = pattern.keys.length - 1;
        if ((extraKeys || pattern.sides.length) && !isComplete(pattern, reading.key)) continue;
        const total = rank + reading.rank + extraKeys * RANK_PER_EXTRA_KEY;
        const twin = reached.find((cursor) => cursor.node === node);
        if (twin) twin.rank = Math.min(twin.rank, total);
        else reached.push({ node, rank: total });
      }
    }
  }
  return reached;
}
