// `aria-activedescendant` can't point from the field into a shadow tree, so a live region speaks for the list.
import { Announcer } from '../../../../dom/announcer.js';
import type { Draft } from '../../../../typing/methods/draft/draft.js';
import type { Candidate } from '../../../../typing/methods/method.js';
import type { BoardHandle } from '../../contracts.js';

const spoken = ({ label, text, note }: Candidate): string => [label, text, note].filter(Boolean).join(' ');

/** Tells a screen reader what the bar shows, and what has gone from it into the field. */
export class BarSpeech {
  readonly #board: BoardHandle;
  readonly #announcer: Announcer;
  #lastPage = '';
  #lastSelected?: number;
  #wasLatin?: boolean;

  constructor(board: BoardHandle) {
    this.#board = board;
    this.#announcer = new Announcer(board.host.renderRoot);
  }

  /** `commit` is the text that this change has put into the field. */
  tellChange(draft: Draft, commit = ''): void {
    const lang = draft.method?.lang ?? this.#board.typewriter.layout.lang;
    const text = [commit, this.#newsOf(draft)].filter(Boolean).join(', ');
    this.#announcer.say({ text, lang });
  }

  /** Call it after each render. A tap on Shift changes the script, with the focus nowhere near the mode key. */
  tellScript(): void {
    const { script, layout } = this.#board.typewriter;
    const isLatin = script === 'latin';
    const hasChanged = this.#wasLatin === !isLatin;
    this.#wasLatin = isLatin;
    if (hasChanged) this.#announcer.say(isLatin ? { text: 'ABC' } : { text: layout.name, lang: layout.lang });
  }

  stop(): void {
    this.#announcer.remove();
  }

  /** A new page is read out from its start, and a step along it reads one candidate. With none, the text is read. */
  #newsOf({ candidates: page, text }: Draft): string {
    const { candidates = [], selected } = page ?? {};
    const wholePage = candidates.map(spoken).join(', ');
    const isStepBack = wholePage === this.#lastPage && !!this.#lastSelected;
    this.#lastPage = wholePage;
    this.#lastSelected = selected;
    if (!page) return text;
    return selected || isStepBack ? spoken(candidates[selected ?? 0]!) : wholePage;
  }
}
