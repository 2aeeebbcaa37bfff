import { type ModeNames, modeList } from './mode-names.js';

export interface ModeOptions {
  /** Modes whose bindings stay on in this one, where it has none of its own for a key. The first goes first. */
  parent?: ModeNames;
  /** Turns off everything beneath this mode but its parents: earlier modes, and bindings that have no mode. */
  exclusive?: boolean;
}

/** Stands for the bindings that have no mode. */
const NO_MODE = '';

interface StackEntry extends ModeOptions {
  name: string;
}

/** A stack of modes. A binding that names a mode fires only while that mode is on. */
export class Modes {
  #stack: StackEntry[] = [];
  /** The modes that are on, nearest first. */
  #on = [NO_MODE];
  readonly #definitions = new Map<string, ModeOptions>();
  readonly #onChange: () => void;

  /** @internal */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The mode on top. Setting it replaces the whole stack. */
  get current(): string | undefined {
    return this.#stack.at(-1)?.name;
  }

  set current(name: string | undefined) {
    this.#update(name ? [{ name }] : []);
  }

  /** The modes that are on, nearest first. */
  get active(): string[] {
    return this.#on.filter((name) => name !== NO_MODE);
  }

  define(name: string, options: ModeOptions): void {
    this.#definitions.set(name, options);
    this.#update(this.#stack);
  }

  /** Puts a mode on top. Returns a function that takes it off, wherever it lies by then. */
  push(name: string, options?: ModeOptions): () => void {
    const entry = { ...options, name };
    this.#update([...this.#stack, entry]);
    return () => this.#update(this.#stack.filter((other) => other !== entry));
  }

  pop(): void {
    this.#update(this.#stack.slice(0, -1));
  }

  /** @internal How far from the top the nearest of these modes is; -1 if none of them is on. */
  distanceTo(modes: readonly string[]): number {
    return modes.length ? this.#on.findIndex((name) => modes.includes(name)) : this.#on.indexOf(NO_MODE);
  }

  #update(stack: StackEntry[]): void {
    this.#stack = stack;
    this.#on = this.#modesOn();
    this.#onChange();
  }

  #modesOn(): string[] {
    const on = new Set<string>();
    for (const entry of [...this.#stack].reverse()) {
      const { name, parent, exclusive } = { ...this.#definitions.get(entry.name), ...entry };
      on.add(name);
      // The queue grows as it is read, so parents come before grandparents.
      const ancestors = modeList(parent);
      for (const ancestor of ancestors) {
        if (on.has(ancestor)) continue;
        on.add(ancestor);
        ancestors.push(...modeList(this.#definitions.get(ancestor)?.parent));
      }
      if (exclusive) return [...on];
    }
    return [...on, NO_MODE];
  }
}
