// Stimulus takes all before a `+` for a key filter, so `keydown:ctrl+d->list#remove` would listen for `d`.
// We respell such descriptors to the dashed name, which every shortcut dispatches too.
import { parse } from '../keys/parse.js';
import { dashedEventName } from '../keys/spell.js';
import type { Enhancer } from './enhance.js';
import { reportProblem } from './report.js';
import { hotkeys } from './shared.js';

/** The colon sets ours apart from Stimulus's own `keydown.ctrl+d`. */
const DESCRIPTOR = /((?:^|\s)key(?:down|up):)(\S+?)(?=(?:@window|@document)?->)/g;

function respell(name: string, element: Element): string {
  try {
    const [steps, other] = parse(name.replace(/([^+])_(?=.)/g, '$1 '), hotkeys.settings);
    return other ? name : dashedEventName(steps!);
  } catch (error) {
    // Without a plus it may be an event of the page's own, or a name that we have respelt already.
    if (name.includes('+')) reportProblem(element, error);
    return name;
  }
}

export const stimulusBridge: Enhancer = {
  selector: '[data-action*="keydown:"],[data-action*="keyup:"]',
  attributes: ['data-action'],
  apply(element) {
    const written = element.getAttribute('data-action')!;
    const respelt = written.replace(DESCRIPTOR, (_, start: string, name: string) => start + respell(name, element));
    if (respelt !== written) element.setAttribute('data-action', respelt);
  },
};
