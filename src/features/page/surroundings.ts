import { focusIn } from '../../dom/field.js';
import { ancestorsOf, isElement, isVisible } from '../../dom/tree.js';
import { matches } from '../../dom/unshadowed.js';
import type { Terms } from '../../engine/bind-options.js';
import { NO_SURROUNDINGS } from '../../engine/no-surroundings.js';
import type { Obstacle } from '../../engine/obstacle.js';
import type { Place, Surroundings } from '../../engine/surroundings.js';
import type { Settings } from '../../input/settings.js';
import type { Dialogs } from './dialogs.js';
import { FocusPlace, type PageRules, homeOf } from './place.js';

/** A page with any of these needs to know about dialogs. */
export const MAY_BE_DIALOG = 'dialog,[role*=dialog],[aria-modal],[popover],.modal,[class*=offcanvas],.MuiModal-root';

/** While that knowledge can't be downloaded, it is safer to take what is hidden for closed. */
const isClosed = (element: Element, dialogs?: Dialogs): boolean =>
  dialogs ? dialogs.isClosedDialog(element) : matches(element, MAY_BE_DIALOG) && !isVisible(element);

/** Why an element can't act: it is detached, disabled, inert or in a closed dialog. */
function obstacleAt(element: Element, dialogs?: Dialogs): Obstacle | undefined {
  // What is left in a frame that has gone, or a window that has closed, still counts as connected.
  if (!element.isConnected || !element.ownerDocument.defaultView) return 'detached';
  // A web component may tell only by its property.
  const isDisabled = (element as HTMLButtonElement).disabled === true;
  if (isDisabled || matches(element, ':disabled,button:disabled *')) return 'disabled';
  for (const around of ancestorsOf(element)) {
    if (around.getAttribute('aria-disabled') === 'true') return 'disabled';
    if (around.hasAttribute('inert')) return 'inert';
    if (isClosed(around, dialogs)) return 'closed';
    // A modal dialog escapes the state of what is around it.
    if (around.localName === 'dialog' && around.matches(':is(:modal)')) break;
  }
  return undefined;
}

/** Answers the engine's questions from the DOM. */
export class PageSurroundings implements Surroundings, PageRules {
  readonly settings: Settings;
  readonly exclusives: PageRules['exclusives'] = new Map();
  dialogs?: Dialogs;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  placeAt(target?: unknown): Place {
    if (isElement(target)) return new FocusPlace(target, this);
    return globalThis.document ? new FocusPlace(focusIn(document), this) : NO_SURROUNDINGS.placeAt();
  }

  obstacleAt(binding: Terms): Obstacle | undefined {
    const home = homeOf(binding);
    const acted = binding.options.site?.target?.();
    if (acted === null) return 'target';
    return (home && obstacleAt(home, this.dialogs)) ?? (acted && obstacleAt(acted, this.dialogs));
  }

  isVisible(binding: Terms): boolean {
    const element = binding.options.site?.target?.() ?? homeOf(binding);
    return !element || isVisible(element);
  }
}
