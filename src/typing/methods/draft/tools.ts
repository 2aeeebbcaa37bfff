import type { KeyEventType, TypedKey } from '../../key-event.js';

/** What this download has to be handed, since a copy of it would not share the page's state. */
export interface TypingTools {
  sendKey(target: Element, type: KeyEventType, key: TypedKey): boolean;
  isOwnEvent(event: Event): boolean;
  isWritable(field: Element): boolean;
  /** Types a text into the focused field. */
  insertText(field: HTMLElement, text: string): void;
}
