import { isClosedDialog, isInDialog } from '../../dom/dialogs.js';
import { followVisitor, layerForEscape, modalDialog } from '../../dom/layers.js';

/** What a page's surroundings need to know of dialogs. A page that has none can do without. */
export const DIALOGS = { followVisitor, isClosedDialog, isInDialog, layerForEscape, modalDialog };

export type Dialogs = typeof DIALOGS;
