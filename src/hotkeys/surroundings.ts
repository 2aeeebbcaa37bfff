// What the engine needs to know of a page. `page/` answers from the DOM; without one, nothing is ever in the way.
import type { KeyEventLike, Stroke } from '../keys/stroke.js';
import type { Binding } from './binding.js';

/** Where the focus is, at one moment. */
export interface Place {
  readonly target: unknown;
  /** It is a password field. */
  readonly isSecret: boolean;
  /** Why a binding is out of reach from here. */
  obstacleTo(binding: Binding): string | undefined;
  /** Whether what has the focus keeps this stroke from every binding that has not opted in. */
  keeps(stroke: Stroke): boolean;
  /** Why this stroke belongs to what has the focus, and not to the binding. */
  claimOn(stroke: Stroke, binding: Binding): string | undefined;
  /** How many levels out from the focus a binding's scope is; `Infinity` if it is not around the focus. */
  distanceTo(binding: Binding): number;
  /** Goes on answering as of now, whatever opens over the page later. */
  freeze(): void;
}

export interface Surroundings {
  /** Where an event happened, or else where the focus is now. */
  placeOf(event?: KeyEventLike): Place;
  /** Why a binding's element can't act, wherever the focus is. */
  obstacleAt(binding: Binding): string | undefined;
  isVisible(binding: Binding): boolean;
  /** The engine has its first use, and needs events from now on. */
  wake(): void;
  /** Makes sure that events reach a new binding at the moment it asks for. Returns the undo. */
  serve(binding: Binding): (() => void) | undefined;
}

const nothing = (): undefined => undefined;

const NOWHERE: Place = {
  target: null,
  isSecret: false,
  obstacleTo: nothing,
  keeps: () => false,
  claimOn: nothing,
  freeze: nothing,
  distanceTo: () => Infinity,
};

export const NO_SURROUNDINGS: Surroundings = {
  placeOf: () => NOWHERE,
  obstacleAt: nothing,
  isVisible: () => true,
  wake: nothing,
  serve: nothing,
};
