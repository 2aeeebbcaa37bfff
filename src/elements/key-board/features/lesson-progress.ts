import { type Layout, outputOf } from '../../../layouts/layout.js';
import { outcomeOf } from '../../../typing/methods/method.js';
import { methodsOf } from '../../../typing/methods/table.js';
import { type Plan, type Fingering, planByMarks, planNext } from '../../../typing/plan.js';
import type { LessonDetail } from '../events.js';

export interface Attempt {
  code: string;
  text: string;
  dead: boolean;
}

/** A part of the text that the learner has typed. */
export interface TypedPart {
  start: number;
  text: string;
  /** The wrong keys that came before it, and that Backspace has not taken back. */
  mistakes: Attempt[];
}

/** `step` is a right press that leaves its character unfinished. */
export type Verdict = 'typed' | 'step' | 'mistake' | 'ignored';

const CHARACTERS_PER_WORD = 5;
const WHITESPACE: Partial<Record<string, string>> = { Enter: '\n', NumpadEnter: '\n', Tab: '\t' };

/** What an input method shows after the first presses of a plan: 하 on the way to 한. */
function textOnTheWay(layout: Layout, plan: Plan, pressesMade: number): string {
  const method = pressesMade ? methodsOf(layout)?.find((one) => one.spell?.(plan.text)) : undefined;
  if (!method) return '';
  let state = method.initial;
  let finished = '';
  for (const press of plan.presses.slice(0, pressesMade)) {
    const text = outputOf(layout, press.code, press)?.text ?? '';
    const outcome = outcomeOf(method, state, { code: press.code, key: text, text });
    finished += outcome.commit ?? '';
    state = outcome.state;
  }
  return finished + method.pending(state);
}

/** Where a learner is in a text. A wrong key counts, and does not move on. */
export class LessonProgress {
  readonly text: string;
  position = 0;

  readonly #layout: Layout;
  readonly #isInReach: (plan: Plan) => boolean;
  #plan?: Plan;
  #pressesMade = 0;
  #started?: number;
  #lastPress = 0;
  #rightPresses = 0;
  readonly #mistakesByKey: Record<string, number> = {};
  readonly #parts: TypedPart[] = [];
  #mistakesHere: Attempt[] = [];
  /** A right press has followed them, though the character is not finished. */
  #hasRecovered = false;

  /** `isInReach` leaves out what the layout can type, but the board at hand can't. */
  constructor(text: string, layout: Layout, isInReach: (plan: Plan) => boolean = () => true) {
    this.text = text.normalize().replace(/\r\n?/g, '\n');
    this.#layout = layout;
    this.#isInReach = isInReach;
    this.#moveTo(0);
  }

  /** How to type the next character. There is none at the end. */
  get plan(): Plan | undefined {
    return this.#plan;
  }

  /** The character being typed. Empty at the end. */
  get expected(): string {
    return this.#plan?.text ?? '';
  }

  get nextPress(): Fingering | undefined {
    return this.#plan?.presses[this.#pressesMade];
  }

  get #isHalfTyped(): boolean {
    return this.#pressesMade > 0;
  }

  /** In order. What lies between them has been passed over. */
  get parts(): readonly TypedPart[] {
    return this.#parts;
  }

  get typed(): string {
    return this.#parts.map(({ text }) => text).join('');
  }

  /** What a field shows of a character that is half typed. */
  get pending(): string {
    return this.#plan ? textOnTheWay(this.#layout, this.#plan, this.#pressesMade) : '';
  }

  /** The last wrong key for the next character, until Backspace or the right key follows it. */
  get mistake(): Attempt | undefined {
    return this.#hasRecovered ? undefined : this.#mistakesHere.at(-1);
  }

  get canTakeBack(): boolean {
    return !!this.mistake || this.#isHalfTyped || this.#parts.length > 0;
  }

  /** The percentage of presses that were right. It is rounded down, so that 100 means no mistake. */
  get accuracy(): number {
    return this.#rightPresses && Math.floor((100 * this.#rightPresses) / (this.#rightPresses + this.report.mistakes));
  }

  get report(): LessonDetail {
    const seconds = (this.#lastPress - (this.#started ?? 0)) / 1000;
    return {
      position: this.position,
      length: this.text.length,
      mistakes: Object.values(this.#mistakesByKey).reduce((sum, count) => sum + count, 0),
      mistakesByKey: { ...this.#mistakesByKey },
      seconds,
      wordsPerMinute: seconds && this.typed.length / CHARACTERS_PER_WORD / (seconds / 60),
    };
  }

  /** Judges a press that was made at a time in milliseconds. */
  judge({ code, text, dead }: Attempt, time: number): Verdict {
    const typed = text || WHITESPACE[code];
    const press = this.nextPress;
    if (!press || !typed) return 'ignored';
    // Tab is how someone with no mouse gets to the field or the caps.
    if (code === 'Tab' && press.code !== 'Tab') return 'ignored';
    this.#started ??= time;
    this.#lastPress = time;

    const wanted = outputOf(this.#layout, press.code, { ...press, numLock: true });
    const isNextPress = typed === (wanted?.text ?? WHITESPACE[press.code]) && dead === !!wanted?.dead;
    // There may be other ways to the same text, such as a long press, or ل and then ا for لا.
    const isOtherWay =
      !dead && (this.#isHalfTyped ? typed === this.expected : this.text.startsWith(typed, this.position));
    if (!isNextPress && !isOtherWay) {
      this.#noteMistake({ code, text, dead }, press);
      return 'mistake';
    }
    this.#rightPresses++;
    this.#hasRecovered = true;
    if (isNextPress) this.#pressesMade++;
    if (isNextPress && this.nextPress) return 'step';
    this.#moveOver(isNextPress ? this.expected : typed);
    return 'typed';
  }

  /**
   * Does what Backspace would do in a field that had taken every key: a wrong one goes before the character that it
   * followed. Mistakes stay counted.
   */
  takeBack(): void {
    if (this.mistake) this.#mistakesHere.pop();
    else if (this.#isHalfTyped) this.#moveTo(this.position);
    else if (this.#parts.length) this.#reopen(this.#parts.pop()!);
  }

  #noteMistake(attempt: Attempt, due: Fingering): void {
    this.#mistakesHere.push(attempt);
    this.#hasRecovered = false;
    this.#mistakesByKey[due.code] = (this.#mistakesByKey[due.code] ?? 0) + 1;
    // The wrong key has used the accent up.
    if (this.#plan!.presses[0]!.dead) this.#pressesMade = 0;
  }

  #moveOver(text: string): void {
    this.#parts.push({ start: this.position, text, mistakes: this.#mistakesHere });
    this.#mistakesHere = [];
    this.#moveTo(this.position + text.length);
  }

  #reopen({ start, mistakes }: TypedPart): void {
    this.#mistakesHere = mistakes;
    this.#moveTo(start);
  }

  /** Passes over what cannot be typed. */
  #moveTo(position: number): void {
    this.#pressesMade = 0;
    this.#hasRecovered = false;
    for (this.position = position; this.position < this.text.length; this.position++) {
      this.#plan = this.#planFor(this.text.slice(this.position));
      if (this.#plan) return;
    }
    this.#plan = undefined;
  }

  #planFor(text: string): Plan | undefined {
    const usual = planNext(this.#layout, text);
    if (usual && this.#isInReach(usual)) return usual;
    const byMarks = planByMarks(this.#layout, text);
    return byMarks && this.#isInReach(byMarks) ? byMarks : undefined;
  }
}
