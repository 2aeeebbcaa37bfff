// What the parts of a board know of each other.
import type { CSSResult, LitElement, TemplateResult } from 'lit';
import type { KeyChange } from '../../input/key-state.js';
import type { KeyLegends } from '../../keys/legends.js';
import type { Platform } from '../../keys/platform.js';
import type { Arrangement, Cap, Size } from '../../layouts/geometry.js';
import type { Layout, Shape } from '../../layouts/layout.js';
import type { LayoutSource } from '../../layouts/load.js';
import type { Modifiers } from '../../typing/key-event.js';
import type { Typewriter } from '../../typing/typewriter.js';
import type { KeyCap } from '../key-cap/key-cap.js';
import type { BoardKeys } from '../shared/board-context.js';
import type { KeysController } from '../shared/keys-controller.js';
import type { Wording } from '../shared/wording.js';

/** A `<key-board>`, as its parts see it. The element describes each attribute. */
export interface BoardElement extends LitElement {
  layout?: LayoutSource;
  layouts?: string;
  shape?: Shape;
  size?: Size | 'auto';
  theme?: string;
  for?: string;
  characters?: string | null;
  readonly: boolean;
  noRepeat: boolean;
  remap: boolean;
  latin: boolean;
  highlight?: string;
  columns?: number;
  speak: boolean;
  sounds?: string;
  lesson?: string;
  hotkeys: boolean;
  editable: boolean;
}

/** A cap's place on the board, and the element that shows it. */
export interface BoardCap extends Cap {
  element: KeyCap;
  /** It is the page's own element, in a custom pad. */
  isOfPad?: boolean;
}

/** What is known of a board before any of its controllers is made. */
export interface Hosted {
  readonly host: BoardElement;
  /** Whether it is a bar of `characters`. */
  readonly isCharacterBar: boolean;
}

/** What a pointer or the focus needs in order to press caps. */
export interface Pressable extends Hosted {
  /** Presses keys, and knows which modifier caps are down. */
  readonly typewriter: Typewriter;
  /** Replaced whenever the board is drawn anew. */
  readonly caps: readonly BoardCap[];
  /** The cap that an event came from, unless the board only shows. */
  capAt(event: Event): BoardCap | undefined;
  /** Presses a cap, as a click on it does. */
  press(cap: BoardCap, repeat?: boolean): void;
  /** Tells that a cap has been held long enough to repeat. Returns true if a feature has taken the press over. */
  hold(cap: BoardCap): boolean;
}

/** What is known of the visitor's own layout. */
export interface KnownSystem {
  readonly layout?: Layout;
  readonly settled: Promise<void>;
}

/** The layouts that the page offers, and the one that has loaded. */
export interface BoardLayouts {
  readonly choices: string[];
  readonly source?: LayoutSource;
  /** The layout that is being downloaded, or whose input method is. */
  readonly coming?: LayoutSource;
  readonly followsSystem: boolean;
  /** The feature for `system` calls it. */
  followSystem(system: KnownSystem): void;
}

/** A feature's handle on its board. */
export interface BoardHandle extends Pressable, BoardKeys {
  /** The keys, as the nearest listener provides them. */
  readonly keys: KeysController;
  /** The platform that is drawn, which may not be the visitor's. */
  readonly platform: Platform;
  readonly wording: Wording;
  /** What the named keys have printed on them. */
  readonly legends: KeyLegends;
  readonly layouts: BoardLayouts;
  /** The size that is drawn, which `auto` leaves to the board. */
  readonly size: Size;
  /** Whether the page has given the board caps of its own. */
  readonly hasPad: boolean;
  /** The cap that the focus comes to. */
  readonly currentCap?: BoardCap;
  /** Where the next key would go. Only a phone and a board with an input method look into a wrapper for its field. */
  readonly field?: Element;
  /** The modifiers and locks in force, whether clicked or held on the real keyboard. */
  readonly level: Modifiers;
  capsWithCode(code: string): BoardCap[];
  /** Writes a few words on a cap, as its `note` part. With no text, removes them. */
  note(cap: BoardCap, text?: string): void;
  /** Takes the focus from the caps back to their field. Returns false if they have none. */
  returnFocus(): boolean;
  /** Has the next update draw the caps anew. */
  invalidate(): void;
}

/** What a feature draws beside the caps. */
export interface Panels {
  /** Drawn above the case. */
  render?(): TemplateResult;
  /** Drawn in the toolbar. */
  renderTools?(): TemplateResult;
  /** Drawn between the toolbar and the caps. */
  renderBar?(): TemplateResult;
}

/** An ability that not every board needs, and that loads on demand. It lives while it is wanted and the board is connected. */
export interface Feature extends Panels {
  /** Added to the board's shadow root. */
  styles?: CSSResult;
  /** The caps to show in place of the layout's usual ones. */
  arrange?(layout: Layout): Arrangement | undefined;
  /** What a cap says for now, in place of its own legend. */
  relabel?(cap: Cap): string | undefined;
  /** The caps, their level, an attribute or the page's shortcuts have changed. */
  update?(): void;
  /** The board's `field`, or what that asks of a keyboard, may have changed. */
  expect?(field: Element): void;
  /** A key has gone down or up, on the real keyboard or on a board. Those of a password field are never told. */
  key?(change: KeyChange): void;
  /** A cap is being pressed. Returning true takes the press over. */
  press?(cap: BoardCap): boolean;
  /** A cap has been held long enough to repeat. Returning true takes the press over. */
  hold?(cap: BoardCap): boolean;
  /** Settles once what the feature downloads for itself has come, or has failed to. */
  readonly ready?: Promise<void>;
  stop?(): void;
}

export interface FeatureModule {
  start(board: BoardHandle): Feature;
}
