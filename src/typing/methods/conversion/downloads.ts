/** Downloads one part of a dictionary, and reads it. */
export type Download = () => Promise<void>;

/** Gives a method's `loadMore`. After a failure, that goes on from the part that failed, so none is read twice. */
export function loaderOf(parts: Download[]): () => Promise<void> {
  const missing = [...parts];
  let loading: Promise<void> | undefined;

  async function loadMissing(): Promise<void> {
    while (missing.length) {
      await missing[0]!();
      missing.shift();
    }
  }

  return () => {
    loading ??= loadMissing().finally(() => {
      loading = undefined;
    });
    return loading;
  };
}
