import { ContextConsumer, ContextRoot } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { KeyChange } from '../../hotkeys/hooks.js';
import type { Hotkeys } from '../../page/hotkeys.js';
import { oncePerPage } from '../../page/shared.js';
import { type Scope, rootScope, scopeContext } from './scope.js';

export type { KeyChange };

export interface ScopeWatcher {
  /** A key has gone down or up. Never called for a password field. */
  onKey?(change: KeyChange): void;
  /** The bindings, the modes, the keymap or the pending sequence have changed. */
  onChange?(): void;
}

/** Follows the nearest listener's scope, or the page's, for as long as its host is connected. */
export class ScopeController implements ReactiveController {
  readonly #watcher: ScopeWatcher;
  #scope: Scope = rootScope;
  #stop?: () => void;

  constructor(host: ReactiveControllerHost & HTMLElement, watcher: ScopeWatcher = {}) {
    this.#watcher = watcher;
    host.addController(this);
    new ContextConsumer(host, { context: scopeContext, subscribe: true, callback: (scope) => (this.#scope = scope) });
  }

  get hotkeys(): Hotkeys {
    return this.#scope.hotkeys;
  }

  hostConnected(): void {
    // Keeps a request that no listener has answered, for one that is defined later.
    if (!customElements.get('hotkey-listener')) {
      oncePerPage('context-root', () => (new ContextRoot().attach(document.documentElement), true));
    }
    const watcher = this.#watcher;
    this.#stop = this.hotkeys.use({
      key: watcher.onKey && ((change) => (!change.down || this.#scope.hears(change.event)) && watcher.onKey!(change)),
      change: watcher.onChange && (() => watcher.onChange!()),
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#scope = rootScope;
  }
}
