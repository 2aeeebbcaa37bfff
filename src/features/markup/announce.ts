// The events that a shortcut dispatches on its element.
import type { BindOptions } from '../../engine/bind-options.js';
import type { Match } from '../../engine/binding.js';
import { type Press, afterRelease } from '../../input/press.js';
import { warnOfStrayComma } from '../../keys/stray-comma.js';
import type { Keys, Sequence } from '../../keys/chord.js';
import { dashedEventName, eventName, spell } from '../../keys/spell.js';
import { ancestorsOf, isElement } from '../../dom/tree.js';

/** `detail` is merged into ours. The three flags are true unless you say otherwise. */
export type HotkeyEventOptions = CustomEventInit<object>;

const GITHUB_KEY_NAMES: Partial<Record<string, string>> = { ' ': 'Space', '+': 'Plus' };

/** A step as @github/hotkey writes it in `hotkey-fire`. */
function githubName({ event, stroke: { eventKey: key } }: Press): string {
  const { ctrlKey, altKey, metaKey, shiftKey } = event;
  const keyName = GITHUB_KEY_NAMES[key] ?? key;
  const names = [ctrlKey && 'Control', altKey && 'Alt', metaKey && 'Meta', shiftKey && 'Shift', keyName];
  // A modifier's own key is named once.
  return names.filter((name, index) => name && names.indexOf(name) === index).join('+');
}

const knownNames = new WeakMap<Sequence, string[]>();

/** The canonical name, then the dashed one if it differs. A command with no keys has neither. */
function namesOf(steps: Sequence): string[] {
  let names = knownNames.get(steps);
  if (!names) {
    names = steps.length ? [...new Set([eventName(steps), dashedEventName(steps)])] : [];
    knownNames.set(steps, names);
  }
  return names;
}

declare module '../../input/press.js' {
  interface Press {
    /** The shortcuts whose `keyup:` events are due when it is let go. */
    endsDue?: Set<string>;
  }
}

/** However often a held shortcut repeats, it ends once. */
function onceAfterRelease(press: Press, shortcut: string, action: (event: KeyboardEvent) => void): void {
  const hold = press.first ?? press;
  hold.endsDue ??= new Set();
  const due = hold.endsDue;
  if (due.has(shortcut)) return;
  due.add(shortcut);
  afterRelease(press, (event) => {
    due.delete(shortcut);
    action(event);
  });
}

/** Dispatches a shortcut's events, and its `keyup:` ones when the key is let go. Returns false if one is cancelled. */
export function announce(
  target: EventTarget,
  event: KeyboardEvent,
  match: Match,
  options?: HotkeyEventOptions,
): boolean {
  const { binding, declared, command, presses } = match;
  const names = namesOf(declared);
  const [key = ''] = names;
  const { bubbles = true, composed = true, cancelable = true } = options ?? {};
  const around = bubbles && composed && isElement(target) ? ancestorsOf(target) : [];
  const send = (to: EventTarget, type: string, originalEvent: KeyboardEvent, path?: string[]): boolean => {
    const detail = Object.assign({ key, command, originalEvent }, path && { path }, options?.detail);
    return to.dispatchEvent(new CustomEvent(type, { bubbles: bubbles && !path, composed, cancelable, detail }));
  };
  const sendKeyUps = (release: KeyboardEvent): void => {
    // If the element has left the page meanwhile, what was around it still has to hear the end.
    const remaining = around.find(({ isConnected }) => isConnected) ?? target;
    for (const to of remaining === target ? [target] : [target, remaining]) {
      for (const name of names) send(to, `keyup:${name}`, release);
    }
  };

  const verdicts = names.map((name) => send(target, `keydown:${name}`, event));
  verdicts.push(send(target, 'hotkey', event));
  if (command) verdicts.push(send(target, `hotkey:${command}`, event));
  verdicts.push(send(target, 'hotkey-fire', event, presses.map(githubName)));

  const press = presses.at(-1);
  if (press) onceAfterRelease(press, `${binding.order} ${key}`, sendKeyUps);
  else sendKeyUps(event);
  return verdicts.every(Boolean);
}

/** Each alternative has events of its own, so each is a shortcut of its own, unless they share a command. */
export function announcedApart(keys: Keys, alternatives: Sequence[], options: BindOptions): Keys[] {
  const { command, site } = options;
  if (command) return [keys];
  warnOfStrayComma(keys, alternatives, site?.owner);
  return alternatives.map((steps) => spell([steps]));
}
