import type { Assignment, Binding } from '../../engine/binding.js';
import type { Engine, Extension } from '../../engine/engine.js';
import { modeList } from '../../engine/mode-names.js';
import type { Assigner } from '../../engine/registry.js';
import type { Sequence } from '../../keys/chord.js';
import { isCharacter } from '../../keys/names.js';
import { identityOf } from '../../keys/spell.js';
import { idOf } from './ids.js';
import { Keymap } from './keymap.js';

/** Whether dictated or typed text could set it off (WCAG 2.1.4). */
function startsWithCharacter([first]: Sequence): boolean {
  const { mod, ctrl, alt, meta } = first!.modifiers;
  const needsCommandKey = [mod, ctrl, alt, meta].some((hold) => hold && hold !== 'optional');
  return !needsCommandKey && first!.keys.some((key) => isCharacter(key) || /^\[(Key|Digit|Numpad)/.test(key));
}

/** Gives an engine's bindings the keys of its keymap, and finds them by id. */
export class Keymaps implements Assigner {
  readonly keymap: Keymap;
  readonly #engine: Engine;
  /** Made when it is first needed: most pages never ask, and ids take time to spell. */
  #byId?: Map<string, Set<Binding>>;
  /** The same as lists. Each of a thousand rows may have a cap that asks about the command that they share. */
  readonly #lists = new WeakMap<Set<Binding>, readonly Binding[]>();

  constructor(engine: Engine) {
    const { registry, settings } = engine;
    this.#engine = engine;
    this.keymap = new Keymap(settings, { withId: (id) => this.withId(id), reroute: () => registry.reroute() });
    registry.assigner = this;
  }

  /** Oldest first. */
  withId(id: string): readonly Binding[] {
    if (!this.#byId) {
      const bindings = this.#engine.registry.bindings();
      this.#byId = new Map();
      for (const binding of bindings) this.#index(binding);
    }
    const namesakes = this.#byId.get(id);
    if (!namesakes) return [];
    if (!this.#lists.has(namesakes)) this.#lists.set(namesakes, [...namesakes]);
    return this.#lists.get(namesakes)!;
  }

  keysOf(command: string): Sequence[] | undefined {
    return this.withId(command).at(-1)?.live ?? this.keymap.visitorKeys(command) ?? this.keymap.pageKeys(command);
  }

  assignmentOf(binding: Binding): Assignment | undefined {
    const { keymap } = this;
    const { options } = binding;
    const { written } = binding.own;
    this.#index(binding);
    // An id that is made of an element's name has to be made now, before that can change.
    if (keymap.isEmpty && !options.element) return undefined;

    const id = idOf(binding);
    const byPage = keymap.pageKeys(id);
    const byVisitor = options.locked ? undefined : keymap.visitorKeys(id);
    const assigned = byVisitor ?? byPage ?? written;
    return {
      declared: written.length ? written : (byPage ?? []),
      assigned,
      live: keymap.singleKeys ? assigned : assigned.filter((steps) => !startsWithCharacter(steps)),
      modes: modeList(keymap.commands.get(id)?.mode ?? options.mode),
    };
  }

  forget(binding: Binding): void {
    const namesakes = this.#byId?.get(idOf(binding));
    if (!namesakes) return;
    namesakes.delete(binding);
    this.#lists.delete(namesakes);
    if (!namesakes.size) this.#byId!.delete(idOf(binding));
  }

  declaredFor({ declared, assigned }: Binding, steps: Sequence): Sequence {
    if (declared.includes(steps)) return steps;
    const identity = (one: Sequence): string => identityOf(one, this.#engine.settings.platform);
    const twinAmong = (list: Sequence[], one: Sequence): Sequence | undefined =>
      list.find((other) => identity(other) === identity(one));
    const added = assigned.filter((one) => !twinAmong(declared, one));
    const removed = declared.filter((one) => !twinAmong(assigned, one));
    return twinAmong(declared, steps) ?? removed[added.indexOf(steps)] ?? declared[0] ?? steps;
  }

  #index(binding: Binding): void {
    if (!this.#byId) return;
    const namesakes = this.#byId.get(idOf(binding)) ?? new Set();
    namesakes.add(binding);
    this.#lists.delete(namesakes);
    this.#byId.set(idOf(binding), namesakes);
  }
}

export const keymaps: Extension<Keymaps> = { name: 'keymaps', install: (engine) => new Keymaps(engine) };
