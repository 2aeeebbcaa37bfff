// An X display, a window manager and an accessibility bus that are nobody else's.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';

const BUS_SERVICE = '/usr/share/dbus-1/services/org.a11y.Bus.service';

/** Each Debian package, with a file that it installs. */
const PACKAGES = {
  'at-spi2-core': BUS_SERVICE,
  chromium: '/usr/bin/chromium',
  'dbus-daemon': '/usr/bin/dbus-daemon',
  openbox: '/usr/bin/openbox',
  orca: '/usr/bin/orca',
  procps: '/usr/bin/pgrep',
  xdotool: '/usr/bin/xdotool',
  xvfb: '/usr/bin/Xvfb',
};

export const missingPackages = () => Object.keys(PACKAGES).filter((name) => !existsSync(PACKAGES[name]));

function firstLineOf(child) {
  return new Promise((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    child.once('exit', () => reject(new Error(`${child.spawnfile} has ended before it was ready.`)));
  });
}

function endGroupOf({ pid }) {
  try {
    // Orca takes a gentler signal only at its next event.
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'screen-reader-'));
  /** Nothing is inherited, so that no program finds the display, the bus or the settings of a real session. */
  env = {
    PATH: '/usr/bin:/bin',
    LANG: 'C.UTF-8',
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };
  #children = [];

  async open() {
    process.once('exit', () => this.#close());
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

    const display = this.start('Xvfb', [
      '-displayfd',
      '1',
      '-nolisten',
      'tcp',
      '-screen',
      '0',
      '1280x900x24',
      '-noreset',
    ]);
    this.env.DISPLAY = `:${await firstLineOf(display)}`;
    const bus = this.start('dbus-daemon', ['--nofork', '--print-address', `--config-file=${this.#configureBus()}`]);
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    await once(this.start('openbox'), 'spawn');
  }

  /** Each program leads a process group, so that whatever it starts ends with it. */
  start(program, args = [], moreEnv = {}) {
    const env = { ...this.env, ...moreEnv };
    const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    this.#children.push(child);
    return child;
  }

  /** Presses keys by their X names, such as `ctrl+k` or `Return`. Orca hears only keys that come through X. */
  press(keys) {
    execFileSync('xdotool', ['key', '--delay', '150', ...keys], { env: this.env });
  }

  /** The usual session bus would also start the desktop's portals, one of which mounts a file system. */
  #configureBus() {
    const services = join(this.home, 'services');
    mkdirSync(services);
    copyFileSync(BUS_SERVICE, join(services, basename(BUS_SERVICE)));
    const file = join(this.home, 'bus.conf');
    writeFileSync(
      file,
      `<busconfig>
        <type>session</type>
        <listen>unix:path=${join(this.home, 'bus')}</listen>
        <servicedir>${services}</servicedir>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
      </busconfig>`,
    );
    return file;
  }

  #close() {
    const [display, ...others] = this.#children;
    others.reverse().forEach(endGroupOf);
    // It removes its socket if it is asked to end.
    display?.kill();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
