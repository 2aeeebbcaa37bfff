import { ancestorsOf } from '../../dom/tree.js';
import type { Binding } from '../../engine/binding.js';
import { dashedEventName } from '../../keys/spell.js';
import type { Action } from './actions.js';

/** Returns the test of whether an action hears the events of any of these bindings. */
export function hearingOf(bindings: Binding[]): (action: Action) => boolean {
  const reachedByName = new Map<string, Set<Element>>();
  for (const { declared, options } of bindings) {
    if (!options.site && !options.isAnnounced) continue;
    const around = ancestorsOf(options.site?.owner);
    for (const name of declared.map(dashedEventName)) {
      const reached = reachedByName.get(name) ?? new Set();
      for (const element of around) reached.add(element);
      reachedByName.set(name, reached);
    }
  }
  return ({ name, element, isGlobal }) => {
    const reached = reachedByName.get(name);
    return !!reached && (isGlobal || reached.has(element));
  };
}
