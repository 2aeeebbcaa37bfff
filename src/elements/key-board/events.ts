export interface KeyPressDetail {
  code: string;
  /** Empty for a key that types none. */
  text: string;
}

export interface LayoutChangeDetail {
  /** As the `layout` attribute or property gave it. */
  layout: string | object;
  lang: string;
  name: string;
}

export interface LayoutErrorDetail {
  layout?: string | object;
  message: string;
  error: unknown;
}

/** Of `lesson-progress` and `lesson-end`. */
export interface LessonDetail {
  /** How much of the text has been typed, and all of it, in UTF-16 units. */
  position: number;
  length: number;
  mistakes: number;
  /** Mistakes by the code of the key that should have been pressed. */
  mistakesByKey: Record<string, number>;
  /** Since the first press. */
  seconds: number;
  /** A word is five characters. */
  wordsPerMinute: number;
}

export interface LessonMistakeDetail extends LessonDetail, KeyPressDetail {
  /** The character to type, and the key that was due. */
  expected: string;
  expectedCode: string;
}

interface BoardEvents {
  'key-press': CustomEvent<KeyPressDetail>;
  'layout-change': CustomEvent<LayoutChangeDetail>;
  'layout-error': CustomEvent<LayoutErrorDetail>;
  'lesson-progress': CustomEvent<LessonDetail>;
  'lesson-mistake': CustomEvent<LessonMistakeDetail>;
  'lesson-end': CustomEvent<LessonDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the DOM's own interface
  interface GlobalEventHandlersEventMap extends BoardEvents {}
}

/** Dispatches one of the board's events. Returns false if it was cancelled, as only `key-press` can be. */
export function emit<Type extends keyof BoardEvents>(
  board: Element,
  type: Type,
  detail: BoardEvents[Type]['detail'],
): boolean {
  const cancelable = type === 'key-press';
  return board.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
}
