import { pageEngine } from '../page/page-engine.js';
import { type Keymaps, keymaps } from './keymaps.js';

export const pageKeymaps = (): Keymaps => pageEngine().feature(keymaps);
