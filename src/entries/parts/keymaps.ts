import { installKeymaps } from '../../features/keymaps/install.js';

installKeymaps();
