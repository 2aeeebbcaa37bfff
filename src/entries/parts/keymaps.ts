import { offerKeysElsewhere } from '../../features/commands/other-platform.js';
import { installKeymaps } from '../../features/keymaps/install.js';

offerKeysElsewhere();
installKeymaps();
