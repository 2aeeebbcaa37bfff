// The two attributes by which a listener acts on keys that are not its own: `exclusive` and `swallow`.
import type { Enhancer } from '../../dom/enhance.js';
import { listen, undoAll } from '../../dom/listen.js';
import { hasFlag, isWithin } from '../../dom/tree.js';
import { windowsOf } from '../../dom/windows.js';
import type { Terms } from '../../engine/bind-options.js';
import type { PressResult } from '../../engine/engine.js';
import { modeList } from '../../engine/mode-names.js';
import type { Place } from '../../engine/surroundings.js';
import { pageEngine, pageLink } from '../page/page-engine.js';
import { governedOptions } from './governance.js';

/** The listener is in force whenever a shortcut of its own could fire. */
function termsOf(listener: Element, governors: Element[]): Terms {
  const options = governedOptions(listener, governors);
  return { enabled: !!options.enabled, modes: modeList(options.mode), options };
}

/** When each listener became exclusive. Other changes to it don't make it the newest. */
const exclusiveSince = new WeakMap<Element, number>();
let exclusions = 0;

function exclude(listener: Element, terms: Terms): () => void {
  const { engine, surroundings } = pageLink();
  const within = terms.options.element;
  exclusions++;
  const since = exclusiveSince.get(listener) ?? exclusions;
  const isInForce = ({ target }: Place): boolean =>
    !engine.referee.obstacleTo(terms) && (!within || isWithin(target as Node, within));
  exclusiveSince.set(listener, since);
  surroundings.exclusives.set(listener, { since, isInForce });
  engine.registry.changed();
  return () => {
    if (!listener.isConnected || !hasFlag(listener, 'exclusive')) exclusiveSince.delete(listener);
    surroundings.exclusives.delete(listener);
    engine.registry.changed();
  };
}

function swallow(listener: Element, terms: Terms): () => void {
  const { referee, observers } = pageEngine();
  let taken: Event | undefined;
  const noteTaken = ({ press, outcome }: PressResult): void => {
    taken = typeof outcome === 'object' ? press.event : undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (referee.obstacleTo(terms, referee.place)) return;
    if (event.key === 'Escape') listener.removeAttribute('swallow');
    else if (event !== taken) event.preventDefault();
  };
  observers.add(noteTaken);
  const stops = windowsOf(listener).map((view) => listen(view, 'keydown', onKeyDown));
  return undoAll([() => observers.delete(noteTaken), ...stops]);
}

export const listenerRegions: Enhancer = {
  selector: 'hotkey-listener',
  attributes: [],
  isGoverned: true,
  apply: (listener, governors) =>
    undoAll([
      hasFlag(listener, 'exclusive') ? exclude(listener, termsOf(listener, governors)) : undefined,
      hasFlag(listener, 'swallow') ? swallow(listener, termsOf(listener, governors)) : undefined,
    ]),
};
