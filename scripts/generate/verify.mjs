// Checks the built modules against libxkbcommon: every level of every key, and every dead-key sequence.
import { isDeepStrictEqual } from 'node:util';
import { chainsDead, composeDead, outputOf } from '#lib/layouts/layout.js';
import { loadLayout } from '#lib/layouts/load.js';
import { outputFor, readKeymaps } from './keymaps.mjs';
import { CODES } from './xkbcommon.mjs';

const counts = { layouts: 0, levels: 0, sequences: 0, differences: 0 };

function compare(what, ours, theirs) {
  if (isDeepStrictEqual(ours, theirs)) return;
  counts.differences++;
  console.error(`${what}: we type ${JSON.stringify(ours)}, xkbcommon ${JSON.stringify(theirs)}`);
}

for (const { entry, keys, keysyms, sequences } of readKeymaps()) {
  const layout = await loadLayout(`xkb:${entry.name}`);
  counts.layouts++;

  for (const [xkbName, code] of Object.entries(CODES)) {
    keys[xkbName].forEach((keysym, index) => {
      const level = { shift: !!(index & 1), altGr: !!(index & 2), capsLock: !!(index & 4), numLock: true };
      if (level.altGr && !layout.hasAltGr) return;
      const output = outputOf(layout, code, level);
      compare(
        `${entry.name} ${code} ${index}`,
        output?.dead ? { dead: output.text } : (output?.text ?? ''),
        outputFor(keysym),
      );
      counts.levels++;
    });
  }

  for (const [names, result] of new Map(sequences.map(([names, result]) => [names.join(' '), result]))) {
    const texts = names
      .split(' ')
      .map((name) => outputFor(keysyms.get(name)))
      .map((output) => output.dead ?? output);
    const last = texts.pop();
    if (!last) continue;
    const waits = texts.every((text, index) => !index || chainsDead(layout, texts.slice(0, index).join(''), text));
    const goesOn = keysyms.get(names.split(' ').at(-1)).dead && chainsDead(layout, texts.join(''), last);
    compare(`${entry.name} ${names}`, waits && !goesOn && composeDead(layout, texts.join(''), last), result);
    counts.sequences++;
  }
}

console.log(counts);
process.exitCode = counts.differences ? 1 : 0;
