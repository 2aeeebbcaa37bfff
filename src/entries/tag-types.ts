// What the types for frameworks share. All of it is read from the elements' classes, so it follows them.
import type { LitElement } from 'lit';

export type Tag = Extract<keyof HTMLElementTagNameMap, `${'key' | 'hotkey'}-${string}`>;

type Members<Name extends Tag> = Omit<HTMLElementTagNameMap[Name], keyof LitElement | 'ready'>;

/** A template may write a number as text. */
type InTemplate<Value> = Value extends number ? Value | `${number}` : Value;

/** The properties of a tag that a template may set. */
export type Settings<Name extends Tag> = {
  [Key in keyof Members<Name> as Members<Name>[Key] extends () => unknown ? never : Key]?: InTemplate<
    Members<Name>[Key]
  >;
};

/** Our events that have a fixed name. They bubble, so any of the tags may hear them. */
export type Events = Pick<
  GlobalEventHandlersEventMap,
  Extract<
    keyof GlobalEventHandlersEventMap,
    'hotkey' | `${'hotkey' | 'key' | 'keymap' | 'layout' | 'lesson'}-${string}`
  >
>;
