import type { KeyEventLike, Stroke } from '../keys/stroke.js';
import type { Binding, Match } from './binding.js';

/** A key going down or up. For a key-up that was lost, `event` is the one that gave it away. */
export interface KeyChange {
  code: string;
  key: string;
  down: boolean;
  repeat: boolean;
  event: KeyboardEvent;
}

/** What became of one press. */
export interface Attempt {
  event: KeyboardEvent;
  /** The binding that took the press. */
  binding?: Binding;
  /** In words: what happened, and why each binding for these keys that did not fire was passed over. */
  notes: string[];
}

/** Ways into the engine. None of them sees text that is typed into a password field. */
export interface Hooks {
  /** Before a press is matched. Return `false` to ignore it, or a key object to match in its place. */
  press?(event: KeyboardEvent): KeyEventLike | boolean | void;
  /** Around every handler, which runs only if you call `next`. */
  run?(match: Match, next: () => void): void;
  /** After every press, whether it fired or not. */
  attempt?(attempt: Attempt): void;
  /** After a press that no binding took. */
  unhandled?(event: KeyboardEvent): void;
  /** A key has gone down or up. */
  key?(change: KeyChange): void;
  /** The bindings, the modes, the keymap or the pending sequence have changed. */
  change?(): void;
}

/** For the layers of this package that are built on the engine. */
export interface AllHooks extends Hooks {
  press?(event: KeyboardEvent, stroke?: Stroke): KeyEventLike | boolean | void;
  /** The bindings are about to be read, and must be up to date. */
  sync?(): void;
}

/** Runs the page's code. If that throws, the error is reported as uncaught, and we carry on. */
export function guarded<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
    return undefined;
  }
}

type Hook<Name extends keyof AllHooks> = NonNullable<AllHooks[Name]>;

/** The hooks in use, by name, so that a press pays only for those that want it. */
export class HookSet {
  readonly users = {
    press: new Set<AllHooks>(),
    run: new Set<AllHooks>(),
    attempt: new Set<AllHooks>(),
    unhandled: new Set<AllHooks>(),
    key: new Set<AllHooks>(),
    change: new Set<AllHooks>(),
    sync: new Set<AllHooks>(),
  };

  add(hooks: AllHooks): () => void {
    for (const [name, users] of Object.entries(this.users)) if (hooks[name as keyof AllHooks]) users.add(hooks);
    return () => Object.values(this.users).forEach((users) => users.delete(hooks));
  }

  tell<Name extends keyof AllHooks>(name: Name, argument?: Parameters<Hook<Name>>[0]): void {
    const users = this.users[name];
    if (users.size) for (const hooks of users) guarded(() => (hooks[name] as (argument: unknown) => void)(argument));
  }

  /** Runs `handler` inside every `run` hook, the first one outermost. */
  around(match: Match, handler: () => void): void {
    if (!this.users.run.size) return guarded(handler);
    let run = handler;
    for (const hooks of [...this.users.run].reverse()) {
      const next = run;
      run = () => hooks.run!(match, next);
    }
    guarded(run);
  }
}
