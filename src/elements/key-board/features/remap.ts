import { css, html } from 'lit';
import { windowsOf } from '../../../dom/windows.js';
import { descendantsOf } from '../../../typing/drawn-tree.js';
import { Remapper } from '../../../typing/remap.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import type { BoardHandle, Feature } from '../contracts.js';

const styles = css`
  [role='switch'] {
    margin-left: auto;
  }
  [role='switch']::after {
    content: '';
    width: 2em;
    height: 1.2em;
    border-radius: 1em;
    background: radial-gradient(circle, var(--_face) 0.4em, transparent 0.45em) left / 1.2em no-repeat var(--_muted);
  }
  [aria-checked='true']::after {
    background-color: var(--_accent);
    background-position: right;
  }
`;

/** The visitor's choice outlasts the feature, which stops whenever its board is moved. */
const switchedOff = new WeakSet<Element>();

/** Hears each keydown of a window and of its frames, whose keys never reach the window around them. */
function listenInEveryFrame(page: Window, onKeydown: (event: KeyboardEvent) => void, signal: AbortSignal): void {
  function listenIn(view: Window): void {
    view.addEventListener('keydown', onKeydown, { signal, capture: true });
    // A window blurs as the focus goes into a frame, which may be a new one.
    view.addEventListener('blur', listenInFrames, { signal });
    view.document.addEventListener('load', listenInLoadedFrame, { signal, capture: true });
  }

  function listenInFrames(): void {
    for (const element of descendantsOf(page.document.documentElement)) {
      const view = (element as HTMLIFrameElement).contentDocument?.defaultView;
      if (view) listenIn(view);
    }
  }

  /** A frame keeps the focus as it loads another page, but not its listeners. */
  function listenInLoadedFrame({ target }: Event): void {
    if ((target as HTMLIFrameElement).contentDocument) listenInFrames();
  }

  listenIn(page);
  listenInFrames();
}

/** Has the real keyboard type the board's layout, and draws the switch with which a visitor turns that off. */
export function start({ host, typewriter, wording }: BoardHandle): Feature {
  const remapper = new Remapper(typewriter);
  const listening = new AbortController();
  const isOn = (): boolean => !switchedOff.has(host);

  function toggle(): void {
    if (isOn()) switchedOff.add(host);
    else switchedOff.delete(host);
    host.requestUpdate();
  }

  function onKeydown(event: KeyboardEvent): void {
    if (isOn()) remapper.take(event);
  }

  for (const view of windowsOf(host)) listenInEveryFrame(view, onKeydown, listening.signal);

  return {
    styles,
    renderTools: () =>
      html`<button part="remap" role="switch" aria-checked=${isOn()} @click=${toggle}><slot name="remap-label"><span lang=${wording.lang}>${wording.of(TYPING_WORDS).remap}</span></slot></button>`,
    stop: () => listening.abort(),
  };
}
