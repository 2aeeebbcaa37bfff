import type { Chord, Modifier } from '../keys/chord.js';
import { isCharacter, keyFor } from '../keys/names.js';
import type { Platform } from '../keys/platform.js';
import { type Reading, readingsOf } from '../keys/readings.js';
import { spell } from '../keys/spell.js';
import { ALT, CTRL, META, MODIFIER_BITS, type Stroke } from '../keys/stroke.js';
import type { Engine } from './engine.js';

export interface RecordOptions {
  /** The most chords to take. Default: 4. With 1, it ends at the first chord and waits for no more. */
  steps?: number;
  /** Milliseconds of silence that end a sequence. Default: 1,000. */
  timeout?: number;
  /** Called after each step, with the keys so far. */
  onStep?: (keys: string) => void;
  signal?: AbortSignal;
}

/** The reading that a person would write down, and that holds on the most layouts. */
function bestReading(stroke: Stroke, platform: Platform): Reading | undefined {
  const [position, exact, ...others] = readingsOf(stroke, platform);
  const underCommand = stroke.modifiers & (CTRL | ALT | META);
  const standIn = others.find(
    ({ key }) => key !== stroke.key && (/^[a-z]$/.test(key) || (underCommand && /^\d$/.test(key))),
  );
  const implied = others.findLast(({ key, modifiers }) => key === stroke.key && modifiers !== stroke.modifiers);
  const isSpelt = ({ key }: Reading): boolean => key !== 'Dead' && keyFor(key) === key;
  // On macOS, Option with a key is meant as a chord, whatever it would type.
  const typed =
    platform === 'mac' && stroke.modifiers & ALT && isCharacter(stroke.key)
      ? others.findLast(({ modifiers }) => modifiers === stroke.modifiers)
      : implied;
  return [standIn, typed, exact, position].find((reading) => reading && isSpelt(reading));
}

/** The chord to bind for a stroke, if the grammar has a name for its key. */
export function chordOf(stroke: Stroke, platform: Platform): Chord | undefined {
  const reading = bestReading(stroke, platform);
  if (!reading) return undefined;
  const held = (Object.keys(MODIFIER_BITS) as Modifier[]).filter((name) => reading.modifiers & MODIFIER_BITS[name]);
  return { modifiers: Object.fromEntries(held.map((name) => [name, 'either'])), keys: [reading.key] };
}

export function recordOn(
  engine: Engine,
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

    const stopListening = engine.use({
      press(event: KeyboardEvent, stroke?: Stroke) {
        if (stroke!.modifierKey) return false;
        event.preventDefault?.();
        const chord = !event.repeat && chordOf(stroke!, engine.settings.platform);
        if (stroke!.key === 'Escape' && !stroke!.modifiers) cancel();
        else if (chord) {
          const keys = spell([[...chords, chord]]);
          clearTimeout(timer);
          if (chords.push(chord) < steps) timer = setTimeout(() => end(keys), timeout);
          else end(keys);
          onStep?.(keys);
        }
        return false;
      },
    });
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted) cancel();
  });
}
