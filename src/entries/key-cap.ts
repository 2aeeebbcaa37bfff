import '../elements/key-cap/define.js';

export { KeyCap } from '../elements/key-cap/key-cap.js';
