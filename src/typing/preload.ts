// The parts of typing that `auto.js` downloads when they are needed. Every other way to load us has them at once.
import { revealing } from './caret-in-view.js';
import * as composition from './composition.js';
import { controls } from './control-keys.js';
import * as controlWork from './controls/controls.js';
import { composing } from './key-player.js';
import * as reveal from './reveal.js';

export function preloadTyping(): void {
  composing.value = composition;
  controls.value = controlWork;
  revealing.value = reveal;
}
