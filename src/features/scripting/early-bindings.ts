import { listen } from '../../dom/listen.js';
import type { Binding, Route } from '../../engine/binding.js';
import type { Press } from '../../input/press.js';
import type { PageLink } from '../page/page-link.js';

/** A binding that captures, or stops propagation, has to get its press before the event reaches the window. */
export class EarlyBindings {
  readonly #link: PageLink;
  #capturing = 0;

  constructor(link: PageLink) {
    this.#link = link;
    link.onCapture = ({ event }) => {
      if (this.#capturing) this.#offer(event, ({ options }) => !!options.capture);
    };
  }

  serve(binding: Binding): void {
    const { capture, stopPropagation, signal, element = globalThis.document as Document | undefined } = binding.options;
    if (signal?.aborted) return;
    if (capture) {
      this.#capturing++;
      binding.onUnbind(() => this.#capturing--);
    } else if (stopPropagation && element) {
      const offer = (event: KeyboardEvent): void => this.#offer(event, (first) => first === binding);
      binding.onUnbind(listen(element, 'keydown', offer));
    }
  }

  #offer(event: KeyboardEvent, isWanted: (binding: Binding) => boolean): void {
    this.#link.offer(event, (press) => this.#leadsTo(press, isWanted));
  }

  /** Whether a press would go first to a binding that is wanted. */
  #leadsTo(press: Press, isWanted: (binding: Binding) => boolean): boolean {
    const { registry, dispatcher, referee } = this.#link.engine;
    registry.sync?.();
    const progress = dispatcher.preview(press);
    if (progress?.ready[0]) return isWanted(progress.ready[0].binding);
    const isAhead = ({ binding }: Route): boolean =>
      isWanted(binding) && !referee.obstacleTo(binding, press.place, press.event);
    return !!progress?.onward.some(({ node }) => [...node.passing.in(referee.regionsOf(press))].some(isAhead));
  }
}
