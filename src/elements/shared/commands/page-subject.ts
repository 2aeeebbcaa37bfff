import { pageCommands } from '../../../features/commands/commands.js';
import { PlatformCatalogue } from '../../../features/commands/platform-catalogue.js';
import type { Subject } from '../../../features/commands/subject.js';
import type { KeysController } from '../keys-controller.js';
import type { Wording } from '../wording.js';
import { HELP_WORDS } from '../../../words/english/help.js';

/** The page's commands, on the platform that an element draws and in its words. */
export function pageSubject(wording: Wording, keys: KeysController): Subject {
  const { edits } = pageCommands();
  const catalogue = new PlatformCatalogue(
    () => keys.state.settings.platform,
    () => wording.of(HELP_WORDS),
  );
  return { catalogue, edits, isOfPage: true, exported: () => edits.keymap.changes };
}
