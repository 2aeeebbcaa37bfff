import { readFileSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';

const { name, version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const LOADER = readFileSync(new URL('part-loader.js', import.meta.url), 'utf8').replace('export ', '');

const inDist = (path) => relative('dist', path).replaceAll(sep, '/');

/**
 * Turns rollup's CommonJS chunks into a classic script and parts that it loads by `import()`.
 * A part is handed the script's own modules, so Lit and the engine are downloaded once.
 * Generated data imports nothing, and is loaded as it lies in `dist/lib/`.
 */
export function classicScript() {
  return {
    name: 'classic-script',

    resolveDynamicImport(specifier, importer) {
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return null;
      const path = posix.join(posix.dirname(inDist(importer)), specifier);
      const isData = path.includes('/generated/') && !/\bimport\b/.test(readFileSync(`dist/${path}`, 'utf8'));
      return isData ? { id: path, external: true } : null;
    },

    renderDynamicImport: () => ({ left: 'require.load(', right: ')' }),

    renderChunk(code, { isEntry, fileName, imports }) {
      const folder = posix.dirname(fileName);
      const body = code.replace(
        /\b(require(?:\.load)?)\((['"])(\.[^'"]+)\2\)/g,
        (_, call, quote, path) => `${call}(${quote}${posix.join(folder, path)}${quote})`,
      );
      if (!isEntry)
        return `export const needs = ${JSON.stringify(imports)}, run = (require, exports) => {\n${body}\n};`;
      return `(() => {
        'use strict';
        ${LOADER}
        const exports = {};
        const require = createLoader('${name}@${version}', '${fileName}', exports);
        ${body}
      })();`;
    },

    generateBundle(_, bundle) {
      // The semicolon ends whatever a CMS has joined in front of the script.
      const banner = `/*! ${name} ${version}; licences in NOTICES.md */;`;
      for (const chunk of Object.values(bundle)) if (chunk.isEntry) chunk.code = banner + chunk.code;
    },
  };
}
