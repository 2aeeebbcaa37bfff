export type { BindOptions } from '../engine/bind-options.js';
export type { Binding, BindingControls, Handler, Match } from '../engine/binding.js';
export type { Conflict } from '../features/conflicts/conflicts.js';
export { handle } from '../features/scripting/handle.js';
export type { Attempt, Hooks } from '../features/scripting/hooks.js';
export type { KeyChange } from '../input/key-state.js';
export type { Keymap } from '../features/keymaps/keymap.js';
export type { KeymapJson } from '../features/keymaps/format.js';
export type { Macro } from '../features/recording/macro.js';
export type { Modes } from '../engine/modes.js';
export type { Shortcut } from '../features/scripting/shortcut.js';
export type { Chord, Keys, Sequence } from '../keys/chord.js';
export { HotkeyError } from '../keys/error.js';
export { format, sameKeys } from '../keys/format.js';
export { isHotkey } from '../keys/is-hotkey.js';
export { parse } from '../keys/parse.js';
export type { Platform } from '../keys/platform.js';
export type { KeyEventLike } from '../keys/stroke.js';
export type {
  HotkeyDetail,
  HotkeyErrorDetail,
  HotkeyFireDetail,
  KeymapChangeDetail,
} from '../features/markup/event-types.js';
export { playMacro, record, recordMacro, stickyModifiers } from '../features/recording/on-page.js';
export { type Hotkeys, type HotkeysOptions, createHotkeys } from '../features/scripting/hotkeys.js';
export { register } from '../features/scripting/register.js';
export { hotkeys } from '../features/scripting/page-hotkeys.js';
