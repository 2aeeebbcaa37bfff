// What hides its content only until that is asked for: a closed `<details>`, and `hidden="until-found"`.
import { ancestorsOf } from './tree.js';
import { matches } from './unshadowed.js';

const UNTIL_FOUND = '[hidden=until-found i]';

/** A closed `<details>` still shows its summary. */
const isClosedOver = (around: Element, child: Element | undefined): boolean =>
  !!child && matches(around, 'details:not([open])') && !matches(child, 'summary:first-of-type');

/** The folds that hide an element, innermost first. */
export function foldsAround(element: Element): Element[] {
  const path = ancestorsOf(element);
  return path.filter((around, index) => matches(around, UNTIL_FOUND) || isClosedOver(around, path[index - 1]));
}

/** Opens them, as the browser does for a link to the element. */
export function unfoldTo(element: Element): void {
  for (const fold of foldsAround(element)) {
    if (matches(fold, UNTIL_FOUND)) {
      fold.dispatchEvent(new Event('beforematch', { bubbles: true }));
      fold.removeAttribute('hidden');
    }
    if (fold.localName === 'details') fold.toggleAttribute('open', true);
  }
}
