import type { Download } from './downloader.js';
import { pageDownload } from './page-download.js';

/** For chunks, data and layout scripts. They need no downloader of their own, and may come before the page has one. */
export const download: Download = async (...paths) => pageDownload()(...paths);
