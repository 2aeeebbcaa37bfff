import type { KeymapJson } from '../keymaps/format.js';

export interface HotkeyDetail {
  /** The declared keys that matched, as in the event's name: `ctrl+d`, `g_i`. */
  key: string;
  command: string | undefined;
  originalEvent: KeyboardEvent;
}

export interface HotkeyFireDetail extends HotkeyDetail {
  /** Each step, as `@github/hotkey` writes it: `Control+d`. */
  path: string[];
}

export interface HotkeyErrorDetail {
  message: string;
}

export interface KeymapChangeDetail {
  /** The keymap in force. */
  keymap: KeymapJson;
  /** The visitor's changes alone. */
  changes: KeymapJson;
}

declare global {
  interface GlobalEventHandlersEventMap {
    hotkey: CustomEvent<HotkeyDetail>;
    'hotkey-fire': CustomEvent<HotkeyFireDetail>;
    'hotkey-error': CustomEvent<HotkeyErrorDetail>;
    'keymap-change': CustomEvent<KeymapChangeDetail>;
    [shortcut: `${'keydown' | 'keyup' | 'hotkey'}:${string}`]: CustomEvent<HotkeyDetail>;
  }
}
