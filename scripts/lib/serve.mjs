import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

async function sendFile(folder, path, response) {
  try {
    const file = join(folder, normalize(`/${decodeURIComponent(path)}`), /(^|\/)$/.test(path) ? 'index.html' : '');
    const body = await readFile(file);
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body);
  } catch {
    response.writeHead(404).end('Not found');
  }
}

/**
 * Serves on loopback. `routes` maps a path prefix to a folder or to a `(request, response)` function;
 * the longest prefix wins, and routes may be added while it runs.
 */
export async function serve(routes, port = 0) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const [prefix] = Object.keys(routes)
      .filter((candidate) => pathname.startsWith(candidate))
      .sort((a, b) => b.length - a.length);
    const route = routes[prefix];
    response.setHeader('access-control-allow-origin', '*');
    if (!route) response.writeHead(404).end('Not found');
    else if (typeof route === 'function') route(request, response);
    else sendFile(route, pathname.slice(prefix.length), response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    routes,
    close: () => server.close().closeAllConnections(),
  };
}

export async function freePort() {
  const { origin, close } = await serve({});
  close();
  return Number(new URL(origin).port);
}
