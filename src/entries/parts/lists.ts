import { lists } from '../../features/lists/markup.js';
import { addMarkup } from '../../features/markup/install.js';

addMarkup(lists);
