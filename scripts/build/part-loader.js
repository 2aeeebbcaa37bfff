// Copied into each classic script by `classic-script.mjs`.

/** Returns a `require` for parts that have loaded, with `require.load(path)` for those that have not. */
export function createLoader(release, scriptName, scriptExports) {
  const script = document.currentScript;
  const loaded = { [scriptName]: scriptExports };
  const loading = { [scriptName]: scriptExports };
  const failures = {};
  const require = (path) => loaded[path];

  // A bare package URL on these hosts is not the script's real place, and may not be this release.
  const cdn = script?.src.match(/^https?:\/\/(unpkg\.com|cdn\.jsdelivr\.net\/npm)(?=\/keyboard-elements($|[@/?]))/);
  const folder = script?.dataset.base?.replace(/\/?$/, '/') ?? (cdn ? `${cdn[0]}/${release}/dist/` : script?.src);
  const base = new URL(folder ?? '', document.baseURI);

  async function download(path) {
    // Chromium remembers a failed import for good, so another try needs another URL.
    const module = await import(new URL(failures[path] ? `${path}?try=${failures[path]}` : path, base));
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
