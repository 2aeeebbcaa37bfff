// Puts into words what became of a press.
import type { Refusal, PressResult } from '../../engine/engine.js';
import type { Note } from '../../engine/press-notes.js';

const WORDS: Record<Note[0], string> = {
  off: 'it is disabled',
  mode: 'the mode rules it out',
  condition: 'its condition is false',
  timeout: 'the sequence has timed out',
  detached: 'its element is detached',
  disabled: 'its element is disabled',
  inert: 'its element is inert',
  closed: 'its element is in a closed dialog',
  target: 'its target is missing',
  element: 'the focus is outside its element',
  field: 'the focus is outside its field',
  ignored: 'the focus is inside data-hotkey-ignore',
  modal: 'it is outside the open modal dialog',
  exclusive: 'it is outside an exclusive listener',
  layer: 'an open dialog or popover keeps Escape',
  control: 'the focused field or control keeps the key',
  fired: 'fires',
  passed: 'every binding has passed',
  waits: 'a sequence waits for its next key',
  cancels: 'Escape cancels the sequence',
  repeat: 'auto-repeat fires only on opt-in',
};

const REFUSALS: Record<Refusal, string> = {
  composing: 'an input method is composing',
  prevented: 'the page has prevented it',
  postponed: 'it is postponed',
  hook: 'a hook has taken it',
  paused: 'the engine is paused',
  filter: 'the filter has refused it',
};

function sentenceFor([what, binding]: Note): string {
  if (!binding) return WORDS[what];
  return what === 'fired' ? `"${binding.keys}" ${WORDS.fired}` : `"${binding.keys}" is passed over: ${WORDS[what]}`;
}

export function explain({ press: { notes = [] }, refusal }: PressResult): string[] {
  return refusal ? [REFUSALS[refusal]] : notes.map(sentenceFor);
}
