// The page's shortcuts as a visitor of another platform has them: `mod` is another key there, and a keymap may differ.
import { Engine, type Extension } from '../../engine/engine.js';
import { KeyStream } from '../../input/key-stream.js';
import type { Platform } from '../../keys/platform.js';
import { keymaps } from '../keymaps/keymaps.js';
import { pageEngine, pageLink } from '../page/page-engine.js';
import { keysElsewhere } from './keys-elsewhere.js';

/** The copy is only there to be asked. It hears no key, and its bindings do nothing. */
function copyOf(engine: Engine, platform: Platform): Engine {
  const stream = new KeyStream();
  Object.assign(stream.settings, engine.settings, { platform });
  const copy = new Engine(stream, pageLink().surroundings);
  copy.referee.distanceToModes = (modes) => engine.referee.distanceToModes(modes);

  const { keymap } = engine.feature(keymaps);
  const copiedKeymap = copy.feature(keymaps).keymap;
  // The page has had its warnings.
  copiedKeymap.provide(keymap, keymap.toJSON(), () => {});
  copiedKeymap.changes = keymap.changes;

  for (const binding of engine.registry.bindings()) {
    const { own, enabled, options } = binding;
    const site = options.site && { ...options.site, seniority: binding.seniority, onKeys: undefined };
    const copied = copy.prepare(own.source, () => {}, { ...options, enabled, site }, binding.original);
    copied.amend(own);
    copy.registry.add(copied);
  }
  return copy;
}

/** The copies that have been made since the engine last changed. */
const copies: Extension<Map<Platform, Engine>> = {
  name: 'other-platforms',
  install(engine) {
    const byPlatform = new Map<Platform, Engine>();
    engine.input.subscribe({ change: () => byPlatform.clear() });
    return byPlatform;
  },
};

/** The page's engine, or for another platform than the visitor's, a copy of it as it is now. */
export function pageEngineOn(platform: Platform): Engine {
  const engine = pageEngine();
  if (platform === engine.settings.platform) return engine;
  const byPlatform = engine.feature(copies);
  if (!byPlatform.has(platform)) byPlatform.set(platform, copyOf(engine, platform));
  return byPlatform.get(platform)!;
}

/** Lets a cap with a `platform` show the keys that a keymap gives its command there. */
export function offerKeysElsewhere(): void {
  keysElsewhere().keysOf = (command, platform) => pageEngineOn(platform).keysOf(command);
}
