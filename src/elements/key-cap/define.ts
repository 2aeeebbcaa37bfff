import { define } from '../shared/define.js';
import { KeyCap } from './key-cap.js';
import { installKeyCapTwin } from './twin.js';

define('key-cap', KeyCap);
installKeyCapTwin();
