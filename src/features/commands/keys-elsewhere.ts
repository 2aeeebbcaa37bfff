import { oncePerPage } from '../../dom/release.js';
import type { Sequence } from '../../keys/chord.js';
import type { Platform } from '../../keys/platform.js';

interface KeysElsewhere {
  /** A command's keys on some platform. Missing until keymaps have loaded, which alone can make them differ. */
  keysOf?(command: string, platform: Platform): Sequence[] | undefined;
}

/** Where a cap asks, so that a page with only caps downloads no engine. */
export const keysElsewhere = (): KeysElsewhere => oncePerPage('keys-elsewhere', () => ({}));
