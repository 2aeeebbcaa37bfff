import { SHIFT, type Stroke } from '../keys/stroke.js';

/** What the real keyboard's keys have given, to tell its layout by. Each is kept once, so they spell no text. */
export class RealKeys {
  /** Oldest first. */
  readonly strokes = new Map<string, Stroke>();

  /** Returns whether the key tells anything. Never call it for a password field. */
  note(event: KeyboardEvent, stroke: Stroke): boolean {
    const { code, key, eventKey, modifiers, isText, composing } = stroke;
    if (!event.isTrusted || composing || modifiers & ~SHIFT || !(isText || key === 'Dead')) return false;
    // On Windows, Caps Lock shifts some layouts' digits and signs too.
    if (key === eventKey && event.getModifierState('CapsLock')) return false;
    const id = code + eventKey + modifiers;
    this.strokes.delete(id);
    this.strokes.set(id, stroke);
    return true;
  }
}
