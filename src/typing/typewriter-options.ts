// What a typewriter is told: as it is made, with each press, and by whoever draws candidates.
import type { KeyState } from '../input/key-state.js';
import type { Layout } from '../layouts/layout.js';
import type { Draft } from './methods/draft/draft.js';

export interface TypewriterOptions {
  /** The real keyboard, for its platform and its locks. */
  keys: () => Pick<KeyState, 'settings' | 'isLocked'>;
  /** The element that draws it, if any. */
  board?: Element;
  /** The element to focus and type into, or a wrapper or frame around it. With none, keys go to the focus. */
  field?: () => Element | null | undefined;
  /**
   * Asked before each press of anything but a modifier or lock, and never for a password field. `text` is empty if
   * the press types none. Returning false drops the press.
   */
  allows?: (press: { code: string; text: string }) => boolean;
  /** Called when `level`, `modifiersDown`, `accent`, `script` or a legend may have changed. */
  onChange?: () => void;
  /** What the keys of a layout wait for, besides its input method. It is asked once the layout is set. */
  alsoAwaits?: (layout: Layout) => Promise<void> | undefined;
  /** Whether Shift stands in for Caps Lock, as on a phone: a double tap locks capitals, and one more ends that. */
  locksWithShift?: () => boolean;
}

export interface PressOptions {
  /** Typed in place of the key's own text: a long-press variant, or a symbol of a phone's page. */
  text?: string;
  /** No input method acts on the text. */
  isVerbatim?: boolean;
  /** The key is being held. It keeps the modifiers of the press before. */
  repeat?: boolean;
}

export interface CandidateBar {
  readonly draft: Draft;
  /** Told of a real modifier that goes down in a field whose keys are remapped. */
  onRealModifier(event: KeyboardEvent): void;
}
