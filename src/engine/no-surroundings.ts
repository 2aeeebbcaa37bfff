import { isTextTarget } from '../keys/text-field.js';
import type { Surroundings } from './surroundings.js';

const nothing = (): undefined => undefined;

/** For an engine that knows of no page. Nothing is ever in the way, but an event may still come from a field. */
export const NO_SURROUNDINGS: Surroundings = {
  placeAt: (target) => ({
    target,
    isField: isTextTarget(target),
    obstacleTo: nothing,
    keeps: () => false,
    claimOn: nothing,
    freeze: nothing,
    distanceTo: () => Infinity,
  }),
  obstacleAt: nothing,
  isVisible: () => true,
};
