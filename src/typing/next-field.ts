// The way through a form that a phone's keyboard takes: from field to field, past buttons and tick boxes.
import { isField } from '../dom/field.js';
import { closestAround, isVisible } from '../dom/tree.js';
import { matches } from '../dom/unshadowed.js';
import { isWritable } from './edit.js';
import { focusStop, tabStopsAround } from './tab.js';

const PICKERS = 'select,input:is([type^=date],[type=time],[type=month],[type=week])';
const GROUPS = 'form,dialog,[role=dialog],[role=alertdialog],:fullscreen';

const groupOf = (field: Element): Element | undefined =>
  (field as Partial<HTMLInputElement>).form ?? closestAround(field, GROUPS);

function canBeFilledIn(element: Element): boolean {
  const takesValue = isField(element) ? isWritable(element) : matches(element, `:is(${PICKERS}):enabled`);
  return takesValue && isVisible(element) && !closestAround(element, '[inert]');
}

/** The fields on either side of one, in its form, or else its dialog or page. */
export function fieldsBeside(field: HTMLElement): { previous?: HTMLElement; next?: HTMLElement } {
  const group = groupOf(field);
  const stops = tabStopsAround(field);
  const index = stops.indexOf(field);
  const isFellow = (stop: Element): boolean => canBeFilledIn(stop) && groupOf(stop) === group;
  return { previous: stops.slice(0, index).findLast(isFellow), next: stops.slice(index + 1).find(isFellow) };
}

/** Returns false if there is no such field. */
export function goToField(from: HTMLElement, side: 'previous' | 'next'): boolean {
  const field = fieldsBeside(from)[side];
  return !!field && focusStop(field);
}
