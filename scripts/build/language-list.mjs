import { pathToFileURL } from 'node:url';

const FOLDER = 'lib/layouts/generated';

/** The table of languages spells each path out for users' bundlers. Our own loader needs only the tags. */
export const languageList = () => ({
  name: 'language-list',
  async load(id) {
    if (!id.replaceAll('\\', '/').endsWith(`${FOLDER}/languages.js`)) return null;
    const { LANGUAGES } = await import(pathToFileURL(id));
    return `export const LANGUAGES = /* @__PURE__ */ Object.fromEntries(
      '${Object.keys(LANGUAGES).join(' ')}'.split(' ').map((tag) => [tag, () => import(\`${FOLDER}/lang/\${tag}.js\`)]),
    );`;
  },
});
