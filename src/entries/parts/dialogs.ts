import { DIALOGS } from '../../features/page/dialogs.js';
import { pageLink } from '../../features/page/page-engine.js';

pageLink().surroundings.dialogs = DIALOGS;
