// The two attributes by which a listener acts on keys that are not its own: `exclusive` and `swallow`.
import { Binding } from '../hotkeys/binding.js';
import { modeList } from '../hotkeys/modes.js';
import type { Place } from '../hotkeys/surroundings.js';
import type { Enhancer } from './enhance.js';
import { governedOptions, hasFlag } from './governance.js';
import { listen, undoAll } from './listen.js';
import { hotkeys } from './shared.js';
import { isWithin } from './tree.js';

/** A binding that is never registered: the listener is in force whenever this could fire. */
function probeOf(listener: Element): Binding {
  const probe = new Binding(hotkeys.registry, [], () => undefined, governedOptions(listener));
  probe.modes = modeList(probe.options.mode);
  return probe;
}

/** When each listener became exclusive. Other changes to it don't make it the newest. */
const exclusiveSince = new WeakMap<Element, number>();
let exclusions = 0;

function exclude(listener: Element): () => void {
  const probe = probeOf(listener);
  const within = probe.options.element;
  const since = exclusiveSince.get(listener) ?? ++exclusions;
  const isInForce = ({ target }: Place): boolean =>
    !hotkeys.referee.obstacleTo(probe) && (!within || isWithin(target as Node, within));
  exclusiveSince.set(listener, since);
  hotkeys.exclusives.set(listener, { since, isInForce });
  hotkeys.registry.changed();
  return () => {
    if (!listener.isConnected || !hasFlag(listener, 'exclusive')) exclusiveSince.delete(listener);
    hotkeys.exclusives.delete(listener);
    hotkeys.registry.changed();
  };
}

function swallow(listener: Element): () => void {
  const probe = probeOf(listener);
  let taken: Event | undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (hotkeys.referee.obstacleTo(probe, hotkeys.place)) return;
    if (event.key === 'Escape') listener.removeAttribute('swallow');
    else if (event !== taken) event.preventDefault();
  };
  return undoAll([
    hotkeys.use({ attempt: ({ event, binding }) => void (taken = binding && event) }),
    listen(window, 'keydown', onKeyDown),
  ]);
}

export const listenerRegions: Enhancer = {
  selector: 'hotkey-listener',
  attributes: [],
  isGoverned: true,
  apply: (listener) =>
    undoAll([
      hasFlag(listener, 'exclusive') ? exclude(listener) : undefined,
      hasFlag(listener, 'swallow') ? swallow(listener) : undefined,
    ]),
};
