// Stimulus takes all before a `+` for a key filter, so `keydown:ctrl+d->list#remove` would listen for `d`.
// We respell such descriptors to the dashed name, which every shortcut dispatches too.
import { reportProblem } from '../../dom/report.js';
import type { Sequence } from '../../keys/chord.js';
import { parse } from '../../keys/parse.js';
import { dashedEventName } from '../../keys/spell.js';
import { pageEngine } from '../page/page-engine.js';

/** One descriptor of a `data-action` that listens for a shortcut. */
export interface Action {
  element: Element;
  steps: Sequence;
  /** The dashed name of its keys. */
  name: string;
  /** It listens `@window` or `@document`. */
  isGlobal: boolean;
  method: string;
}

/** The colon sets ours apart from Stimulus's own `keydown.ctrl+d`. */
const DESCRIPTOR = /^(key(?:down|up):)(.+?)((@window|@document)?->[^#]*#?([^:]*).*)/;

/** A dash between two keys, rather than the one in `left-ctrl`. */
const DASH = /(\bleft|\bright)?-(?=[^\s-])/g;

function shortcutIn(eventName: string): string {
  const steps = eventName.replace(/([^+])_(?=.)/g, '$1 ');
  // We meet our own respelling again, where `j-k` is the chord `j+k`.
  const mayBeOurs = !/[A-Z+]/.test(steps);
  return mayBeOurs ? steps.replace(DASH, (dash, side) => (side ? dash : '+')) : steps;
}

function stepsOf(keys: string, element: Element, mustBeKeys: boolean): Sequence | undefined {
  try {
    const [steps, other] = parse(shortcutIn(keys), pageEngine().settings);
    return other ? undefined : steps;
  } catch (error) {
    // Without a plus it may be an event of the page's own.
    if (mustBeKeys || keys.includes('+')) reportProblem(element, error);
    return undefined;
  }
}

/** Respells an element's actions, and returns those that listen for a shortcut. */
export function adoptActions(element: Element, mustBeKeys: boolean): Action[] {
  const actions: Action[] = [];
  const adopt = (descriptor: string): string => {
    const [, type, keys, rest, target, method = ''] = DESCRIPTOR.exec(descriptor) ?? [];
    const steps = keys && stepsOf(keys, element, mustBeKeys);
    if (!steps) return descriptor;
    const name = dashedEventName(steps);
    actions.push({ element, steps, name, isGlobal: !!target, method });
    return `${type}${name}${rest}`;
  };
  const written = element.getAttribute('data-action')!;
  const respelt = written.replace(/\S+/g, adopt);
  if (respelt !== written) element.setAttribute('data-action', respelt);
  return actions;
}
