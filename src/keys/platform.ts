import { refuse } from './error.js';

export type Platform = 'mac' | 'windows' | 'linux';

const PLATFORMS: Platform[] = ['mac', 'windows', 'linux'];

/** The visitor's platform. iPhones and iPads count as `mac`; whatever is neither Apple nor Windows, as `linux`. */
export function currentPlatform(): Platform {
  const name = (globalThis.navigator as Navigator | undefined)?.platform ?? '';
  if (/mac|iphone|ipad|ipod/i.test(name)) return 'mac';
  return /^win/i.test(name) ? 'windows' : 'linux';
}

/** The platform that an option names, or else the visitor's. */
export const platformOf = (named: Platform = currentPlatform()): Platform =>
  PLATFORMS.includes(named) ? named : refuse(`The platform is "${named}", not mac, windows or linux.`);
