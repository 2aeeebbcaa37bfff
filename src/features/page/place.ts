import type { Terms } from '../../engine/bind-options.js';
import type { Obstacle } from '../../engine/obstacle.js';
import type { Settings } from '../../input/settings.js';
import type { Place } from '../../engine/surroundings.js';
import type { Stroke } from '../../keys/stroke.js';
import { takesText } from '../../keys/text-field.js';
import { controlKeeps, textFieldKeeps } from '../../dom/controls.js';
import type { Dialogs } from './dialogs.js';
import { IGNORE, ancestorsOf, isWithin } from '../../dom/tree.js';

/** What every place of one engine shares. */
export interface PageRules {
  settings: Settings;
  dialogs?: Dialogs;
  /** The regions outside which everything is off, while they are in force. */
  exclusives: Map<Element, { since: number; isInForce(place: Place): boolean }>;
}

/** The element that stands for a binding on the page. */
export const homeOf = (binding: Terms): Element | undefined => binding.options.site?.owner ?? binding.options.element;

/** A binding is inside a region if its own element is, or the one that it acts on. */
function isInside(binding: Terms, region: Element, contains: Dialogs['isInDialog'] = isWithin): boolean {
  return contains(homeOf(binding), region) || contains(binding.options.site?.target?.(), region);
}

/** What lies around one focused element. Most presses match nothing, so it is all worked out only when asked. */
export class FocusPlace implements Place {
  readonly target: Element;
  readonly #rules: PageRules;
  #ancestors?: Element[];
  #modal?: Element | null;
  #askedAbout?: Stroke;
  #isKept = false;

  constructor(target: Element, rules: PageRules) {
    this.target = target;
    this.#rules = rules;
  }

  get regions(): Element[] {
    this.#ancestors ??= ancestorsOf(this.target);
    return this.#ancestors;
  }

  get isField(): boolean {
    return takesText(this.target);
  }

  freeze(): void {
    if (this.#modal === undefined)
      this.#modal = this.#rules.dialogs?.modalDialog(this.regions, this.target.ownerDocument) ?? null;
  }

  obstacleTo(binding: Terms): Obstacle | undefined {
    const { element, site } = binding.options;
    const path = this.regions;
    if (site?.field && this.distanceTo(binding) === Infinity) return 'field';
    if (path.some((around) => around.hasAttribute(IGNORE))) return 'ignored';
    this.freeze();
    if (this.#modal && !isInside(binding, this.#modal, this.#rules.dialogs!.isInDialog)) return 'modal';
    const exclusive = this.#rules.exclusives.size ? this.#exclusiveRegion() : undefined;
    if (exclusive && !isInside(binding, exclusive)) return 'exclusive';
    // This comes last, so that it also tells that nothing else is in the way.
    return element && !path.includes(element) ? 'element' : undefined;
  }

  keeps(stroke: Stroke): boolean {
    if (stroke !== this.#askedAbout) {
      const { target } = this;
      const { platform } = this.#rules.settings;
      this.#askedAbout = stroke;
      this.#isKept = this.isField ? textFieldKeeps(stroke, platform) : controlKeeps(target, stroke, platform);
    }
    return this.#isKept;
  }

  claimOn(stroke: Stroke, binding: Terms): Obstacle | undefined {
    if (stroke.key === 'Escape' && !stroke.modifiers) {
      const layer = this.#rules.dialogs?.layerForEscape(this.regions, this.target.ownerDocument);
      return layer && !isInside(binding, layer, this.#rules.dialogs!.isInDialog) ? 'layer' : undefined;
    }
    return !binding.options.inFields && this.keeps(stroke) ? 'control' : undefined;
  }

  distanceTo(binding: Terms): number {
    const { element, site } = binding.options;
    const scopes = new Set([element, ...(site?.scopes ?? [])]);
    const distance = this.regions.findIndex((around) =>
      site?.field ? around.getAttribute('id') === site.field : scopes.has(around),
    );
    return distance < 0 ? Infinity : distance;
  }

  /** The innermost one around the focus, or else the newest. */
  #exclusiveRegion(): Element | undefined {
    const inForce = [...this.#rules.exclusives]
      .filter(([, one]) => one.isInForce(this))
      .sort(([, a], [, b]) => a.since - b.since)
      .map(([region]) => region);
    return this.regions.find((around) => inForce.includes(around)) ?? inForce.at(-1);
  }
}
