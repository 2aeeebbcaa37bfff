import type { ReactiveElement, TemplateResult } from 'lit';
import type { Platform } from '../../keys/platform.js';
import type { Words } from '../../words/words.js';

export const HELP_COMMAND = 'hotkey-help';
export const PALETTE_COMMAND = 'hotkey-palette';

/** Marks the help that `data-hotkey-help` has added to the page. */
export const DRAWN_BY_TWIN = 'data-drawn-hotkey-help';

/** `<hotkey-help>`, as its views know it. */
export interface Host extends ReactiveElement {
  inline: boolean;
  editable: boolean;
  hints: boolean;
  badges: boolean;
  keymap?: string;
  blocked?: string;
  layout?: string;
  platform?: Platform;
  storage?: string;
  words?: Partial<Words>;
  close(): void;
}

/** What the dialog can hold: help's panel, or the palette. */
export interface View {
  /** Settles once it shows all that it has been asked for. */
  readonly ready: Promise<void>;
  /** The dialog is about to open. */
  begin(): void;
  /** The dialog has closed. */
  end(): void;
  render(): TemplateResult;
}
