import { expose, load } from './global.js';
import * as everything from './index.js';

expose({ ...everything, load });
