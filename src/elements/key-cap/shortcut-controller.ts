import { type ReactiveController, type TemplateResult, html } from 'lit';
import type { Chord, Sequence } from '../../keys/chord.js';
import { describeChord } from '../../keys/format.js';
import { matchesStroke } from '../../keys/match.js';
import { parse } from '../../keys/parse.js';
import { currentPlatform } from '../../keys/platform.js';
import { readStroke } from '../../keys/stroke.js';
import { tryMarkup } from '../../page/report.js';
import { type KeyChange, ScopeController } from '../shared/scope-controller.js';
import type { KeyCap } from './key-cap.js';

/** Knows a cap's shortcut, draws it, and lights each step as it is pressed. */
export class ShortcutController implements ReactiveController {
  alternatives: Sequence[] = [];

  readonly #host: KeyCap;
  readonly #scope: ScopeController;
  /** For each alternative, how many of its steps the last presses have made. */
  #reached: number[] = [];
  /** The key that made the last of those steps, while it is down. */
  #heldCode?: string;

  constructor(host: KeyCap) {
    this.#host = host;
    this.#scope = new ScopeController(host, {
      onKey: (change) => this.#follow(change),
      onChange: () => (host.command || host.keys?.includes('<')) && host.requestUpdate(),
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#light(undefined);
  }

  hostUpdate(): void {
    const host = this.#host;
    const { hotkeys } = this.#scope;
    const bound = host.command ? hotkeys.keysOf(host.command) : undefined;
    const written = host.keys || (host.code && host.parentElement?.localName !== 'key-board' && `[${host.code}]`);
    this.alternatives = bound ?? (written ? tryMarkup(host, () => parse(written, hotkeys.settings)) : undefined) ?? [];
  }

  /** To a screen reader it is one image with a name, so that no symbol is spelt out. */
  render(): TemplateResult {
    const platform = currentPlatform();
    const nameOf = (chord: Chord): string =>
      describeChord(chord, platform)
        .map(({ name }) => name)
        .join(' plus ');
    const name = this.alternatives.map((steps) => steps.map(nameOf).join(', then ')).join(', or ');
    const caps = this.alternatives.map((steps, index) =>
      steps.map((chord, step) => {
        const isLit = this.#heldCode !== undefined && this.#reached[index] === step + 1;
        const keys = describeChord(chord, platform).map(({ symbol }) => html`<kbd part="key">${symbol}</kbd>`);
        return html`${step ? ' › ' : index ? ', ' : ''}<span class="chord ${isLit ? 'lit' : ''}">${keys}</span>`;
      }),
    );
    return html`<span role="img" aria-label=${name} dir="ltr" translate="no">${caps}</span>`;
  }

  #follow({ code, down, repeat, event }: KeyChange): void {
    if (!down && code === this.#heldCode) this.#light(undefined);
    if (!down || repeat || !this.alternatives.length) return;
    const platform = currentPlatform();
    const stroke = readStroke(event, platform);
    const reached = this.alternatives.map((steps, index) => {
      const step = [this.#reached[index] ?? 0, 0].find((at) => steps[at] && matchesStroke(steps[at], stroke, platform));
      return (step ?? -1) + 1;
    });
    const isMatch = reached.some(Boolean);
    // A modifier that goes down for the next step does not break a sequence.
    if (isMatch || !stroke.modifierKey) this.#reached = reached;
    if (isMatch) this.#light(code);
  }

  #light(code: string | undefined): void {
    if (code === this.#heldCode) return;
    this.#heldCode = code;
    this.#host.pressed = code !== undefined;
    this.#host.requestUpdate();
  }
}
