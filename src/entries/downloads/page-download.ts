import { oncePerPage, releaseKey, store } from '../../dom/release.js';
import type { Download } from './downloader.js';

/** Each of our scripts offers its own, and gets that of the first. */
export const shareDownload = (own: Download): Download => oncePerPage('download', () => own);

/** For all that those scripts load. */
export const pageDownload = (): Download => store[releaseKey('download')] as Download;
