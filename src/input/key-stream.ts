import type { Sequence } from '../keys/chord.js';
import { guarded } from '../keys/error.js';
import { targetOf } from '../keys/event-target.js';
import type { Platform } from '../keys/platform.js';
import { type Reading, readingOfTap, readingsOf } from '../keys/readings.js';
import { ALT, CTRL, type KeyByNumber, type KeyEventLike, META, type Stroke, readStroke } from '../keys/stroke.js';
import { HeldKeys } from './held-keys.js';
import type { HeldKey, KeyState, KeyWatcher } from './key-state.js';
import { type Lock, Locks } from './locks.js';
import type { Press } from './press.js';
import { type Settings, defaultSettings } from './settings.js';
import type { Interruption } from './unsent-event.js';

/** The engine, as its stream knows it. A stream that only lights caps has none. */
export interface Shortcuts extends Pick<KeyState, 'keysOf' | 'progress'> {
  /** Fires what a press means. Returns whether anything took it. */
  resolve(press: Press | undefined): boolean;
  /** Drops the pending sequence. */
  cancel(): void;
}

/** Keys that can come as a key-up alone: PrintScreen on Windows, and Caps Lock on macOS as it turns off. */
const hasNoKeyDown = (key: string, { platform }: Settings): boolean =>
  key === 'PrintScreen' || (key === 'CapsLock' && platform === 'mac');

function isSecretText({ isSecret, stroke: { isText, key, modifiers } }: Press): boolean {
  const isChord = modifiers & (CTRL | META) && !(modifiers & ALT);
  return isSecret && !isChord && (isText || key === 'Space' || key === 'Dead');
}

/** All that `readingsOf` goes by, but for the code. */
const readsAlike = (a: Stroke, b: Stroke): boolean =>
  a.key === b.key && a.keyCode === b.keyCode && a.modifiers === b.modifiers && a.isShiftLifted === b.isShiftLifted;

function tapOf({ stroke, target, isSecret, isRepeat }: Press, event: KeyboardEvent): Press {
  const readings = [readingOfTap(stroke)];
  return { event, stroke, readings, target, isSecret, isRepeat, isTap: true, first: undefined, onRelease: undefined };
}

/** The one door for key events. It reads each once, keeps the held keys and locks, and tells those who watch. */
export class KeyStream implements KeyState {
  readonly settings = defaultSettings();
  readonly heldKeys = new HeldKeys((press, isDown, event) => this.#announce(press, isDown, event));
  shortcuts?: Shortcuts;
  keyByNumber?: KeyByNumber;

  protected targetOf: (event: KeyEventLike) => unknown = targetOf;
  /** With no page, nothing is known to be a password field. */
  protected isSecret: (target: unknown) => boolean = () => false;

  readonly #locks = new Locks();
  /** The last keydown, until someone asks what it says of the locks. */
  #unreadKeyDown?: KeyboardEvent;
  readonly #watchers = new Set<KeyWatcher>();
  /** By code. A key is nearly always pressed as it was the last time. */
  readonly #lastRead = new Map<string, { stroke: Stroke; platform: Platform; readings: Reading[] }>();

  get held(): HeldKey[] {
    return this.heldKeys.keys;
  }

  isLocked(lock: Lock): boolean {
    this.#catchUpOnLocks();
    return this.#locks.isOn(lock);
  }

  keysOf(command: string): Sequence[] | undefined {
    return this.shortcuts?.keysOf(command);
  }

  progress(steps: Sequence, press: Press): number | undefined {
    return this.shortcuts?.progress(steps, press);
  }

  subscribe(watcher: KeyWatcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** Tells the watchers that what the keys mean has changed. */
  changed(): void {
    for (const watcher of this.#watchers) guarded(() => watcher.change?.());
  }

  /** Notes that a key is down. Returns the press to resolve, unless it is not ours to look at. */
  keyDown(event: KeyboardEvent): Press | undefined {
    const stroke = this.read(event);
    if (!stroke.key) return undefined;
    const target = this.targetOf(event);
    const isRepeat = !!event.repeat;
    const press: Press = {
      event,
      stroke,
      readings: this.readingsOf(stroke),
      target,
      isSecret: this.isSecret(target),
      isRepeat,
      isTap: false,
      first: isRepeat ? this.heldKeys.find(stroke) : undefined,
      onRelease: undefined,
    };
    if (isSecretText(press)) {
      this.interruptTap();
      return undefined;
    }

    this.#noteLocks(event, stroke, true);
    this.heldKeys.down(press, this.settings.platform);
    return press;
  }

  keyUp(event: KeyboardEvent): void {
    const { heldKeys } = this;
    if (heldKeys.endsLoneKey(event)) return heldKeys.releaseLoneKey(event);
    const stroke = this.read(event);
    if (!stroke.key && !stroke.code) return;
    const held = heldKeys.find(stroke);
    if (!held && hasNoKeyDown(stroke.key, this.settings)) {
      const press = this.keyDown(event);
      this.shortcuts?.resolve(press);
    }
    this.#noteLocks(event, stroke, false);

    const modifier = heldKeys.takeTap(held);
    if (modifier && !modifier.isSecret) this.shortcuts?.resolve(tapOf(modifier, event));
    heldKeys.up(stroke, event);
  }

  /** Something else has happened while a modifier is down, so it is not a tap. */
  interruptTap(): void {
    this.heldKeys.cancelTap();
  }

  /** Key-ups will not arrive from now on. */
  releaseAll(cause: Interruption): void {
    this.shortcuts?.cancel();
    this.heldKeys.releaseAll(cause);
  }

  read(event: KeyEventLike): Stroke {
    const isAltGrHidden = this.heldKeys.hidesAltGr(event as KeyboardEvent);
    return readStroke(event, this.settings.platform, isAltGrHidden, this.keyByNumber);
  }

  readingsOf(stroke: Stroke): Reading[] {
    const { platform } = this.settings;
    const last = this.#lastRead.get(stroke.code);
    if (last?.platform === platform && readsAlike(last.stroke, stroke)) return last.readings;
    const readings = readingsOf(stroke, platform);
    this.#lastRead.set(stroke.code, { stroke, platform, readings });
    return readings;
  }

  /** Asking an event about the locks is slow, and few pages care. Only a lock key's own events can't wait. */
  #noteLocks(event: KeyboardEvent, { key }: Stroke, isDown: boolean): void {
    if (key.endsWith('Lock')) {
      this.#catchUpOnLocks();
      this.#locks.read(event, key, isDown, this.settings.platform);
    } else if (isDown && 'getModifierState' in event) {
      this.#unreadKeyDown = event;
    }
  }

  #catchUpOnLocks(): void {
    if (this.#unreadKeyDown) this.#locks.read(this.#unreadKeyDown, '', true, this.settings.platform);
    this.#unreadKeyDown = undefined;
  }

  #announce(press: Press, down: boolean, event: KeyboardEvent): void {
    if (!this.#watchers.size || press.isSecret) return;
    const { code, eventKey: key } = press.stroke;
    const change = { code, key, down, repeat: down && press.isRepeat, event };
    for (const watcher of this.#watchers) guarded(() => watcher.key?.(change, press));
  }
}
