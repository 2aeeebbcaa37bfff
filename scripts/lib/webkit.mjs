import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from './serve.mjs';

const subfolders = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

const findMiniBrowser = () =>
  subfolders('/usr/lib', /-linux-gnu$/)
    .flatMap((folder) => subfolders(folder, /^webkit/))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(existsSync);

async function freePort() {
  const { origin, close } = await serve({});
  close();
  return Number(new URL(origin).port);
}

function startUntilExit(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  process.once('exit', () => process.kill(-child.pid));
  return child;
}

/** Starts WebKitGTK's driver on a virtual screen, and returns the WebdriverIO options that reach it. */
export async function startWebKitDriver() {
  const screen = startUntilExit('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const display = String(await once(screen.stdout, 'data')).trim();
  const port = await freePort();
  startUntilExit('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, DISPLAY: `:${display}`, LANG: 'C.UTF-8', NO_AT_BRIDGE: '1' },
  });
  for (let waits = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); waits++) {
    if (waits > 100) throw new Error('WebKitWebDriver did not start.');
    await sleep(100);
  }
  return {
    hostname: '127.0.0.1',
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    },
  };
}
