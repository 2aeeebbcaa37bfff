import { english } from '../layouts/english.js';
import type { Layout } from '../layouts/layout.js';
import { composing } from './key-player.js';
import { MethodDownload } from './method-download.js';
import type { LayoutMethod } from './methods/method.js';
import { loadMethods, methodsOf } from './methods/table.js';
import { type ScriptChoice, isLatinField, methodOf } from './script-choice.js';

/** A typewriter's layout, the download of its input method, and which of its scripts is chosen. */
export class ScriptSwitch {
  #chosen: ScriptChoice = { layout: english, turns: 0, isInLatinField: false };
  #download?: MethodDownload;

  get choice(): ScriptChoice {
    return { ...this.#chosen, isWithoutMethod: this.#download?.state === 'missing' };
  }

  get layout(): Layout {
    return this.#chosen.layout;
  }

  /** Missing if the layout has had nothing to download. */
  get download(): MethodDownload | undefined {
    return this.#download;
  }

  /** The layout's input method for each of its scripts, once they have loaded. */
  get methods(): LayoutMethod[] {
    return methodsOf(this.layout) ?? [];
  }

  /** What the mode key shows, if not its usual label. */
  get label(): string | undefined {
    return methodOf(this.choice)?.label;
  }

  /** Starts on the layout's first script. */
  choose(layout: Layout): void {
    this.#chosen = { ...this.#chosen, layout, turns: 0 };
  }

  /** Downloads what the layout's keys still lack. They wait for `more` too. */
  load(more?: Promise<void>): void {
    const { layout } = this;
    const isLoaded = !layout.method || (methodsOf(layout) && composing.value);
    if (isLoaded && !more) this.#download = undefined;
    else this.#download = new MethodDownload(Promise.all([loadMethods(layout), composing.load(), more]));
  }

  /** Takes note of where the next key will go. */
  expect(field: Element): void {
    this.#chosen = { ...this.#chosen, isInLatinField: isLatinField(field) };
  }

  isModeKey(code: string): boolean {
    return code === this.layout.modeKey && !this.#chosen.isInLatinField;
  }

  /** Steps to the next script. */
  turn(): void {
    this.#chosen = { ...this.#chosen, turns: this.#chosen.turns + 1 };
  }

  /** For a key that is pressed in `field` now and may wait: gives its choice, once it is known where it goes. */
  keepChoice(field: Element): (target: Element) => ScriptChoice {
    const chosen = this.#chosen;
    const download = this.#download;
    return (target) => ({
      ...chosen,
      isInLatinField: target === field ? chosen.isInLatinField : isLatinField(target),
      isWithoutMethod: !!download && download.state !== 'there',
    });
  }
}
