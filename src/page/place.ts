import type { Binding } from '../hotkeys/binding.js';
import type { Settings } from '../hotkeys/settings.js';
import type { Place } from '../hotkeys/surroundings.js';
import type { Stroke } from '../keys/stroke.js';
import { isPassword } from '../typing/field.js';
import { matches } from '../typing/unshadowed.js';
import { controlKeeps, isTextField, textFieldKeeps } from './controls.js';
import { layerForEscape, modalDialog } from './layers.js';
import { ancestorsOf, isWithin } from './tree.js';

export const IGNORE = 'data-hotkey-ignore';

/** What every place of one engine shares. */
export interface PageRules {
  settings: Settings;
  /** The regions outside which everything is off, while they are in force. */
  exclusives: Map<Element, { since: number; isInForce(place: Place): boolean }>;
}

/** The element that stands for a binding on the page. */
export const homeOf = ({ options }: Binding): Element | undefined => options.markup?.owner ?? options.element;

const isInside = (binding: Binding, region: Element): boolean =>
  [homeOf(binding), binding.options.markup?.target?.()].some((element) => isWithin(element, region));

/** What lies around one focused element. Most presses match nothing, so it is all worked out only when asked. */
export class FocusPlace implements Place {
  readonly target: Element;
  readonly isSecret: boolean;
  readonly #rules: PageRules;
  #ancestors?: Element[];
  #modal?: Element | null;
  #askedAbout?: Stroke;
  #isKept = false;

  constructor(target: Element, rules: PageRules) {
    this.target = target;
    this.isSecret = isPassword(target);
    this.#rules = rules;
  }

  get #path(): Element[] {
    return (this.#ancestors ??= ancestorsOf(this.target));
  }

  freeze(): void {
    if (this.#modal === undefined) this.#modal = modalDialog(this.#path, this.target.ownerDocument) ?? null;
  }

  obstacleTo(binding: Binding): string | undefined {
    const { element, markup } = binding.options;
    const path = this.#path;
    if (element && !path.includes(element)) return 'the focus is outside its element';
    if (markup?.field && this.distanceTo(binding) === Infinity) return 'the focus is outside its field';
    if (path.some((around) => around.hasAttribute(IGNORE))) return `the focus is inside ${IGNORE}`;
    this.freeze();
    if (this.#modal && !isInside(binding, this.#modal)) return 'it is outside the open modal dialog';
    const exclusive = this.#rules.exclusives.size ? this.#exclusiveRegion() : undefined;
    return exclusive && !isInside(binding, exclusive) ? 'it is outside an exclusive listener' : undefined;
  }

  keeps(stroke: Stroke): boolean {
    if (stroke !== this.#askedAbout) {
      const { target } = this;
      this.#askedAbout = stroke;
      this.#isKept =
        isTextField(target) || (target.localName !== 'body' && target.closest('[role=textbox]'))
          ? textFieldKeeps(stroke, this.#rules.settings.platform)
          : controlKeeps(target, stroke);
    }
    return this.#isKept;
  }

  claimOn(stroke: Stroke, binding: Binding): string | undefined {
    if (stroke.key === 'Escape' && !stroke.modifiers) {
      const layer = layerForEscape(this.#path, this.target.ownerDocument);
      return layer && !isInside(binding, layer) ? 'an open dialog or popover keeps Escape' : undefined;
    }
    return !binding.options.inFields && this.keeps(stroke) ? 'the focused field or control keeps the key' : undefined;
  }

  distanceTo({ options: { element, markup } }: Binding): number {
    const scopes = new Set([element, ...(markup?.scopes ?? [])]);
    const distance = this.#path.findIndex((around) =>
      markup?.field ? around.getAttribute('id') === markup.field : scopes.has(around),
    );
    return distance < 0 ? Infinity : distance;
  }

  /** The innermost one around the focus, or else the newest. */
  #exclusiveRegion(): Element | undefined {
    const inForce = [...this.#rules.exclusives]
      .filter(([, one]) => one.isInForce(this))
      .sort(([, a], [, b]) => a.since - b.since)
      .map(([region]) => region);
    return this.#path.find((around) => inForce.includes(around)) ?? inForce.at(-1);
  }
}

/** Why an element can't act: it is detached, disabled, inert or in a closed dialog. */
export function obstacleAt(element: Element): string | undefined {
  if (!element.isConnected) return 'its element is detached';
  if (matches(element, ':disabled,[aria-disabled=true],button:disabled *')) return 'its element is disabled';
  for (const around of ancestorsOf(element)) {
    if (around.hasAttribute('inert')) return 'its element is inert';
    if (around.localName !== 'dialog') continue;
    if (!(around as HTMLDialogElement).open) return 'its element is in a closed dialog';
    // A modal dialog escapes the inertness of what is around it.
    if (around.matches(':modal')) break;
  }
  return undefined;
}
