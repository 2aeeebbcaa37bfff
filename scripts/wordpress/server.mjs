import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';

const HERE = join(ROOT, 'scripts/wordpress');
const CORE = '/usr/share/wordpress';
const THEME = '/var/lib/wordpress/wp-content/themes/twentytwentythree';
const DATABASE = '/usr/sbin/mariadbd';
const MINIFIER = '/usr/share/php/MatthiasMullie';
const PACKAGES =
  'wordpress wordpress-theme-twentytwentythree php-cli php-mysql mariadb-server php-matthiasmullie-minify';
/** PHP's default, whatever this machine's php.ini says. */
const UPLOAD_LIMITS = ['-d', 'upload_max_filesize=2M'];

/** Resolves to what `pattern` matches in a server's log. */
function logged(server, pattern) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      log = log.slice(-4000) + text;
      const match = pattern.exec(log);
      if (match) resolve(match[0]);
    });
    server.on('error', reject).on('exit', () => reject(new Error(`${server.spawnfile} has ended:\n${log}`)));
  });
}

function copyWordPress(site) {
  execFileSync('cp', ['--recursive', '--dereference', CORE, site]);
  copyFileSync(join(HERE, 'wp-config.php'), join(site, 'wp-config.php'));
  // A snippet of the manual names it.
  copyFileSync(join(HERE, '../../demo/inbox-keymap.json'), join(site, 'inbox-keymap.json'));
  const content = join(site, 'wp-content');
  rmSync(content, { recursive: true });
  for (const name of ['themes', 'plugins']) mkdirSync(join(content, name), { recursive: true });
  symlinkSync(THEME, join(content, 'themes/twentytwentythree'));
}

/**
 * Runs a WordPress of its own with these posts, calls `use` with its origin, its users' password, the posts'
 * addresses and its folder of plugins, and removes it all.
 * The database listens on a socket alone, and PHP on loopback.
 */
export async function withWordPress(posts, use) {
  if (![CORE, THEME, DATABASE, MINIFIER].every(existsSync))
    throw new Error(`This needs Debian's packages: ${PACKAGES}`);
  const folder = mkdtempSync(join(tmpdir(), 'wordpress-'));
  const [site, socket] = [join(folder, 'site'), `--socket=${join(folder, 'database.sock')}`];
  const data = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`];

  const servers = [];
  function start(command, args, ready) {
    servers.push(spawn(command, args, { stdio: ['ignore', 'ignore', 'pipe'] }));
    return logged(servers.at(-1), ready);
  }
  // On `exit`, so that a signal or a crash leaves nothing either. No data here is worth a clean shutdown.
  process.on('exit', () => {
    for (const server of servers) server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  try {
    copyWordPress(site);
    execFileSync('mariadb-install-db', [...data, '--auth-root-authentication-method=normal', '--skip-test-db']);
    await start(DATABASE, [...data, socket, '--skip-networking'], /ready for connections/);
    execFileSync('mariadb', ['--no-defaults', socket, '--user=root', '--execute=create database wordpress']);
    const origin = await start('php', [...UPLOAD_LIMITS, '-S', '127.0.0.1:0', '-t', site], /http:\/\/[\d.:]+(?=\))/);
    const password = randomUUID();
    const input = JSON.stringify({ password, posts });
    const addresses = JSON.parse(execFileSync('php', [join(HERE, 'publish.php'), site, origin], { input }));
    return await use({ origin, password, addresses, plugins: join(site, 'wp-content/plugins') });
  } finally {
    await Promise.all(servers.map((server) => server.kill() && once(server, 'exit')));
  }
}
