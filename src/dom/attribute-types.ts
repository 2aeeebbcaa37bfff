export type AttributeType = StringConstructor | NumberConstructor | BooleanConstructor;

/** By the attributes' names. */
export type AttributeTypes = Record<string, AttributeType>;

/** `in-fields` gives `inFields`. */
export const propertyOf = (attribute: string): string =>
  attribute.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());
