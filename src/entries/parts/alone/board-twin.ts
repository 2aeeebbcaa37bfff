import './board.js';
import { installKeyBoardTwin } from '../../../elements/key-board/twin/install.js';

installKeyBoardTwin();
