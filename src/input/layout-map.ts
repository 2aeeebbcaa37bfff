type WithLayoutMap = Navigator & { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };

/** What each key of the real keyboard types. Only Chromium has the map, and it refuses in a frame of another origin. */
export async function readLayoutMap(): Promise<[code: string, key: string][]> {
  try {
    const map = await (navigator as WithLayoutMap).keyboard?.getLayoutMap?.();
    return [...(map ?? [])];
  } catch {
    return [];
  }
}
