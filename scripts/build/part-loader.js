// Copied into each classic script by `classic-script.mjs`.

/** The folder that holds the script's on-demand files. It may be relative to the page. */
function findFolder(release) {
  // An author's `<img name="currentScript">` can stand in for the real one.
  let script = document.currentScript instanceof HTMLScriptElement ? document.currentScript : undefined;
  // A module has no `currentScript`, and a classic script may not say `import.meta`. A stack trace serves both.
  const url = script?.src ?? /https?:\/\/.*?(?=:\d+:\d+\)?$)/m.exec(new Error().stack)?.[0] ?? '';
  script ??= [...document.querySelectorAll('script')].find(({ src }) => src === url);
  if (script?.dataset.base) return script.dataset.base.replace(/\/?$/, '/');

  // On these hosts a short URL is not the script's real place, and a range may name another release by now.
  const cdn = /^https?:\/\/(unpkg\.com|\w+\.jsdelivr\.net\/npm)(?=\/keyboard-elements($|[@/?#,]))/.exec(
    url.replace(/\/combine\/(.*,)?(?=npm\/keyboard-elements)/, '/'),
  );
  return cdn ? `${cdn[0]}/${release}/dist/` : url;
}

/** Returns a `require` for parts that have loaded, with `require.load(path)` for those that have not. */
export function createLoader(release, scriptName, scriptExports) {
  const folder = findFolder(release);
  // Turbo and routers change the page's address later.
  const page = document.baseURI;
  const loaded = { [scriptName]: scriptExports };
  const loading = { ...loaded };
  const failures = {};
  const require = (path) => loaded[path];

  async function download(path) {
    // Chromium remembers a failed import for good, so another try needs another URL.
    const module = await import(
      new URL(failures[path] ? `${path}?try=${failures[path]}` : path, new URL(folder, page))
    );
    if (!module.run) return module;
    await Promise.all(module.needs.map(require.load));
    module.run(require, (loaded[path] = {}));
    return loaded[path];
  }

  require.load = async (path) =>
    (loading[path] ??= download(path).catch((error) => {
      failures[path] = (failures[path] ?? 0) + 1;
      delete loading[path];
      throw error;
    }));
  return require;
}
