// For the elements that a page may use without paying for Lit.
import { type AttributeTypes, propertyOf } from '../../dom/attribute-types.js';
import { hasFlag } from '../../dom/tree.js';

/** A server has no `HTMLElement`, and importing an element there must not throw. */
export const PlainElement = globalThis.HTMLElement ?? Object;

/** Gives a class a property for each attribute. The attribute holds the value, and `check` sees it as it was given. */
export function reflectAttributes(
  { prototype }: CustomElementConstructor,
  types: AttributeTypes,
  check?: (attribute: string, value: unknown) => void,
): void {
  for (const [attribute, type] of Object.entries(types)) {
    Object.defineProperty(prototype, propertyOf(attribute), {
      get(this: Element) {
        if (type === Boolean) return hasFlag(this, attribute);
        return this.hasAttribute(attribute) ? type(this.getAttribute(attribute)) : undefined;
      },
      set(this: Element, value: string | number | boolean | string[] | null | undefined) {
        check?.(attribute, value);
        if (value === undefined || value === null || value === false) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value === true ? '' : [value].flat().join(', '));
      },
    });
  }
}

/** A property that was set before the element was defined hides its accessor. */
export function takeOverEarlyProperties(element: Element, attributes: string[]): void {
  for (const property of attributes.map(propertyOf)) {
    if (!Object.hasOwn(element, property)) continue;
    const value: unknown = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}
