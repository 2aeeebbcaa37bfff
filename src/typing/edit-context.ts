// An editor with an `EditContext` draws its own text. The browser edits only the context, and tells the editor of it.

export interface EditContext extends EventTarget {
  readonly text: string;
  /** The selection may run backward, so this may be the greater. */
  readonly selectionStart: number;
  readonly selectionEnd: number;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
}

export const editContextOf = (field: Element & { editContext?: EditContext | null }): EditContext | undefined =>
  field.editContext ?? undefined;
