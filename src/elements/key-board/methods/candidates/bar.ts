import type { TemplateResult, html } from 'lit';
import type { Draft } from '../../../../typing/methods/draft/draft.js';
import type { CandidatePage } from '../../../../typing/methods/method.js';
import { CANDIDATE_WORDS } from '../../../../words/english/candidates.js';
import type { BoardHandle } from '../../contracts.js';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

type Direction = 'previous' | 'next';

/** Of the list's width. The rest stays in view, so that a candidate that was cut off now shows whole. */
const SCROLL_SHARE = 0.75;

/** The sides on which a list has more than it shows. */
function hiddenSidesOf(list: Element | null): Direction[] {
  if (!list) return [];
  const widths = { previous: list.scrollLeft, next: list.scrollWidth - list.clientWidth - list.scrollLeft };
  // Scroll positions have fractions, and widths have none.
  return (['previous', 'next'] as const).filter((side) => widths[side] > 1);
}

/** Scrolls one line, and never the page, to show an item of it. Where that is too long, its end shows. */
function scrollTo(line: Element | null, item?: HTMLElement | null): void {
  if (!line || !item) return;
  const least = item.offsetLeft + item.offsetWidth - line.clientWidth;
  line.scrollLeft = Math.max(least, Math.min(line.scrollLeft, item.offsetLeft));
}

/** Draws a draft: its text on one line, and a page of candidates on another. */
export class Bar {
  readonly #board: BoardHandle;
  readonly #draft: Draft;
  readonly #html: typeof html;
  #revealed: unknown;
  /** As they were last measured. */
  #hiddenSides: Direction[] = [];

  constructor(board: BoardHandle, draft: Draft, template: typeof html) {
    this.#board = board;
    this.#draft = draft;
    this.#html = template;
  }

  render(): TemplateResult {
    const html = this.#html;
    const { host, typewriter, size } = this.#board;
    const { modeKey, hasCandidates } = typewriter.layout;
    const hasDigitKeys = size !== 'phone' || host.remap;
    return html`<div class="bar ${hasDigitKeys ? 'labelled' : ''}" translate="no">
      ${size === 'bar' && modeKey ? this.#renderMode(modeKey) : ''}
      ${hasCandidates ? this.#renderDraft() : ''}
    </div>`;
  }

  /** Call it after each render. A list that the visitor has scrolled stays as it is until the next key. */
  reveal(): void {
    if (this.#draft.state === this.#revealed) return;
    this.#revealed = this.#draft.state;
    const list = this.#find('[role=listbox]');
    const selected = this.#find('[role=option][aria-selected=true]');
    scrollTo(this.#find('.pending'), this.#find('.pending .active') ?? this.#find('.pending > :last-child'));
    if (selected?.previousElementSibling) scrollTo(list, selected);
    else list?.scrollTo(0, 0);
    this.#measureList();
  }

  readonly #measureList = (): void => {
    const sides = hiddenSidesOf(this.#find('[role=listbox]'));
    if (String(sides) === String(this.#hiddenSides)) return;
    this.#hiddenSides = sides;
    this.#board.host.requestUpdate();
  };

  /** With no caps, this stands in for the mode key. */
  #renderMode(code: string): TemplateResult {
    const html = this.#html;
    const { typewriter } = this.#board;
    const { name, lang } = this.#board.faceOf(code);
    const isOn = typewriter.script !== 'latin';
    const label = isOn ? (typewriter.scripts.label ?? typewriter.layout.lang.slice(0, 2).toUpperCase()) : 'ABC';
    const press = (): void => typewriter.press(code);
    return html`<button class="mode" part="cap ${code}" lang=${lang} aria-label="${name}, ${label}" aria-pressed=${isOn} @click=${press}>${label}</button>`;
  }

  #renderDraft(): TemplateResult {
    const html = this.#html;
    const { layout } = this.#board.typewriter;
    const { segments, candidates: page, method } = this.#draft;
    const parts = segments.map(({ text, isActive }) => html`<span class=${isActive ? 'active' : ''}>${text}</span>`);
    const lang = method?.lang ?? layout.lang;
    return html`<div class="draft" lang=${lang}>
      <div class="pending" part="pending" lang=${lang} data-name=${layout.name}>${parts}</div>
      <div class="choices">${page ? this.#renderPage(page, lang) : ''}</div>
    </div>`;
  }

  #renderPage({ candidates, selected, hasPrevious, hasNext }: CandidatePage, lang: string): TemplateResult {
    const html = this.#html;
    const { wording } = this.#board;
    const options = candidates.map(
      ({ text, label, note }, index) =>
        html`<div part="candidate" role="option" lang=${lang} aria-selected=${index === selected} tabindex=${index === (selected ?? 0) ? 0 : -1} data-label=${label ?? ''} data-note=${note ?? ''} @click=${() => this.#choose(index)} @keydown=${(event: KeyboardEvent) => this.#onKeydown(event, index)}>${text}</div>`,
    );
    const canGoBack = hasPrevious || this.#hiddenSides.includes('previous');
    const canGoOn = hasNext || this.#hiddenSides.includes('next');
    const turns = [this.#renderTurn('previous', canGoBack), this.#renderTurn('next', canGoOn)];
    return html`<div role="listbox" lang=${wording.lang} aria-label=${wording.of(CANDIDATE_WORDS).candidates} aria-orientation="horizontal" @scroll=${this.#measureList}>${options}</div>${canGoBack || canGoOn ? turns : ''}`;
  }

  /** It stays focusable at the last page, so that a keyboard user does not lose their place. */
  #renderTurn(direction: Direction, isPossible: boolean): TemplateResult {
    const html = this.#html;
    const { wording } = this.#board;
    const label = wording.of(CANDIDATE_WORDS)[`${direction}Candidates`];
    const turn = (): void => this.#turn(direction);
    return html`<button class="turn ${direction}" lang=${wording.lang} aria-label=${label} aria-disabled=${!isPossible} @click=${turn}></button>`;
  }

  /** A page that doesn't fit is shown to its end before the next one. */
  #turn(direction: Direction): void {
    const list = this.#find('[role=listbox]')!;
    if (!hiddenSidesOf(list).includes(direction)) return this.#draft.turnPage(direction);
    const distance = list.clientWidth * SCROLL_SHARE;
    list.scrollLeft += direction === 'next' ? distance : -distance;
  }

  #choose(index: number): void {
    // The option that has the focus is about to go.
    if (this.#find('.choices :focus')) this.#draft.field?.focus({ preventScroll: true });
    this.#draft.choose(index);
  }

  /** For someone who works the board with the keyboard, and has come here from the caps. */
  #onKeydown(event: KeyboardEvent, index: number): void {
    const step = STEPS[event.key];
    if (!step && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (step) this.#find(`[role=option]:nth-child(${index + step + 1})`)?.focus();
    else this.#choose(index);
  }

  #find(selector: string): HTMLElement | null {
    return this.#board.host.renderRoot.querySelector(`.bar ${selector}`);
  }
}
