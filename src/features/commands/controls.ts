// The elements that shortcuts work, and the keys that would work each from where the focus is.
import type { Binding, Route } from '../../engine/binding.js';
import type { Engine } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import type { SequenceNode } from '../../keys/sequence-tree.js';
import type { Stroke } from '../../keys/stroke.js';
import { pageEngine } from '../page/page-engine.js';
import { nodeOf } from './keys-in-tree.js';
import { strokeFor } from './stroke-for.js';
import { Viewpoint } from './viewpoint.js';

/** An element with `data-hotkey`, or `data-hotkey-command`. */
export interface Control {
  owner: Element;
  /** What its shortcut acts on: the owner, unless that names another element. */
  target(): Element;
  /** It takes time, so ask only of those that can be seen. */
  workingKeys(): Sequence[];
}

class ControlReader {
  readonly #engine: Engine;
  readonly #viewpoint: Viewpoint;
  /** Thousands of rows may have the same keys, so each contest is settled once. */
  readonly #winners = new Map<SequenceNode<Route>, Binding | undefined>();

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#viewpoint = new Viewpoint(engine);
  }

  read(): Control[] {
    const { place } = this.#viewpoint;
    // This turns away all the rows that don't have the focus, with no look at their styles.
    const inReach = this.#engine.registry
      .bindings()
      .filter((one) => one.options.site?.isControl && !place.obstacleTo(one));
    return inReach.map((binding) => {
      const { owner, target } = binding.options.site!;
      return {
        owner,
        target: () => target?.() ?? owner,
        workingKeys: () => binding.live.filter((steps) => this.#winnerOf(steps) === binding),
      };
    });
  }

  #winnerOf(steps: Sequence): Binding | undefined {
    const { settings } = this.#engine;
    const node = nodeOf(steps, this.#engine);
    if (!node) return undefined;
    if (!this.#winners.has(node)) this.#winners.set(node, this.#bestOf(node, strokeFor(steps[0]!, settings.platform)));
    return this.#winners.get(node);
  }

  #bestOf({ ending }: SequenceNode<Route>, firstStroke: Stroke): Binding | undefined {
    const viewpoint = this.#viewpoint;
    // A binding for the key-up has a turn of its own.
    const mayFire = (binding: Binding): boolean =>
      binding.options.on !== 'keyup' && !viewpoint.place.claimOn(firstStroke, binding) && viewpoint.isActive(binding);
    const able = Array.from(ending.in(viewpoint.place.regions), ({ binding }) => binding).filter(mayFire);
    return able.length ? viewpoint.best(able) : undefined;
  }
}

/** The page's controls as things stand now. Read them again when the focus or the shortcuts have changed. */
export const pageControls = (): Control[] => new ControlReader(pageEngine()).read();
