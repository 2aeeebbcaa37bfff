import { undoAll } from '../../dom/listen.js';
import { keysElsewhere } from '../../features/commands/keys-elsewhere.js';
import { pageKeys } from '../../features/page/page-keys.js';
import type { KeyState, KeyWatcher } from '../../input/key-state.js';
import type { Platform } from '../../keys/platform.js';
import { request } from './context.js';
import { keysContext } from './keys-context.js';
import { platformAround } from './named-platform.js';

/** The controllers that asked before there was any listener to answer. */
const earlyControllers = new Set<KeysController>();
let isAwaitingListener = false;

const drawnFor = (platform: Platform, real: KeyState): KeyState => ({
  settings: { ...real.settings, platform },
  held: real.held,
  isLocked: (lock) => real.isLocked(lock),
  keysOf: (command) => keysElsewhere().keysOf?.(command, platform) ?? real.keysOf(command),
  progress: (steps, press) => real.progress(steps, press),
  subscribe: (watcher) => real.subscribe(watcher),
});

/** Follows the keys of the nearest listener, or else the page's, for as long as its host is connected. */
export class KeysController {
  /** The visitor's own keyboard. Whatever reads a press, types or fires goes by this. */
  real: KeyState = pageKeys();

  readonly #host: Element;
  readonly #watcher: KeyWatcher;
  #stop?: () => void;

  constructor(host: Element, watcher: KeyWatcher = {}) {
    this.#host = host;
    this.#watcher = watcher;
  }

  /** The same for what is drawn and said: with the `platform` of the host, or of an element around it. */
  get state(): KeyState {
    const platform = platformAround(this.#host);
    return platform ? drawnFor(platform, this.real) : this.real;
  }

  hostConnected(): void {
    this.#stop?.();
    pageKeys().listenAt(window, window);
    const scope = request(this.#host, keysContext);
    const { key, change } = this.#watcher;
    this.real = scope?.keys ?? pageKeys();
    const unsubscribe = this.real.subscribe({
      change,
      key(keyChange, press) {
        if (!keyChange.down || !scope || scope.hears(keyChange.event)) key?.(keyChange, press);
      },
    });
    this.#stop = undoAll([unsubscribe, pageKeys().otherPages.enter(this.#host)]);
    if (!customElements.get('hotkey-listener')) askAgainLater(this);
  }

  hostDisconnected(): void {
    earlyControllers.delete(this);
    this.#stop?.();
    this.#stop = undefined;
  }
}

function askAgainLater(controller: KeysController): void {
  earlyControllers.add(controller);
  if (isAwaitingListener) return;
  isAwaitingListener = true;
  void customElements.whenDefined('hotkey-listener').then(() => {
    for (const early of earlyControllers) early.hostConnected();
    earlyControllers.clear();
  });
}
