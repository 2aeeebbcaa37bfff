// The one matcher of sequences. The engine walks its bindings with it, and a cap the keys that it shows.
import type { Sequence } from './chord.js';
import { type Pattern, fitsModifiers, patternOf } from './match.js';
import type { Platform } from './platform.js';
import type { Reading } from './readings.js';
import { RegionSet } from './region-set.js';

/** A point in a tree of sequences. Each sequence leads to a value. */
export class SequenceNode<Value> {
  /** The next steps, by each key that can complete them. */
  readonly next = new Map<string, Branch<Value>[]>();
  readonly ending = new RegionSet<Value>();
  readonly passing = new RegionSet<Value>();
}

interface Branch<Value> {
  parent: SequenceNode<Value>;
  pattern: Pattern;
  node: SequenceNode<Value>;
}

/** A node that presses have led to, and how loosely they were read to get there. A lower rank wins. */
export interface Cursor<Value> {
  node: SequenceNode<Value>;
  rank: number;
}

/** A chord of several keys goes before each of them alone. */
const RANK_PER_EXTRA_KEY = -4;

const isSame = (a: Pattern, b: Pattern): boolean =>
  a.required === b.required &&
  a.optional === b.optional &&
  a.left === b.left &&
  a.right === b.right &&
  a.keys.length === b.keys.length &&
  a.keys.every((key, index) => key === b.keys[index]);

const branchOf = <Value>({ next }: SequenceNode<Value>, pattern: Pattern): Branch<Value> | undefined =>
  next.get(pattern.keys[0]!)?.find((branch) => isSame(branch.pattern, pattern));

export const childAt = <Value>(parent: SequenceNode<Value>, pattern: Pattern): SequenceNode<Value> | undefined =>
  branchOf(parent, pattern)?.node;

function grow<Value>(parent: SequenceNode<Value>, pattern: Pattern): Branch<Value> {
  const { next } = parent;
  const branch = { parent, pattern, node: new SequenceNode<Value>() };
  for (const key of pattern.keys) next.set(key, next.get(key)?.concat(branch) ?? [branch]);
  return branch;
}

function prune<Value>(branch: Branch<Value>): void {
  const { next } = branch.parent;
  for (const key of branch.pattern.keys) {
    const rest = next.get(key)!.filter((other) => other !== branch);
    if (rest.length) next.set(key, rest);
    else next.delete(key);
  }
}

function removeAlong<Value>(path: Branch<Value>[], value: Value, region: object | undefined): void {
  for (const branch of path) {
    const { ending, passing } = branch.node;
    const values = branch === path.at(-1) ? ending : passing;
    values.takeOut(value, region);
    if (!ending.size && !passing.size) prune(branch);
  }
}

/** Adds a sequence to a tree, and returns the function that takes it out again. */
export function addSequence<Value>(
  root: SequenceNode<Value>,
  steps: Sequence,
  value: Value,
  platform: Platform,
  region?: object,
): () => void {
  const path: Branch<Value>[] = [];
  for (const chord of steps) {
    const parent = path.at(-1)?.node ?? root;
    const pattern = patternOf(chord, platform);
    const branch = branchOf(parent, pattern) ?? grow(parent, pattern);
    path.push(branch);
    const values = path.length === steps.length ? branch.node.ending : branch.node.passing;
    values.put(value, region);
  }
  return () => removeAlong(path, value, region);
}

/** Where the readings of one press lead. `isComplete` is asked about chords that need more than this one press. */
export function advance<Value>(
  from: Cursor<Value>[],
  readings: Reading[],
  isComplete: (pattern: Pattern, key: string) => boolean,
): Cursor<Value>[] {
  const reached: Cursor<Value>[] = [];
  for (const { node, rank } of from) {
    for (const reading of readings) {
      const branches = node.next.get(reading.key);
      if (!branches) continue;
      for (const { pattern, node } of branches) {
        if (!fitsModifiers(pattern, reading)) continue;
        const extraKeys = pattern.keys.length - 1;
        const needsOtherKeys = extraKeys || pattern.left || pattern.right;
        if (needsOtherKeys && !isComplete(pattern, reading.key)) continue;
        const total = rank + reading.rank + extraKeys * RANK_PER_EXTRA_KEY;
        const twin = reached.find((cursor) => cursor.node === node);
        if (twin) twin.rank = Math.min(twin.rank, total);
        else reached.push({ node, rank: total });
      }
    }
  }
  return reached;
}

/** How many steps along a sequence the furthest of these cursors is. Undefined if the tree lacks that sequence. */
export function stepsDone<Value>(
  root: SequenceNode<Value>,
  steps: Sequence,
  reached: Cursor<Value>[],
  platform: Platform,
): number | undefined {
  let node: SequenceNode<Value> | undefined = root;
  let done = 0;
  for (const [index, chord] of steps.entries()) {
    node = childAt(node, patternOf(chord, platform));
    if (!node) return undefined;
    if (reached.some((cursor) => cursor.node === node)) done = index + 1;
  }
  return node.ending.size ? done : undefined;
}
