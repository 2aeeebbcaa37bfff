import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** All else is as a new user has it, key echo included. */
const SETTINGS = {
  speechServerFactory: 'transcript',
  enableBraille: false,
  enableSound: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

/** In ms: a silence that means that Orca has finished, and how long speech that is due may take to come. */
const QUIET = 800;
const PATIENCE = 6000;
const TIME_TO_START = 30_000;

/** What is said before the last interruption is cut off, and the echo of a real key is not the page's doing. */
function audible(records) {
  const lastStop = records.findLastIndex(({ kind }) => kind === 'stop');
  const spoken = records.slice(lastStop + 1).filter(({ kind, text }) => kind === 'speech' && text);
  return spoken.map(({ text }) => text).join(' | ');
}

/** A real Orca, whose speech goes to a file. */
export class Orca {
  #transcript;
  #recordsRead = 0;

  async start(desktop) {
    const folder = join(desktop.home, 'orca');
    this.#transcript = join(folder, 'transcript.jsonl');
    mkdirSync(folder);
    writeFileSync(this.#transcript, '');
    // Orca looks for a speech server among its preferences too.
    copyFileSync(new URL('transcript.py', import.meta.url), join(folder, 'transcript.py'));
    const preferences = { general: SETTINGS, profiles: { default: SETTINGS }, pronunciations: {}, keybindings: {} };
    writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(preferences));

    const orca = desktop.start('orca', ['--user-prefs', folder], { TRANSCRIPT: this.#transcript });
    let complaint = '';
    orca.stdout.on('data', (text) => {
      complaint += text;
    });
    const { all } = await this.listen((heard) => heard || orca.exitCode !== null, TIME_TO_START);
    if (!all) throw new Error(`Orca has not started. Only one can run for each user.\n${complaint}`);
  }

  /**
   * Waits for speech that satisfies `isDue` and then for silence, and gives what has been said since the last call.
   * `heard` is what a listener gets to hear out, and `all` has the key echo and the interrupted speech too.
   */
  async listen(isDue = () => true, patience = PATIENCE) {
    const deadline = Date.now() + patience;
    let records = [];
    let lastChange = Date.now();
    const isOver = () => Date.now() - lastChange > QUIET && (isDue(audible(records)) || Date.now() > deadline);
    while (!isOver()) {
      await sleep(50);
      const latest = this.#unreadRecords();
      if (latest.length > records.length) lastChange = Date.now();
      records = latest;
    }
    this.#recordsRead += records.length;
    return {
      heard: audible(records),
      all: records.map(({ kind, text }) => (kind === 'stop' ? '✂' : text)).join(' | '),
    };
  }

  #unreadRecords() {
    const wholeLines = readFileSync(this.#transcript, 'utf8').split('\n').slice(0, -1);
    return wholeLines.slice(this.#recordsRead).map((line) => JSON.parse(line));
  }
}
