import { arrange } from '#lib/layouts/geometry.js';
import { listLayouts } from '#lib/layouts/list.js';
import { loadLayout } from '#lib/layouts/load.js';
import { METHOD_LAYOUTS } from '#lib/layouts/method-layouts.js';
import { arrangePhone } from '#lib/layouts/phone.js';

/** All but `system`, which stands for one of the others. */
const infos = (await listLayouts()).filter(({ id }) => id !== 'system');
export const listed = await Promise.all(infos.map(({ id }) => loadLayout(id)));
/** Those with keys of their own. */
export const layouts = listed.filter((layout) => !METHOD_LAYOUTS.includes(layout));
export const languages = layouts.filter(({ id }) => !id.includes(':'));
export const editions = layouts.filter(({ id }) => /^(windows|mac):/.test(id));

export const SHAPES = ['ansi', 'iso', 'jis', 'abnt', 'ortho'];
export const SIZES = ['compact', 'tkl', 'full', 'numpad', 'phone'];
export const PLATFORMS = ['windows', 'mac', 'linux'];
export const LEVELS = [{}, { shift: true }, { altGr: true }, { shift: true, altGr: true }];

/** A board of any size, a phone too. */
export function arrangeAny(layout, options = {}) {
  const { size, page = 0, platform = 'linux' } = options;
  return size === 'phone' ? arrangePhone(layout, { page, platform }) : arrange(layout, options);
}
