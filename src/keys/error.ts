/** A shortcut, keymap or layout that can't be read. The message names the cause. */
export class HotkeyError extends Error {
  override name = 'HotkeyError';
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
