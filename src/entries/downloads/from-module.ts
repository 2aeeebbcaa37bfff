import { downloaderFor } from './downloader.js';
import { folderFinder } from './folder.js';
import { shareDownload } from './page-download.js';

/** For `keyboard-elements.esm.js`. */
export const download = shareDownload(downloaderFor(folderFinder(import.meta.url)));
