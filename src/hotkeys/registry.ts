import type { Sequence } from '../keys/chord.js';
import { isCharacter } from '../keys/names.js';
import { parse } from '../keys/parse.js';
import { identityOf, spell } from '../keys/spell.js';
import { type BindOptions, type Binding, Match } from './binding.js';
import type { HookSet } from './hooks.js';
import { Keymap } from './keymap.js';
import { modeList } from './modes.js';
import type { Press } from './press.js';
import type { Settings } from './settings.js';
import type { Surroundings } from './surroundings.js';
import { Node, addRoute } from './trie.js';

/** What has to be undone when a binding goes. */
interface Registration {
  routes: (() => void)[];
  timers: Set<ReturnType<typeof setTimeout>>;
  leave(): void;
}

/** Whether dictated or typed text could set it off (WCAG 2.1.4). */
function startsWithCharacter([first]: Sequence): boolean {
  const { mod, ctrl, alt, meta } = first!.modifiers;
  const needsCommandKey = [mod, ctrl, alt, meta].some((hold) => hold && hold !== 'optional');
  return !needsCommandKey && first!.keys.some((key) => isCharacter(key) || /^\[(Key|Digit|Numpad)/.test(key));
}

/** Its modes and keys, and for one that fires only in a region, something that tells it from its like in another. */
function defaultId({ mode, element, label, markup }: BindOptions, written: Sequence[]): string {
  const region = markup?.field ?? (element && (element.getAttribute('id') || label || markup?.defaultLabel?.()));
  return [...modeList(mode), spell(written)].join(': ') + (region ? ` @${region}` : '');
}

/** The bindings of one engine, under the keys that its keymap gives them. */
export class Registry {
  readonly root = new Node();
  readonly keymap: Keymap;
  /** The longest time that any binding has asked for between two steps. */
  longestTimeout = 0;
  readonly #all = new Map<Binding, Registration>();
  readonly #byId = new Map<string, Set<Binding>>();
  readonly #settings: Settings;
  readonly #hooks: HookSet;
  readonly #surroundings: Surroundings;
  #count = 0;
  #isChangeDue = false;

  constructor(settings: Settings, hooks: HookSet, surroundings: Surroundings) {
    this.#settings = settings;
    this.#hooks = hooks;
    this.#surroundings = surroundings;
    this.keymap = new Keymap(settings, this);
  }

  get all(): Binding[] {
    this.#hooks.tell('sync');
    return [...this.#all.keys()];
  }

  has(binding: Binding): boolean {
    return this.#all.has(binding);
  }

  withId(id: string): Binding[] {
    return [...(this.#byId.get(id) ?? [])];
  }

  /** `written` is the binding's own keys, parsed. */
  add(binding: Binding, written: Sequence[]): Binding {
    const { command, markup, signal, sequenceTimeout = 0 } = binding.options;
    if (signal?.aborted) return binding;

    binding.id = command ?? defaultId(binding.options, written);
    binding.order = ++this.#count;
    binding.seniority = markup?.seniority ?? binding.order;
    this.longestTimeout = Math.max(this.longestTimeout, sequenceTimeout);
    const namesakes = this.#byId.get(binding.id) ?? new Set();
    this.#byId.set(binding.id, namesakes.add(binding));

    const unbind = (): void => binding.unbind();
    const stopServing = this.#surroundings.serve(binding);
    signal?.addEventListener('abort', unbind);
    this.#all.set(binding, {
      routes: [],
      timers: new Set(),
      leave: () => {
        stopServing?.();
        signal?.removeEventListener('abort', unbind);
        namesakes.delete(binding);
        if (!namesakes.size) this.#byId.delete(binding.id);
      },
    });
    this.#route(binding, written);
    this.#changedSoon();
    return binding;
  }

  remove(binding: Binding): void {
    const registration = this.#all.get(binding);
    if (!registration) return;
    this.#all.delete(binding);
    registration.routes.forEach((remove) => remove());
    registration.timers.forEach((timer) => clearTimeout(timer));
    registration.leave();
    this.#changedSoon();
  }

  /** Gives every binding its keys again, after the keymap or the settings have changed. */
  reroute(): void {
    for (const binding of this.#all.keys()) this.#route(binding, parse(binding.source, this.#settings));
    this.changed();
  }

  changed(): void {
    this.#hooks.tell('change');
  }

  /** Runs a binding's handler, now or when it is due. Returns false if it can't run, or passes. */
  run(binding: Binding, steps: Sequence, presses: Press[], event = presses.at(-1)?.event ?? blankEvent()): boolean {
    const timers = this.#all.get(binding)?.timers;
    if (!timers || !binding.enabled) return false;

    const { debounce, delay = debounce, once } = binding.options;
    const match = new Match(binding, this.#declaredFor(binding, steps), presses);
    const call = (): void => {
      this.#hooks.around(match, () => binding.handler(event, match));
      if (once && !match.isPassed) binding.unbind();
    };
    if (!delay) {
      call();
      return !match.isPassed;
    }
    if (debounce) {
      timers.forEach((timer) => clearTimeout(timer));
      timers.clear();
    }
    const timer = setTimeout(() => timers.delete(timer) && binding.enabled && call(), delay);
    timers.add(timer);
    return true;
  }

  /** Bindings come and go by the thousand, and as many caps may be watching, so they are told once. */
  #changedSoon(): void {
    if (this.#isChangeDue) return;
    this.#isChangeDue = true;
    queueMicrotask(() => {
      this.#isChangeDue = false;
      this.changed();
    });
  }

  /** The declared alternative that these steps are, or have taken the place of. */
  #declaredFor({ declared, assigned }: Binding, steps: Sequence): Sequence {
    if (declared.includes(steps)) return steps;
    const isAmong = (list: Sequence[], one: Sequence): Sequence | undefined =>
      list.find((other) => identityOf(other, this.#settings.platform) === identityOf(one, this.#settings.platform));
    const added = assigned.filter((one) => !isAmong(declared, one));
    const removed = declared.filter((one) => !isAmong(assigned, one));
    return isAmong(declared, steps) ?? removed[added.indexOf(steps)] ?? declared[0] ?? steps;
  }

  #route(binding: Binding, written: Sequence[]): void {
    const { keymap } = this;
    const { id, options } = binding;
    const registration = this.#all.get(binding)!;
    const byPage = keymap.pageKeys(id);
    binding.declared = written.length ? written : (byPage ?? []);
    binding.assigned = (options.locked ? undefined : keymap.visitorKeys(id)) ?? byPage ?? written;
    binding.live = keymap.singleKeys
      ? binding.assigned
      : binding.assigned.filter((steps) => !startsWithCharacter(steps));
    binding.modes = modeList(keymap.commands.get(id)?.mode ?? options.mode);
    registration.routes.forEach((remove) => remove());
    registration.routes = binding.live.map((steps) => addRoute(this.root, { binding, steps }, this.#settings.platform));
    options.markup?.onKeys?.(binding);
  }
}

/** What a triggered handler gets in place of a press. */
const blankEvent = (): KeyboardEvent => new (globalThis.KeyboardEvent ?? Event)('keydown', { cancelable: true });
