import { type Layout, outputOf } from '../../../layouts/layout.js';
import { type Plan, type Fingering, planNext } from '../../../typing/plan.js';
import type { LessonDetail } from '../events.js';

export interface Attempt {
  code: string;
  text: string;
  dead: boolean;
}

const CHARACTERS_PER_WORD = 5;
const WHITESPACE: Partial<Record<string, string>> = { Enter: '\n', NumpadEnter: '\n', Tab: '\t' };

/** Where a learner is in a text. A wrong key counts, and does not move on. */
export class LessonProgress {
  readonly text: string;
  position = 0;

  readonly #layout: Layout;
  #plan?: Plan;
  #pressesMade = 0;
  #started?: number;
  #lastPress = 0;
  readonly #mistakes: Record<string, number> = {};

  constructor(text: string, layout: Layout) {
    this.text = text.normalize().replace(/\r\n?/g, '\n');
    this.#layout = layout;
    this.#moveTo(0);
  }

  /** The character being typed. Empty at the end. */
  get expected(): string {
    return this.#plan?.text ?? '';
  }

  get nextPress(): Fingering | undefined {
    return this.#plan?.presses[this.#pressesMade];
  }

  /** The script that an input method has to be in for the next press, where that matters. */
  get script(): Plan['script'] {
    return this.#plan?.script;
  }

  get report(): LessonDetail {
    const seconds = (this.#lastPress - (this.#started ?? 0)) / 1000;
    return {
      position: this.position,
      length: this.text.length,
      mistakes: Object.values(this.#mistakes).reduce((sum, count) => sum + count, 0),
      mistakesByKey: { ...this.#mistakes },
      seconds,
      wordsPerMinute: seconds && this.position / CHARACTERS_PER_WORD / (seconds / 60),
    };
  }

  /** Judges a press that was made at a time in milliseconds. `step` is a right one that leaves its character unfinished. */
  judge({ code, text, dead }: Attempt, time: number): 'typed' | 'step' | 'mistake' | 'ignored' {
    const typed = text || WHITESPACE[code];
    const press = this.nextPress;
    if (!press || !typed) return 'ignored';
    // Tab is how someone with no mouse gets to the field or the caps.
    if (code === 'Tab' && press.code !== 'Tab') return 'ignored';
    this.#started ??= time;
    this.#lastPress = time;

    const wanted = outputOf(this.#layout, press.code, { ...press, numLock: true });
    const isNextPress = typed === (wanted?.text ?? WHITESPACE[press.code]) && dead === !!wanted?.dead;
    if (isNextPress) this.#pressesMade++;
    if (isNextPress && this.nextPress) return 'step';
    // There may be other ways to the same text, such as a long press, or ل and then ا for لا.
    const isOtherWay =
      !dead && (this.#pressesMade ? typed === this.expected : this.text.startsWith(typed, this.position));
    if (isNextPress || isOtherWay) {
      this.#moveTo(this.position + (isNextPress ? this.expected : typed).length);
      return 'typed';
    }
    this.#mistakes[press.code] = (this.#mistakes[press.code] ?? 0) + 1;
    // The wrong key has used the accent up.
    if (this.#plan!.presses[0]!.dead) this.#pressesMade = 0;
    return 'mistake';
  }

  /** Passes over what the layout cannot type. */
  #moveTo(position: number): void {
    this.#pressesMade = 0;
    for (this.position = position; this.position < this.text.length; this.position++) {
      this.#plan = planNext(this.#layout, this.text.slice(this.position));
      if (this.#plan) return;
    }
    this.#plan = undefined;
  }
}
