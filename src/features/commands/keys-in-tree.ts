import type { Route } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import { patternOf } from '../../keys/match.js';
import { type SequenceNode, childAt } from '../../keys/sequence-tree.js';

/** Where some steps end in the tree of an engine's keys, if any binding has them. */
export function nodeOf(steps: Sequence, { registry, settings }: Engine): SequenceNode<Route> | undefined {
  let node: SequenceNode<Route> | undefined = registry.root;
  for (const chord of steps) node &&= childAt(node, patternOf(chord, settings.platform));
  return node;
}
