export type Platform = 'mac' | 'windows' | 'linux';

/** The visitor's platform. iPhones and iPads count as `mac`; whatever is neither Apple nor Windows, as `linux`. */
export function currentPlatform(): Platform {
  const name = (globalThis.navigator as Navigator | undefined)?.platform ?? '';
  return /mac|ip[aho]/i.test(name) ? 'mac' : /^win/i.test(name) ? 'windows' : 'linux';
}
