import { downloaderFor } from './downloader.js';
import { folderFinder } from './folder.js';
import { pageDownload } from './page-download.js';

/** For `keyboard-elements.esm.js`. */
export const download = pageDownload(downloaderFor(folderFinder(import.meta.url)));
