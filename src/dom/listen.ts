/** Adds listeners, and returns the function that removes them. */
export function listen<Type extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  capture = false,
): () => void {
  for (const type of types.split(' ')) target.addEventListener(type, listener as EventListener, capture);
  return () => types.split(' ').forEach((type) => target.removeEventListener(type, listener as EventListener, capture));
}

/** One undo for several. */
export const undoAll = (undos: Iterable<(() => void) | undefined>) => (): void => {
  for (const undo of undos) undo?.();
};
