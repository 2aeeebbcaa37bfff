import { buildSync } from 'esbuild';
import { readText } from '../../../scripts/lib/files.mjs';
import { ROOT } from '../../../scripts/lib/run.mjs';

export const readBuilt = (path) => readText('dist', path);

/** A route that always gives this answer. */
export const respondWith = (type, body, headers) => (_, response) =>
  response.writeHead(200, { 'content-type': type, ...headers }).end(body);

/** Serves a script from the site, and returns its path. */
export function serveScript({ site }, code) {
  const path = `/scripts/${Object.keys(site.routes).length}.js`;
  site.routes[path] = respondWith('text/javascript', code);
  return path;
}

/** Serves a module with all that it imports, as a user's bundler would make it. */
function serveBundle(site, contents, format) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    write: false,
    format,
  });
  return serveScript(site, outputFiles[0].text);
}

export const deferredTag = (site, code) => `<script defer src="${serveBundle(site, code, 'iife')}"></script>`;
export const moduleTag = (site, code) => `<script type="module" src="${serveBundle(site, code, 'esm')}"></script>`;
