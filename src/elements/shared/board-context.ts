import { createContext } from '@lit/context';
import { releaseKey } from '../../dom/release.js';
import type { Layout, Level } from '../../layouts/layout.js';
import type { Name, Names } from '../../layouts/names.js';

/** What a board tells the caps inside it. */
export interface BoardKeys {
  readonly layout: Layout;
  readonly names: Names;
  readonly level: Level;
  /** What a key's cap shows at the level in force, and its name. */
  faceOf(code: string): Name & { legend: string; dir?: string };
  /** The capital that a pad's cap types now, in place of its own letter. */
  capitalOn(cap: Element): string | undefined;
}

export const boardContext = /* @__PURE__ */ createContext<BoardKeys, symbol>(/* @__PURE__ */ releaseKey('board'));
