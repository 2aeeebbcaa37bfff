import { type Enhancer, enhance, enhancements } from '../../dom/enhance.js';
import { claim } from '../../dom/release.js';
import { soonAfterParsing } from '../../dom/soon.js';
import { pageLink } from '../page/page-engine.js';
import { declaredShortcuts } from './declared-shortcuts.js';

/** Puts more of the shortcuts' markup to work, unless another release on the page looks after that. */
export function addMarkup(...enhancers: [Enhancer, ...Enhancer[]]): void {
  const isOurs = claim('markup');
  if (!isOurs) return;
  const link = pageLink();
  link.wake();
  const { watcher } = enhancements();
  link.engine.registry.sync ??= () => watcher.flush();
  link.engine.registry.defer = soonAfterParsing;
  enhance(...enhancers);
}

/** `data-hotkey*`, and `<hotkey-listener keys>`. */
export const installMarkup = (): void => addMarkup(declaredShortcuts);
