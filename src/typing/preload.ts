// The parts of typing that `auto.js` downloads when a key needs them. Every other way to load us has them at once.
import { byHand } from './caret.js';
import { revealing } from './caret-in-view.js';
import * as composition from './composition.js';
import { contextEditing } from './edit.js';
import * as editInContext from './edit-in-context.js';
import * as findField from './find-field.js';
import { composing } from './key-player.js';
import { fieldSearch } from './receiver.js';
import * as reveal from './reveal.js';
import * as textCaret from './text-caret.js';

export function preloadTyping(): void {
  byHand.value = textCaret;
  composing.value = composition;
  contextEditing.value = editInContext;
  fieldSearch.value = findField;
  revealing.value = reveal;
}
