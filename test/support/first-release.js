import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/lib/run.mjs';

const COMMIT = 'ec13445';
const FOLDER = join(ROOT, '.cache/release-0.1.0');
const FINISHED = join(FOLDER, 'finished');

/** Its own configuration, less the minifiers, which take most of the time. */
const BUNDLE = `
  import { rollup } from 'rollup';
  import configs from './rollup.config.mjs';
  for (const config of configs) {
    const plugins = config.plugins.filter(({ name }) => !/terser|minify/.test(name));
    await (await rollup({ ...config, plugins })).write(config.output);
  }`;

function checkOut() {
  const archive = join(FOLDER, 'source.tar');
  try {
    execFileSync('git', ['archive', '--output', archive, COMMIT], { cwd: ROOT });
  } catch (cause) {
    throw new Error(`This test builds commit ${COMMIT}, so it needs a clone with the whole history.`, { cause });
  }
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: FOLDER });
}

/** Builds 0.1.0 from git, once, and returns its `dist/`. */
export function buildFirstRelease() {
  if (!existsSync(FINISHED)) {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    checkOut();
    const sources = readdirSync(join(FOLDER, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
    const entryPoints = sources.map((file) => join('src', file));
    buildSync({ absWorkingDir: FOLDER, entryPoints, outdir: 'dist/lib', target: 'es2022', charset: 'utf8' });
    execFileSync(process.execPath, ['--input-type=module', '--eval', BUNDLE], { cwd: FOLDER });
    writeFileSync(FINISHED, '');
  }
  return join(FOLDER, 'dist');
}
