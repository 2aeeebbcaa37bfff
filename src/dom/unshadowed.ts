// A form's fields hide its own properties: with `<input name="children">`, that is what `form.children` gives.

/** A property of an element that may be a form. */
export const unshadowed = <Type extends Element, Name extends keyof Type>(element: Type, name: Name): Type[Name] =>
  Reflect.get(Object.getPrototypeOf(element) as Type, name, element);

export const matches = (element: Element, selector: string): boolean =>
  unshadowed(element, 'matches').call(element, selector);
