import { pathToFileURL } from 'node:url';
import { DOWNLOAD } from './downloads.mjs';
import { HELD_DOWNLOADS } from './layouts.mjs';

const FOLDER = 'lib/layouts/generated';

/** The table of languages spells each path out for users' bundlers. Our own files need only the tags. */
export const languageList = () => ({
  name: 'language-list',
  async load(id) {
    if (!id.replaceAll('\\', '/').endsWith(`${FOLDER}/languages.js`)) return null;
    const { LANGUAGES } = await import(pathToFileURL(id));
    return `import { download } from ${JSON.stringify(DOWNLOAD)};
      import { unlessHeld } from ${JSON.stringify(HELD_DOWNLOADS)};
      const load = (path) => unlessHeld(path, download);
      const tags = '${Object.keys(LANGUAGES).join(' ')}'.split(' ');
      export const LANGUAGES = /* @__PURE__ */ Object.fromEntries(
        tags.map((tag) => [tag, () => load(\`${FOLDER}/lang/\${tag}.js\`)]),
      );`;
  },
});
