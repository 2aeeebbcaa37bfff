// `keyboard-elements/react`: types alone, for the tags in React's JSX.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {} from './index.js';
import type { Events, Settings, Tag } from './tag-types.js';

/** `inFields` gives `in-fields`. A server renders props as attributes, so only that spelling works everywhere. */
type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

type Props<Name extends Tag> = DetailedHTMLProps<
  HTMLAttributes<HTMLElementTagNameMap[Name]>,
  HTMLElementTagNameMap[Name]
> & {
  [Key in keyof Settings<Name> as Dashed<Key>]: Settings<Name>[Key];
} & { [Type in keyof Events as `on${Type}`]?: (event: Events[Type]) => void };

type Elements = { [Name in Tag]: Props<Name> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into React's own interface
    interface IntrinsicElements extends Elements {}
  }
}
