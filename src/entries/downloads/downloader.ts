// In the files that we ship, the build turns each dynamic import into a call of one of these.

/** Imports a file of `dist/`. The chunks that it `needs` are asked for alongside, and not after it has come. */
export type Download = (path: string, ...needs: string[]) => Promise<unknown>;

const ADVICE = 'Serve all of dist/, and name it in <meta name="keyboard-elements-base">.';

/** `findFolder` gives the address of `dist/`, or of a file in it. That may be relative to the page. */
export function downloaderFor(findFolder: () => string): Download {
  // Turbo and routers change the page's address later.
  const page = document.baseURI;
  const downloads = new Map<string, Promise<unknown>>();
  let failures = 0;

  const importFile = async (path: string): Promise<unknown> => import(new URL(path, new URL(findFolder(), page)).href);

  /** Chromium remembers a failed import for good, so another try needs another URL. */
  function importAgain(path: string): Promise<unknown> {
    // If it was a chunk's neighbour that failed, only another spelling of their folder gives that a new URL too.
    const respelt = path.replace('/', '/'.repeat(failures + 1));
    return importFile(path)
      .catch(() => importFile(`${path}?try=${failures}`))
      .catch(() => importFile(respelt));
  }

  async function start(path: string, needs: string[]): Promise<unknown> {
    // A failure among these fails the file itself, which reports it.
    void Promise.allSettled(needs.map(importFile));
    try {
      return await (failures ? importAgain(path) : importFile(path));
    } catch (cause) {
      failures++;
      downloads.delete(path);
      throw new Error(`${String(cause)}. ${ADVICE}`, { cause });
    }
  }

  return (path, ...needs) => {
    if (!downloads.has(path)) downloads.set(path, start(path, needs));
    return downloads.get(path)!;
  };
}
