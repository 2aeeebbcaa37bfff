import { SAVED_INPUT_MODE, isField, isPassword, isTextControl } from './field.js';

/** What a field asks of a keyboard: its author's `inputmode`, or else its `type`. */
export function kindOf(field: Element): string {
  const mode = (field.getAttribute(SAVED_INPUT_MODE) ?? field.getAttribute('inputmode'))?.trim().toLowerCase();
  if (mode && mode !== 'none') return mode;
  return isTextControl(field) ? field.type : 'text';
}

export const takesNumber = (field: Element): boolean => ['numeric', 'decimal', 'number', 'tel'].includes(kindOf(field));

/** The field's `enterkeyhint`, or `''`. */
export const enterHintOf = (field: Element): string => field.getAttribute('enterkeyhint')?.toLowerCase() ?? '';

/** A field's own `autocapitalize`, or else its form's. With neither, nothing is capitalized, as on a real keyboard. */
export function autocapitalizeOf(field: Element): 'none' | 'sentences' | 'words' | 'characters' {
  const form = isTextControl(field) ? field.form : null;
  const written = (field.getAttribute('autocapitalize') || form?.getAttribute('autocapitalize'))?.toLowerCase();
  const isProse = isField(field) && ['text', 'textarea', 'search'].includes(kindOf(field)) && !isPassword(field);
  if (!written || !isProse || written === 'off' || written === 'none') return 'none';
  return written === 'words' || written === 'characters' ? written : 'sentences';
}
