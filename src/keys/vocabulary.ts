// The words for the keys of a desktop or laptop keyboard. The others, and glyphs, are in `rare-vocabulary.ts`.
// They are strings, not arrays, so that `literal.ts` can read them as types too.

/** `KeyboardEvent.key` names, less the modifiers and the F-keys. */
export const KEY_NAMES = `Space Enter Tab Escape Backspace Delete Insert ArrowDown ArrowLeft ArrowRight ArrowUp End Home
PageDown PageUp CapsLock NumLock ScrollLock ContextMenu Pause PrintScreen Dead`;

/** Other names for keys: short ones, and those that old browsers report. */
export const KEY_ALIASES = `esc:Escape return:Enter spacebar:Space del:Delete ins:Insert up:ArrowUp down:ArrowDown
left:ArrowLeft right:ArrowRight pgup:PageUp pgdn:PageDown scroll:ScrollLock apps:ContextMenu
menu:ContextMenu`;

/** Words for the punctuation that shortcuts often have, and what old browsers report for the number pad's. */
export const COMMON_PUNCTUATION_WORDS = `plus:+ minus:- equal:= comma:, period:. slash:/ question:? add:+ subtract:-
multiply:* divide:/ decimal:.`;

export const MODIFIER_WORDS = `mod:mod ctrl:ctrl control:ctrl alt:alt option:alt opt:alt altgr:altgr altgraph:altgr
shift:shift meta:meta cmd:meta command:meta win:meta super:meta os:meta`;
