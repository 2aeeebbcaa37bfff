// What a key would do. The engine's matcher answers, with a viewpoint in the place of its referee.
import type { Route } from '../../engine/binding.js';
import { Matcher, type Progress } from '../../engine/matcher.js';
import { NO_SURROUNDINGS } from '../../engine/no-surroundings.js';
import type { Regions } from '../../engine/surroundings.js';
import { KeyStream } from '../../input/key-stream.js';
import type { Press } from '../../input/press.js';
import type { Stroke } from '../../keys/stroke.js';
import type { Reservations } from '../conflicts/reserved.js';
import { chordOf } from '../recording/chord-of.js';
import { type CommandKeys, type KeyEffect, MOST_ONWARD, type Situation } from './contract.js';
import type { Viewpoint } from './viewpoint.js';

/** It stops early, because naming each of a thousand sequences on every cap takes seconds. */
export function firstRoutesOnward({ onward }: Progress, regions: Regions, isOpen: (route: Route) => boolean): Route[] {
  const routes: Route[] = [];
  for (const { node } of onward) {
    for (const route of node.passing.in(regions)) {
      if (routes.length > MOST_ONWARD) return routes;
      if (isOpen(route)) routes.push(route);
    }
  }
  return routes;
}

export function foresee(
  viewpoint: Viewpoint,
  { held, trail, isLive }: Situation,
  reservations: Reservations,
): (stroke: Stroke) => KeyEffect {
  const { engine } = viewpoint;
  const { platform } = engine.settings;
  const isReserved = reservations(platform);
  const place = isLive ? viewpoint.place : NO_SURROUNDINGS.placeAt();
  const regions = place.regions ?? [...new Set(viewpoint.sample().flatMap(({ options }) => options.element ?? []))];

  // A stream of its own, because a board's modifiers can be down when the real keyboard's are not.
  const stream = new KeyStream();
  Object.assign(stream.settings, engine.settings);
  for (const key of held) stream.keyDown(key as KeyboardEvent);

  const matcher = new Matcher(stream, engine.registry, {
    placeOf: () => place,
    regionsOf: () => regions,
    obstacleTo: (binding) => (viewpoint.includes(binding) ? undefined : 'mode'),
    compare: (a, b) => viewpoint.compare(a, b),
  });
  function step(earlier: Progress | undefined, stroke: Stroke): Progress | undefined {
    // There is no event: the matcher would only hand it on to the viewpoint.
    const press = { stroke, readings: stream.readingsOf(stroke), target: place.target } as Press;
    return matcher.step(press, earlier);
  }
  const earlier = trail.length ? trail.reduce(step, undefined) : engine.dispatcher.pending;
  const keysOf = ({ binding, steps }: Route): CommandKeys => ({ ...viewpoint.nameOf(binding), steps });

  return (stroke) => {
    const progress = step(earlier, stroke);
    const isOpen = ({ binding }: Route): boolean =>
      viewpoint.includes(binding) && (!!earlier || !place.claimOn(stroke, binding));
    const chord = stroke.modifierKey ? undefined : chordOf(stroke, platform);
    return {
      chord,
      runs: progress?.ready[0] && keysOf(progress.ready[0]),
      leadsTo: progress ? firstRoutesOnward(progress, regions, isOpen).map(keysOf) : [],
      isReserved: !!chord && isReserved([chord]),
    };
  };
}
