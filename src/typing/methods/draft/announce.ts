import { followFocus } from '../../../dom/field.js';
import { listen } from '../../../dom/listen.js';
import type { TypedKey } from '../../key-event.js';
import type { TypingTools } from './tools.js';

/** Some pages submit or close as Enter or Escape comes up, so `release` is called in place of the real keyup. */
function replaceRelease(view: Window, code: string, release: () => void): void {
  function onKey(event: KeyboardEvent): void {
    if (event.code !== code || event.repeat) return;
    stop();
    if (event.type !== 'keyup') return;
    event.stopPropagation();
    release();
  }

  const stop = listen(view, 'keydown keyup', onKey, true);
}

/** Sends a key's events as for a system's input method: named `Process`, so that pages and shortcuts leave it alone. */
export function announceKey({ sendKey }: TypingTools, field: HTMLElement, key: TypedKey, act: () => void): void {
  const heard = { ...key, key: 'Process' };
  const receiver = followFocus(field);
  const release = (): boolean => sendKey(receiver(), 'keyup', heard);
  const isAllowed = sendKey(field, 'keydown', heard);
  if (isAllowed) act();
  if (!key.origin) release();
  else if (!key.text && !key.repeat) replaceRelease(field.ownerDocument.defaultView!, key.code, release);
}
