import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from './serve.mjs';

export function startUntilExit(command, args, options) {
  const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
  process.once('exit', () => process.kill(-child.pid));
  return child;
}

/** Starts a WebDriver server on loopback, and returns where it listens once it answers. */
export async function startDriver(command, env) {
  const hostname = '127.0.0.1';
  const port = await freePort();
  startUntilExit(command, [`--port=${port}`, `--host=${hostname}`], { env: { ...process.env, ...env } });
  for (let waits = 0; waits <= 100; waits++) {
    const answer = await fetch(`http://${hostname}:${port}/status`).catch(() => undefined);
    if (answer) return { hostname, port };
    await sleep(100);
  }
  throw new Error(`${command} did not start.`);
}
