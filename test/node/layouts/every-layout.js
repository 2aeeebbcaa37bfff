import { listLayouts } from '#lib/layouts/list.js';
import { loadLayout } from '#lib/layouts/load.js';

export const layouts = await Promise.all((await listLayouts()).map(({ id }) => loadLayout(id)));
export const languages = layouts.filter(({ id }) => !id.startsWith('xkb:'));

export const SHAPES = ['ansi', 'iso', 'jis', 'abnt', 'ortho'];
export const SIZES = ['compact', 'tkl', 'full', 'numpad', 'phone'];
export const PLATFORMS = ['windows', 'mac', 'linux'];
export const LEVELS = [{}, { shift: true }, { altGr: true }, { shift: true, altGr: true }];
