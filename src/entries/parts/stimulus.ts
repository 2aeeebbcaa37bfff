import { addMarkup } from '../../features/markup/install.js';
import { stimulusBridge } from '../../features/stimulus/bridge.js';

addMarkup(...stimulusBridge);
