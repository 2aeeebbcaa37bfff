import { HotkeyError, messageOf } from '../../keys/error.js';
import { resolveTag } from '../../layouts/language.js';
import type { LayoutSource } from '../../layouts/load.js';

/** What the console adds to the message of a layout that has failed: for a download, the ways out. */
export function adviceOn(error: unknown, source: LayoutSource): string {
  const failure = error instanceof HotkeyError ? error.cause : error;
  if (!failure || typeof source !== 'string') return '';
  const reason = failure === error ? '' : ` ${messageOf(failure)}`;
  const name = source.includes('+') ? source : resolveTag(source);
  return name ? `${reason} Or load, import or pin layouts/${name}.js, which needs no download.` : reason;
}
