// What an element's live regions hold for a screen reader.
import { until } from '../until.js';
import { textOf } from './page.js';

const regionsOf = (element) => [...(element.shadowRoot?.querySelectorAll('[aria-live]') ?? [])];

export const saidBy = (element) => regionsOf(element).map(textOf);

/** Returns the region that says it. */
export const untilSaid = (element, text) =>
  until(
    () => regionsOf(element).find((region) => textOf(region) === text),
    () => `"${text}" among ${JSON.stringify(saidBy(element))}`,
  );
