// The events that a shortcut dispatches on its element.
import type { Match } from '../hotkeys/binding.js';
import { type Press, afterRelease } from '../hotkeys/press.js';
import type { Sequence } from '../keys/chord.js';
import { dashedEventName, eventName } from '../keys/spell.js';

/** `detail` is merged into ours. The three flags are true unless you say otherwise. */
export type HotkeyEventOptions = CustomEventInit<object>;

/** A step as @github/hotkey writes it in `hotkey-fire`. */
function githubName({ event: { ctrlKey, altKey, metaKey, shiftKey, key } }: Press): string {
  const keyName = key === ' ' ? 'Space' : key === '+' ? 'Plus' : key;
  const names = [ctrlKey && 'Control', altKey && 'Alt', metaKey && 'Meta', shiftKey && 'Shift', keyName];
  return [...new Set(names)].filter(Boolean).join('+');
}

const knownNames = new WeakMap<Sequence, string[]>();

/** The canonical name, then the dashed one if it differs. A command with no keys has neither. */
function namesOf(steps: Sequence): string[] {
  if (!knownNames.has(steps))
    knownNames.set(steps, steps.length ? [...new Set([eventName(steps), dashedEventName(steps)])] : []);
  return knownNames.get(steps)!;
}

/** Dispatches a shortcut's events, and its `keyup:` ones when the key is let go. Returns false if one is cancelled. */
export function announce(
  target: EventTarget,
  event: KeyboardEvent,
  match: Match,
  options?: HotkeyEventOptions,
): boolean {
  const { declared, command, presses } = match;
  const names = namesOf(declared);
  const [key = ''] = names;
  const { bubbles = true, composed = true, cancelable = true } = options ?? {};
  const send = (type: string, originalEvent: KeyboardEvent, path?: string[]): boolean => {
    const detail = Object.assign({ key, command, originalEvent }, path && { path }, options?.detail);
    return target.dispatchEvent(new CustomEvent(type, { bubbles: bubbles && !path, composed, cancelable, detail }));
  };

  const types = [...names.map((name) => `keydown:${name}`), 'hotkey', ...(command ? [`hotkey:${command}`] : [])];
  const verdicts = types.map((type) => send(type, event));
  verdicts.push(send('hotkey-fire', event, presses.map(githubName)));

  const press = presses.at(-1);
  const sendKeyUps = (release: KeyboardEvent): void => names.forEach((name) => send(`keyup:${name}`, release));
  if (!press) sendKeyUps(event);
  else if (!press.isRepeat) afterRelease(press, sendKeyUps);
  return verdicts.every(Boolean);
}
