import { SAVED_INPUT_MODE, isTextControl } from './field.js';

/** What a field asks of a keyboard: its author's `inputmode`, or else its `type`. */
export function kindOf(field: Element): string {
  const mode = (field.getAttribute(SAVED_INPUT_MODE) ?? field.getAttribute('inputmode'))?.trim().toLowerCase();
  if (mode && mode !== 'none') return mode;
  return isTextControl(field) ? field.type : 'text';
}

export const takesNumber = (field: Element): boolean => ['numeric', 'decimal', 'number', 'tel'].includes(kindOf(field));

/** The field's `enterkeyhint`, or `''`. */
export const enterHintOf = (field?: Element): string => field?.getAttribute('enterkeyhint')?.toLowerCase() ?? '';
