import { type ReactiveController, type ReactiveElement, nothing, render } from 'lit';
import { listen, undoAll } from '../../dom/listen.js';
import { windowOf } from '../../dom/windows.js';
import type { Editor } from '../shared/commands/editor.js';
import { renderForPrint } from './list.js';
import type { Finder } from './search/finder.js';

/** Runs `prepare` before each print, and what that returns after it. Returns the undo. */
function aroundPrint(view: Window, prepare: () => () => void): () => void {
  let restore: (() => void) | undefined;
  function follow(isPrinting: boolean): void {
    if (isPrinting) {
      restore ??= prepare();
    } else {
      restore?.();
      restore = undefined;
    }
  }
  return undoAll([
    listen(view, 'beforeprint afterprint', ({ type }) => follow(type === 'beforeprint')),
    // A print preview that developer tools emulate sends only this.
    listen(view.matchMedia('print'), 'change', ({ matches }: MediaQueryListEvent) => follow(matches)),
    () => follow(false),
  ]);
}

/** Leaves the page under the dialog out of a print. It is the only style that we ever put on the page. */
function hidePage({ document: page, CSSStyleSheet }: typeof window): () => void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    '@media print{body{contain:strict!important;height:0!important;min-height:0!important;visibility:hidden!important}}',
  );
  page.adoptedStyleSheets.push(sheet);
  return () => {
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

/** Gets the panel ready for paper. */
export class PrintController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #editor: Editor;
  readonly #finder: Finder;
  #stopListening?: () => void;
  #stopPrintingAlone?: () => void;

  constructor(host: ReactiveElement, editor: Editor, finder: Finder) {
    this.#host = host;
    this.#editor = editor;
    this.#finder = finder;
  }

  hostConnected(): void {
    this.#stopListening = aroundPrint(windowOf(this.#host), () => this.#drawTheRest());
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }

  /** For as long as the dialog is open. */
  printAlone(): void {
    const view = windowOf(this.#host);
    this.#stopPrintingAlone ??= aroundPrint(view, () => hidePage(view));
  }

  printWithPage(): void {
    this.#stopPrintingAlone?.();
    this.#stopPrintingAlone = undefined;
  }

  /** Paper gets the rows that nobody has scrolled to. Returns the undo. */
  #drawTheRest(): () => void {
    const rest = this.#host.shadowRoot!.querySelector<HTMLElement>('.rest');
    if (!rest) return () => {};
    const { shown, hasMore } = this.#finder.results();
    if (hasMore) render(renderForPrint(this.#editor, this.#finder.results(Infinity).shown.slice(shown.length)), rest);
    return () => render(nothing, rest);
  }
}
