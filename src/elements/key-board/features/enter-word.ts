import { enterHintOf } from '../../../dom/field-kind.js';
import { lookUp } from '../../../layouts/layout.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import type { BoardHandle } from '../contracts.js';

/** By `enterkeyhint`. */
const ENTER_WORDS: Record<string, keyof typeof TYPING_WORDS> = {
  done: 'enterDone',
  go: 'enterGo',
  next: 'enterNext',
  previous: 'enterPrevious',
  search: 'enterSearch',
  send: 'enterSend',
};

/** The word that a field asks for on Enter. */
export class EnterWord {
  readonly #board: BoardHandle;
  #word?: keyof typeof TYPING_WORDS;

  constructor(board: BoardHandle) {
    this.#board = board;
  }

  get text(): string | undefined {
    return this.#word && this.#board.wording.of(TYPING_WORDS)[this.#word];
  }

  expect(field: Element): void {
    const word = lookUp(ENTER_WORDS, enterHintOf(field));
    if (word !== this.#word) this.#board.host.requestUpdate();
    this.#word = word;
  }
}
