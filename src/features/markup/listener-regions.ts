// The two attributes by which a listener acts on keys that are not its own: `exclusive` and `swallow`.
import type { Enhancer } from '../../dom/enhance.js';
import { listen, undoAll } from '../../dom/listen.js';
import { hasFlag, isWithin } from '../../dom/tree.js';
import { windowsOf } from '../../dom/windows.js';
import type { Binding } from '../../engine/binding.js';
import type { Resolution } from '../../engine/engine.js';
import { modeList } from '../../engine/mode-names.js';
import type { Place } from '../../engine/surroundings.js';
import { pageEngine, pageLink } from '../page/page-engine.js';
import { governedOptions } from './governance.js';

/** A binding that is never registered: the listener is in force whenever this could fire. */
function probeOf(listener: Element, governors: Element[]): Binding {
  const probe = pageEngine().prepare([], () => undefined, governedOptions(listener, governors));
  probe.modes = modeList(probe.options.mode);
  return probe;
}

/** When each listener became exclusive. Other changes to it don't make it the newest. */
const exclusiveSince = new WeakMap<Element, number>();
let exclusions = 0;

function exclude(listener: Element, probe: Binding): () => void {
  const { engine, surroundings } = pageLink();
  const within = probe.options.element;
  exclusions++;
  const since = exclusiveSince.get(listener) ?? exclusions;
  const isInForce = ({ target }: Place): boolean =>
    !engine.referee.obstacleTo(probe) && (!within || isWithin(target as Node, within));
  exclusiveSince.set(listener, since);
  surroundings.exclusives.set(listener, { since, isInForce });
  engine.registry.changed();
  return () => {
    if (!listener.isConnected || !hasFlag(listener, 'exclusive')) exclusiveSince.delete(listener);
    surroundings.exclusives.delete(listener);
    engine.registry.changed();
  };
}

function swallow(listener: Element, probe: Binding): () => void {
  const { referee, observers } = pageEngine();
  let taken: Event | undefined;
  const noteTaken = ({ press, outcome }: Resolution): void => {
    taken = typeof outcome === 'object' ? press.event : undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (referee.obstacleTo(probe, referee.place)) return;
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
      hasFlag(listener, 'exclusive') ? exclude(listener, probeOf(listener, governors)) : undefined,
      hasFlag(listener, 'swallow') ? swallow(listener, probeOf(listener, governors)) : undefined,
    ]),
};
