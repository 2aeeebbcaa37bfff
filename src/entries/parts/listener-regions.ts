import { addMarkup } from '../../features/markup/install.js';
import { listenerRegions } from '../../features/markup/listener-regions.js';

addMarkup(listenerRegions);
