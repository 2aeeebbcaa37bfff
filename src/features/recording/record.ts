import type { Chord } from '../../keys/chord.js';
import { spell } from '../../keys/spell.js';
import type { Stroke } from '../../keys/stroke.js';
import type { Hotkeys } from '../scripting/hotkeys.js';
import { chordOf } from './chord-of.js';

export interface RecordOptions {
  /** The most chords to take. Default: 4. With 1, it ends at the first chord and waits for no more. */
  steps?: number;
  /** Milliseconds of silence that end a sequence. Default: 1,000. */
  timeout?: number;
  /** Called after each step, with the keys so far. */
  onStep?: (keys: string) => void;
  signal?: AbortSignal;
}

export function recordOn(
  hotkeys: Hotkeys,
  { steps = 4, timeout = 1000, onStep, signal }: RecordOptions,
): Promise<string | null> {
  return new Promise((resolve) => {
    const chords: Chord[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (keys: string | null): void => {
      stopListening();
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      resolve(keys);
    };
    const cancel = (): void => end(null);

    function addStep(chord: Chord): void {
      chords.push(chord);
      const keys = spell([chords]);
      clearTimeout(timer);
      if (chords.length < steps) timer = setTimeout(() => end(keys), timeout);
      else end(keys);
      onStep?.(keys);
    }

    function take(event: KeyboardEvent, stroke: Stroke): void {
      if (stroke.modifierKey) return;
      event.preventDefault?.();
      const chord = chordOf(stroke, hotkeys.engine.settings.platform);
      if (stroke.key === 'Escape' && !stroke.modifiers) cancel();
      else if (chord && !event.repeat) addStep(chord);
    }

    const stopListening = hotkeys.use({
      press(event: KeyboardEvent, stroke?: Stroke) {
        take(event, stroke!);
        return false;
      },
    });
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
  });
}
