import { readKana } from './romaji.js';

const SIGN = /^[,./[\]~-]$/;

/** Shows these signs as they will be typed. */
export const signLegend = (_: unknown, text: string): string | undefined =>
  SIGN.test(text) ? readKana(text, true)?.[0] : undefined;

/** The same on a phone alone. */
export const phoneLegend = (state: unknown, text: string, { isPhone }: { isPhone: boolean }): string | undefined =>
  isPhone ? signLegend(state, text) : undefined;
