// Notices controls that declare the same keys. Few pages have any, so what looks into them is a download of its own.
import type { Binding } from '../../engine/binding.js';
import { pageEngine } from '../page/page-engine.js';

/** By their keys or their command. */
const latestControls = new Map<string, Binding>();
let pairs: [Binding, Binding][] = [];

async function lookIntoPairs(): Promise<void> {
  // The page works without advice, so a failed download is not reported.
  const advice = await import('./look-alike-rows.js').catch(() => undefined);
  const noticed = pairs;
  pairs = [];
  advice?.warnOfLookAlikeRows(noticed, pageEngine().referee);
}

export function watchForRepeats(binding: Binding): void {
  const { element, site, command = '' } = binding.options;
  if (element || site?.field) return;
  const name = String(binding.own.source) || command;
  const earlier = latestControls.get(name);
  latestControls.set(name, binding);
  binding.onUnbind(() => {
    if (latestControls.get(name) === binding) latestControls.delete(name);
  });
  if (!earlier) return;
  if (!pairs.length) void lookIntoPairs();
  pairs.push([earlier, binding]);
}
