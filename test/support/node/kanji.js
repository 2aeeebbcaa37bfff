import { create } from '#lib/typing/methods/kanji/index.js';
import { outcomeOf } from '#lib/typing/methods/method.js';
import { keyFor } from './methods.js';

/** A method that has learnt nothing, with its first dictionary or with all. */
export async function openKanji({ isWhole = false } = {}) {
  const [method] = await create();
  if (isWhole) await method.loadMore();
  return method;
}

/** Plays the board's part. */
export class Visitor {
  field = '';

  constructor(method) {
    this.method = method;
    this.state = method.initial;
  }

  get pending() {
    return this.method.pending(this.state);
  }

  get page() {
    return this.method.page(this.state);
  }

  get candidates() {
    return this.page.candidates.map(({ text }) => text);
  }

  /** Such as `[今日は]|雨です`, with the active one in brackets. */
  get segments() {
    const segments = this.method.segments(this.state);
    return segments.map(({ text, isActive }) => (isActive ? `[${text}]` : text)).join('|');
  }

  type(keys) {
    for (const key of keys) this.#take(outcomeOf(this.method, this.state, keyFor(key)));
    return this;
  }

  /** Turns pages until the candidate shows, and taps it. */
  tap(text) {
    while (!this.candidates.includes(text)) {
      if (!this.page.hasNext) throw new Error(`${text} is not offered for ${this.pending}.`);
      this.state = this.method.turnPage(this.state, 'next');
    }
    return this.tapAt(this.candidates.indexOf(text));
  }

  tapAt(index) {
    this.#take(this.method.choose(this.state, index));
    return this;
  }

  #take(outcome) {
    this.method.learn(this.state, outcome);
    this.field += outcome.commit ?? '';
    this.state = outcome.state;
  }
}
