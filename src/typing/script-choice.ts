import { isPassword, isTextControl } from '../dom/field.js';
import { kindOf } from '../dom/field-kind.js';
import { latinLayoutOf } from '../layouts/english.js';
import type { Layout } from '../layouts/layout.js';
import type { LayoutMethod } from './methods/method.js';
import { methodsOf } from './methods/table.js';

const LATIN_KINDS = ['number', 'numeric', 'decimal', 'tel', 'email', 'url'];

const isLatinKind = (kind: string): boolean => LATIN_KINDS.includes(kind.toLowerCase());

/** No input method acts in a field whose text is always Latin. */
export function isLatinField(field: Element): boolean {
  return isPassword(field) || isLatinKind(kindOf(field)) || (isTextControl(field) && isLatinKind(field.type));
}

/** Which of a layout's scripts is being typed. The mode key steps through them, and then to Latin. */
export interface ScriptChoice {
  readonly layout: Layout;
  /** Presses of the mode key are counted, since how many scripts there are is known only after a download. */
  readonly turns: number;
  /** This overrules the mode key. */
  readonly isInLatinField: boolean;
  /** So does a method that is missing: a script's keys with no method, such as Korean's, would type wrong text. */
  readonly isWithoutMethod?: boolean;
}

function isLatin({ layout, turns, isInLatinField, isWithoutMethod }: ScriptChoice): boolean {
  const count = methodsOf(layout)?.length ?? 1;
  return !!layout.method && (isInLatinField || isWithoutMethod || turns % (count + 1) === count);
}

/** There is none for Latin, nor before the download. */
export function methodOf(choice: ScriptChoice): LayoutMethod | undefined {
  const methods = isLatin(choice) ? undefined : methodsOf(choice.layout);
  return methods?.[choice.turns % (methods.length + 1)];
}

/** Only a layout with an input method has one. */
export const scriptOf = (choice: ScriptChoice): string | undefined =>
  isLatin(choice) ? 'latin' : (methodOf(choice)?.script ?? choice.layout.method);

/** The layout whose characters the keys type. */
export const activeLayoutOf = (choice: ScriptChoice): Layout =>
  isLatin(choice) ? latinLayoutOf(choice.layout) : choice.layout;
