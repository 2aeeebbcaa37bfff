// Stimulus says nothing of an action whose event never comes, so we do, when its keys are pressed.
import { undoAll } from '../../dom/listen.js';
import { reportProblem } from '../../dom/report.js';
import { isChordDown } from '../../engine/chords.js';
import type { PressResult } from '../../engine/engine.js';
import type { Sequence } from '../../keys/chord.js';
import { type Cursor, SequenceNode, addSequence, advance } from '../../keys/sequence-tree.js';
import { eventName, identityOf, spell } from '../../keys/spell.js';
import { pageEngine } from '../page/page-engine.js';
import type { Action } from './actions.js';
import { hearingOf } from './hearing.js';

/** The same for `mod+b` and `ctrl+b`, whatever the platform. */
const identityOffMac = (steps: Sequence): string => identityOf(steps, 'linux');

function adviceFor(steps: Sequence, fired: Sequence[]): string {
  const keys = spell([steps]);
  const other =
    fired.find((one) => identityOffMac(one) === identityOffMac(steps)) ??
    fired.find(({ length }) => length === steps.length);
  if (other && spell([other]) !== keys)
    return `the shortcut is declared as ${spell([other])}. Use keydown:${eventName(other)}`;
  return `nothing on or in its element declares that. Add data-hotkey="${keys}" there, or data-hotkey-stimulus to <body>`;
}

export class UnheardActions {
  readonly #root = new SequenceNode<Action>();
  /** The actions that have not been looked into, each with its undo. */
  readonly #actions = new Map<Action, () => void>();
  readonly #byIdentity = new Map<string, Set<Action>>();
  readonly #reportedNames = new Set<string>();
  #reached: Cursor<Action>[] = [];

  add(action: Action): void {
    const { observers, settings } = pageEngine();
    const identity = identityOffMac(action.steps);
    const alike = this.#byIdentity.get(identity) ?? new Set();
    alike.add(action);
    this.#byIdentity.set(identity, alike);
    const leaveTree = addSequence(this.#root, action.steps, action, settings.platform);
    this.#actions.set(action, undoAll([leaveTree, () => alike.delete(action)]));
    observers.add(this.#check);
  }

  remove(action: Action): void {
    this.#actions.get(action)?.();
    this.#actions.delete(action);
    if (!this.#actions.size) pageEngine().observers.delete(this.#check);
  }

  readonly #check = ({ press, outcome, refusal }: PressResult): void => {
    const { input, referee } = pageEngine();
    if (refusal || press.isRepeat || (press.stroke.modifierKey && !press.isTap)) return;
    const from = [{ node: this.#root, rank: 0 }, ...this.#reached];
    const isTyping = !outcome && referee.placeOf(press).keeps(press.stroke);
    const readings = isTyping ? [] : press.readings;
    this.#reached = advance(from, readings, (pattern, key) => isChordDown(input.heldKeys, pattern, key, press));

    const fired = typeof outcome === 'object' && outcome.options.site ? outcome.declared : [];
    this.#report(
      this.#reached.flatMap(({ node }) => [...node.ending]),
      fired,
    );
  };

  #report(pressed: Action[], fired: Sequence[]): void {
    // On a Mac, `mod+b` fires for other keys than those that `ctrl+b` names.
    const alike = fired.flatMap((steps) => [...(this.#byIdentity.get(identityOffMac(steps)) ?? [])]);
    const suspects = [...pressed, ...alike];
    if (!suspects.length) return;
    const hears = hearingOf(pageEngine().registry.bindings());
    for (const action of suspects) {
      const { element, name, steps } = action;
      // Each is looked into once, or a press would cost more with every row of a list.
      this.remove(action);
      if (hears(action) || this.#reportedNames.has(name)) continue;
      this.#reportedNames.add(name);
      reportProblem(element, `A Stimulus action waits for ${eventName(steps)}, but ${adviceFor(steps, fired)}.`);
    }
  }
}
