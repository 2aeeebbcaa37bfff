/** Dispatches one of the board's events. Returns false if it was cancelled. */
export function emit(board: Element, type: string, detail: object, cancelable = false): boolean {
  return board.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
}
