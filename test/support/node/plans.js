import assert from 'node:assert/strict';
import { planNext } from '#lib/typing/plan.js';

/** How a lesson would have each piece of a text typed. It fails on a character that the layout lacks. */
export function plansFor(layout, text) {
  const plans = [];
  let rest = text;
  while (rest) {
    const plan = planNext(layout, rest);
    assert.ok(plan, `${layout.id} cannot type the start of "${rest}"`);
    plans.push(plan);
    rest = rest.slice(plan.text.length);
  }
  return plans;
}
