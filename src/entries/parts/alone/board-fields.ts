import './board-twin.js';
import { installKeyBoardFields } from '../../../elements/key-board/twin/fields.js';

installKeyBoardFields();
