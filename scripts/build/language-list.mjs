import { pathToFileURL } from 'node:url';
import { IMPORT_OF_UNLESS_HELD, importOfDownload } from './download-calls.mjs';
import { DATA } from './downloads.mjs';

/** The table of languages spells each path out for users' bundlers. Our own files need only the tags. */
export const languageList = (from) => ({
  name: 'language-list',
  async load(id) {
    if (!id.replaceAll('\\', '/').endsWith('lib/layouts/generated/languages.js')) return null;
    const { LANGUAGES } = await import(pathToFileURL(id));
    return `${importOfDownload(from)}${IMPORT_OF_UNLESS_HELD}
      const load = (path) => unlessHeld(path, downloadFromDist);
      const tags = '${Object.keys(LANGUAGES).join(' ')}'.split(' ');
      export const LANGUAGES = /* @__PURE__ */ Object.fromEntries(
        tags.map((tag) => [tag, () => load(\`${DATA}/lang-\${tag}.js\`)]),
      );`;
  },
});
