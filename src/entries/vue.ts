// `keyboard-elements/vue`: types alone, for the tags in Vue's templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { HotkeyDetail } from './index.js';
import type { Events, Settings, Tag } from './tag-types.js';

/** `layout-change` gives `LayoutChange`, as Vue's checker spells it. */
type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

type Listeners = { [Type in keyof Events as `on${Pascal<Type>}`]?: (event: Events[Type]) => void } & {
  [shortcut: `on${'Keydown' | 'Keyup' | 'Hotkey'}:${string}`]: (event: CustomEvent<HotkeyDetail>) => void;
};

/** Vue's checker reads a component's props from `$props`. */
type Elements = {
  [Name in Tag]: new () => HTMLElementTagNameMap[Name] & {
    $props: Settings<Name> & Listeners & HTMLAttributes & PublicProps;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into Vue's own interface
  interface GlobalComponents extends Elements {}
}
