// The keys that work a select, a radio button, a slider or a number. Few boards get there, so the work is a download.
import { matches } from '../dom/unshadowed.js';
import { messageOf, warn } from '../keys/error.js';
import { hasFocus } from './borrow-focus.js';
import { type TypedKey, isChord } from './key-event.js';
import { CARET_KEYS } from './key-kinds.js';
import { MethodDownload } from './method-download.js';
import { OnDemand } from './on-demand.js';

export const controls = new OnDemand(() => import('./controls/controls.js'));

const STEPPING_KEYS = [...CARET_KEYS, 'PageUp', 'PageDown'];

export function worksControl(target: Element, typed: TypedKey): boolean {
  if (isChord(typed)) return false;
  if (matches(target, 'input[type=number]')) return typed.key === 'ArrowUp' || typed.key === 'ArrowDown';
  return STEPPING_KEYS.includes(typed.key) && matches(target, 'select,input:is([type=radio],[type=range])');
}

/** What a key has to wait for, if it is the first to work a control. */
export function controlsDownloadFor(target: Element, typed: TypedKey): MethodDownload | undefined {
  return !controls.value && worksControl(target, typed) ? new MethodDownload(controls.load()) : undefined;
}

/** A board has its keys wait for the download. It is still missing if an earlier key has only now led to the control. */
export function workControl(control: HTMLElement, typed: TypedKey): void {
  function workLate(): void {
    if (hasFocus(control)) workControl(control, typed);
  }

  if (controls.value) controls.value.work(control, typed);
  else controls.load().then(workLate, (error) => warn(messageOf(error)));
}
