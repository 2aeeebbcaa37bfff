import { oncePerPage } from '../../dom/release.js';
import type { Download } from './downloader.js';

/** The first of our scripts on a page gives its own, and all that is loaded later uses that. */
export const pageDownload = (own?: Download): Download => oncePerPage('download', () => own!);
