import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifySync } from 'oxc-minify';
import { minify as terser } from 'terser';
import { OLDEST_FOR_SHORTCUTS, targetsOf } from '../lib/oldest-browsers.mjs';
import { ROOT } from '../lib/run.mjs';
import { unbundledDownloads } from './downloads.mjs';

/** A classic script is read in its page's encoding, unless its server names one. An old site's may not be UTF-8. */
export const inAscii = (code) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Functions that stay where they are gzip better than inlined ones. */
const COMPRESSION = { passes: 3, inline: 1, hoist_funs: true };

/** Rollup's own plugin for terser starts new threads for each bundle, which costs more than the work. */
async function dropCode(code, isModule) {
  const options = { ecma: 2022, module: isModule, compress: { ...COMPRESSION }, format: { comments: false } };
  return (await terser(code, options)).code;
}

/** Terser is better at dropping code, and the names that Oxc then chooses gzip about 3% smaller. */
export const minify = (banner = '') => ({
  name: 'minify',
  async renderChunk(source, { fileName }, { format }) {
    const code = await dropCode(source, format === 'es');
    const options = { module: format === 'es', compress: { target: targetsOf(OLDEST_FOR_SHORTCUTS) } };
    const { code: minified, errors } = minifySync(fileName, code, options);
    if (errors.length) this.error(errors[0].message);
    return banner + (format === 'es' ? minified : inAscii(minified));
  },
});

/** Pages download these files of `lib/` as they lie, so no bundler would minify them. */
export function minifyData() {
  for (const path of unbundledDownloads()) {
    const file = join(ROOT, 'dist', path);
    const { code, errors } = minifySync(file, readFileSync(file, 'utf8'), { module: true, compress: false });
    if (errors.length) throw new Error(`${path}: ${errors[0].message}`);
    writeFileSync(file, code);
  }
}
