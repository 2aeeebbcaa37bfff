import { downloaderFor } from './downloader.js';
import { folderFinder } from './folder.js';
import { shareDownload } from './page-download.js';

function ownFolderFinder(): () => string {
  // An author's `<img name="currentScript">` can stand in for the real one.
  const script = document.currentScript;
  if (script instanceof HTMLScriptElement) return folderFinder(script.src, script);
  // It has been loaded as a module. A classic script may not say `import.meta`, but a stack trace has its URL.
  const [url = ''] = /https?:\/\/.*?(?=:\d+:\d+\)?$)/m.exec(new Error().stack ?? '') ?? [];
  return folderFinder(url);
}

/** For the classic scripts. */
export const download = shareDownload(downloaderFor(ownFolderFinder()));
