import type { KeymapJson } from '../keymaps/format.js';
import type { Catalogue } from './contract.js';
import type { Edits } from './edit.js';

/** The commands that help or a board is about: the page's, or those of another program. */
export interface Subject {
  readonly catalogue: Catalogue;
  readonly edits: Edits;
  /** They can be run, and changes to them are stored. */
  readonly isOfPage: boolean;
  /** What an export holds. */
  exported(): KeymapJson;
}
