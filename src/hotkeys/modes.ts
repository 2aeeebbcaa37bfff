export interface ModeOptions {
  /** A mode whose bindings stay on in this one, where it has none of its own for a key. */
  parent?: string;
  /** Turns off everything beneath this mode but its parents: earlier modes, and bindings that have no mode. */
  exclusive?: boolean;
}

/** One mode, or several in an array or separated by spaces or commas. */
export type ModeNames = string | readonly string[];

export const modeList = (names: ModeNames | undefined): string[] => String(names ?? '').match(/[^\s,]+/g) ?? [];

const NO_MODE = [''];

/** A stack of modes. A binding that names a mode fires only while that mode is on. */
export class Modes {
  #stack: (ModeOptions & { name: string })[] = [];
  /** The modes that are on, nearest first. The empty name stands for bindings that have no mode. */
  #on = NO_MODE;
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
    return this.#on.filter(Boolean);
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
    return modes.length ? this.#on.findIndex((name) => modes.includes(name)) : this.#on.indexOf('');
  }

  #update(stack: (ModeOptions & { name: string })[]): void {
    const on = new Set<string>();
    const isCutOff = [...stack].reverse().some((entry) => {
      const { parent, exclusive } = { ...this.#definitions.get(entry.name), ...entry };
      on.add(entry.name);
      for (let name = parent; name && !on.has(name); name = this.#definitions.get(name)?.parent) on.add(name);
      return exclusive;
    });
    this.#stack = stack;
    this.#on = isCutOff ? [...on] : [...on, ...NO_MODE];
    this.#onChange();
  }
}
