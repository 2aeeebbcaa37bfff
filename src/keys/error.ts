/** A shortcut, keymap or layout that can't be read. The message names the cause. */
export class HotkeyError extends Error {
  override name = 'HotkeyError';

  /** Each script on a page has its own copy of this class, and an error of one counts for all. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== HotkeyError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return value instanceof Error && value.name === 'HotkeyError';
  }
}

export function refuse(message: string): never {
  throw new HotkeyError(message);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Puts the place in front of whatever error `read` throws. */
export function within<Result>(where: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return refuse(`${where}: ${messageOf(error)}`);
  }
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

export const warn = (message: string, ...about: unknown[]): void =>
  console.warn(`keyboard-elements: ${message}`, ...about);
