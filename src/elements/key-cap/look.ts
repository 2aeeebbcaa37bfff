/** One way to show a cap. It lives while the cap is on the page, and has its shadow root to itself. */
export interface Look {
  /** Shows the cap as it is now. */
  draw(): void | Promise<void>;
  stop(): void;
}

/** What a look knows of its cap. */
export interface Cap extends HTMLElement {
  code: string | undefined;
  keys: string | undefined;
  command: string | undefined;
  pressed: boolean;
  requestUpdate(): void;
}

export type LookClass = new (cap: Cap, root: ShadowRoot) => Look;
