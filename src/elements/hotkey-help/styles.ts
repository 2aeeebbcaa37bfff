import { css } from 'lit';
import { baseStyles } from './styles/base.js';
import { hintStyles } from './styles/hint.js';
import { listStyles } from './styles/list.js';
import { panelStyles } from './styles/panel.js';
import { printStyles } from './styles/print.js';

export const styles = css`${baseStyles}${panelStyles}${listStyles}${hintStyles}${printStyles}`;
