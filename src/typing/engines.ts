// For the quirks that no test of a feature can tell.
import { windowOf } from '../dom/windows.js';

export const isInFirefox = (field: Element): boolean => 'mozInnerScreenX' in windowOf(field);

export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');
