import type { Sequence } from '../../keys/chord.js';
import { refuse } from '../../keys/error.js';
import type { Platform } from '../../keys/platform.js';
import { identityOf, spell } from '../../keys/spell.js';
import type { Binding } from '../../engine/binding.js';
import { type ModeNames, modeList } from '../../engine/mode-names.js';

export interface UnbindOptions {
  /** Only in this mode, or these. Default: in every mode, and in none. */
  mode?: ModeNames;
}

/** Takes keys, or all keys, from these bindings. Those that remain have to be routed again. */
export function unbindFrom(
  bindings: Binding[],
  keys: Sequence[] | undefined,
  { mode }: UnbindOptions,
  platform: Platform,
): void {
  const identities = keys?.map((steps) => identityOf(steps, platform));
  const isUnwanted = (steps: Sequence): boolean => !identities || identities.includes(identityOf(steps, platform));
  const modes = modeList(mode);
  const isLeft = (name: string): boolean => mode === undefined || modes.includes(name);

  const cuts = bindings
    .filter((binding) => !keys || binding.declared.some(isUnwanted))
    .filter((binding) => mode === undefined || binding.modes.some(isLeft))
    .map((binding) => ({
      binding,
      keptKeys: binding.declared.filter((steps) => !isUnwanted(steps)),
      keepsModes: !binding.modes.every(isLeft),
    }));

  // A binding has the same keys in all of its modes.
  const uneven = cuts.find(({ keptKeys, keepsModes }) => keptKeys.length && keepsModes)?.binding;
  if (uneven) refuse(`"${uneven.keys}" can't lose some of its keys in only some of its modes. Bind them apart.`);

  for (const { binding, keptKeys, keepsModes } of cuts) {
    if (keptKeys.length) {
      binding.amend({ source: spell(keptKeys), written: keptKeys });
    } else if (keepsModes) {
      binding.amend({ leftModes: [...(binding.own.leftModes ?? []), ...modes] });
    } else {
      binding.unbind();
    }
  }
}
