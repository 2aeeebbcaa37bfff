import { css } from 'lit';
import { standInStyles } from './stand-ins.js';
import { capStyles } from './styles/caps.js';
import { caseStyles } from './styles/case.js';
import { preferenceStyles } from './styles/preferences.js';
import { toolbarStyles } from './styles/toolbar.js';

// `key-cap` is a cap that the board has drawn, and `::slotted(key-cap)` is one of a custom pad.
// Names that start with `--_` are private. Lengths inside `.keys` are in em, which follows the size of a cap.

export const styles = css`${caseStyles}${capStyles}${toolbarStyles}${standInStyles}${preferenceStyles}`;
