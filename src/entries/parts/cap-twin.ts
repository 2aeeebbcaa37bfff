import { installKeyCapTwin } from '../../elements/key-cap/twin.js';
import './cap.js';

installKeyCapTwin();
