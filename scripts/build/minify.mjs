import { transformSync } from 'esbuild';
import { minifySync } from 'oxc-minify';
import { minify as terser } from 'terser';
import { OLDEST_FOR_SHORTCUTS, targetsOf } from '../lib/oldest-browsers.mjs';
import { BANNER } from './notices.mjs';
import { assertSturdy, respell } from './sturdy.mjs';

/** Functions that stay where they are gzip better than inlined ones. */
const COMPRESSION = { passes: 2, inline: 1, hoist_funs: true };

/** Rollup's own plugin for terser starts new threads for each bundle, which costs more than the work. */
async function dropCode(code, isModule) {
  const options = {
    ecma: 2022,
    module: isModule,
    compress: { ...COMPRESSION },
    mangle: false,
    format: { comments: false },
  };
  return (await terser(code, options)).code;
}

/** Oxc alone, which is enough for data, and far quicker. */
export function minifyQuickly(source, fileName, isModule) {
  const options = { module: isModule, compress: { target: targetsOf(OLDEST_FOR_SHORTCUTS) } };
  const { code, errors } = minifySync(fileName, source, options);
  if (errors.length) throw new Error(`${fileName}: ${errors[0].message}`);
  return code;
}

/** Terser is better at dropping code, and the names that Oxc then chooses gzip about 3% smaller. */
const shrink = async (source, fileName, isModule) =>
  minifyQuickly(await dropCode(source, isModule), fileName, isModule);

/** For the files that our scripts import, which no plugin of a site sees. */
export const minify = () => ({
  name: 'minify',
  renderChunk: (source, { fileName }) => shrink(source, fileName, true),
});

/** For the files that a page names in a tag. */
export const minifySturdily = () => ({
  name: 'minify-sturdily',
  async renderChunk(source, { fileName }, { format }) {
    const isModule = format === 'es';
    // Lit's tagged templates need helpers, which an `iife` keeps from becoming globals.
    const lowered = transformSync(source, {
      format: isModule ? 'esm' : 'iife',
      supported: { 'template-literal': false },
    });
    const code = respell(await shrink(lowered.code, fileName, isModule));
    assertSturdy(code, fileName);
    return BANNER + code;
  },
});
