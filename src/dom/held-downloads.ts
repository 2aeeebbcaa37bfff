// A layout's own script, such as `layouts/ru.js`, holds files that would otherwise be downloaded.
// The build has each `import()` of such a file go through `unlessHeld`.
import { namedBase } from './base.js';
import { oncePerPage } from './release.js';

interface Shelf {
  /** By their paths in `dist/`. */
  modules: Map<string, unknown>;
  /** Each is called once, when the next script has come. */
  waiting: (() => void)[];
}

/** In ms. A slow script further down the page may hold a download up for no longer than this. */
const LONGEST_WAIT = 250;

const shelf = (): Shelf => oncePerPage('held-downloads', () => ({ modules: new Map(), waiting: [] }));

/** All that a layout's script does. */
export function holdDownloads(modulesByPath: Record<string, unknown>): void {
  const { modules, waiting } = shelf();
  for (const [path, module] of Object.entries(modulesByPath)) if (!modules.has(path)) modules.set(path, module);
  for (const wake of waiting.splice(0)) wake();
}

/** A page that brings a layout's script and names no folder, as a kiosk or an import map does, may have no other file. */
export const isSelfContained = (): boolean => shelf().modules.size > 0 && !namedBase();

/** For trying again what has failed. It doesn't keep `owner` alive. */
export function afterNextLayoutScript<Owner extends object>(owner: Owner, action: (owner: Owner) => void): void {
  const reference = new WeakRef(owner);
  shelf().waiting.push(() => {
    const alive = reference.deref();
    if (alive) action(alive);
  });
}

function isPageLoading(): boolean {
  // jsdom has no such method.
  const [visit] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  return visit?.domContentLoadedEventStart === 0;
}

/** A layout's script may be the very next tag. */
async function letPageScriptsRun(): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve) => {
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
    timer = setTimeout(resolve, LONGEST_WAIT);
  });
  clearTimeout(timer);
}

/** The module at a path: from a layout's script, even one that comes meanwhile, or else by `download`. */
export async function unlessHeld(path: string, download: (path: string) => Promise<unknown>): Promise<unknown> {
  const { modules, waiting } = shelf();
  // Any `await` would put the request behind the drawing of the element that has asked.
  if (!modules.has(path) && isPageLoading()) await letPageScriptsRun();
  return new Promise((resolve, reject) => {
    const takeOnceHeld = (): void => {
      if (modules.has(path)) resolve(modules.get(path));
      else waiting.push(takeOnceHeld);
    };
    takeOnceHeld();
    if (!modules.has(path)) download(path).then(resolve, reject);
  });
}
