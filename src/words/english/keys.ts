/** What joins the keys of a shortcut when it is read out. */
export const SHORTCUT_WORDS = { plus: ' plus ', andThen: ', then ', or: ', or ' };

/** By `KeyboardEvent.key`. `Letters` and `Symbols` turn a phone's pages. */
type NamedKey =
  | `Arrow${'Up' | 'Down' | 'Left' | 'Right'}`
  | `${'Caps' | 'Num' | 'Scroll'}Lock`
  | `Page${'Up' | 'Down'}`
  | 'Backspace'
  | 'ContextMenu'
  | 'Control'
  | 'Delete'
  | 'End'
  | 'Enter'
  | 'Escape'
  | 'Home'
  | 'Insert'
  | 'Letters'
  | 'Pause'
  | 'PrintScreen'
  | 'Shift'
  | 'Space'
  | 'Symbols'
  | 'Tab';

/**
 * How keys are read out. `leftKey` and `rightKey` put a side to a `{name}`. English needs none of these: its names are
 * the keys' own, spelt out.
 */
export type KeyNames = Record<NamedKey | 'leftKey' | 'rightKey', string>;
