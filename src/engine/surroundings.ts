// What the engine needs to know of a page.
import type { Stroke } from '../keys/stroke.js';
import type { Terms } from './bind-options.js';
import type { Binding } from './binding.js';
import type { Obstacle } from './obstacle.js';

/** Some of the elements to which bindings may be limited. Undefined stands for all. */
export type Regions = readonly object[] | undefined;

/** Where the focus is, at one moment. */
export interface Place {
  readonly target: unknown;
  /** It is a text field. */
  readonly isField: boolean;
  /** The elements around it. A binding that is limited to another is out of reach. */
  readonly regions?: Regions;
  /** Why a binding is out of reach from here. */
  obstacleTo(binding: Terms): Obstacle | undefined;
  /** Whether what has the focus keeps this stroke from every binding that has not opted in. */
  keeps(stroke: Stroke): boolean;
  /** Why this stroke belongs to what has the focus, and not to the binding. */
  claimOn(stroke: Stroke, binding: Binding): Obstacle | undefined;
  /** How many levels out from the focus a binding's scope is; `Infinity` if it is not around the focus. */
  distanceTo(binding: Binding): number;
  /** Goes on answering as of now, whatever opens over the page later. */
  freeze(): void;
}

export interface Surroundings {
  /** The place of a press's target, or else where the focus is now. */
  placeAt(target?: unknown): Place;
  /** Why a binding's element can't act, wherever the focus is. */
  obstacleAt(binding: Terms): Obstacle | undefined;
  isVisible(binding: Binding): boolean;
}
