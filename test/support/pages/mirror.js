import { readFile } from 'node:fs/promises';
import { join, normalize } from 'node:path';
import { ROOT } from '../../../scripts/lib/run.mjs';

/**
 * Serves `dist/` from a new folder of the site's CDN, and lists the files that are asked for.
 * Each request waits for `admit(file)`, and fails if that gives false.
 */
export function mirrorDist({ cdn }, admit = () => true) {
  const folder = `/mirror/${Object.keys(cdn.routes).length}/`;
  const requested = [];
  cdn.routes[folder] = async (request, response) => {
    const file = normalize(new URL(request.url, cdn.origin).pathname.slice(folder.length));
    requested.push(file);
    if ((await admit(file)) === false) return response.writeHead(503).end();
    const body = await readFile(join(ROOT, 'dist', file)).catch(() => undefined);
    return response.writeHead(body ? 200 : 404, { 'content-type': 'text/javascript' }).end(body);
  };
  const tag = (attributes) => `<script src="${cdn.origin}${folder}auto.js"${attributes}></script>`;
  return { requested, autoScript: tag(''), deferredScript: tag(' defer') };
}
