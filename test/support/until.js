/** In ms. It only ends a test that has failed: one that passes never waits for it. */
export const PATIENCE = 30_000;
const INTERVAL = 20;

/** Waits until a condition gives something truthy, and returns that. `awaited` names it, or is a function that does. */
export async function until(condition, awaited = String(condition)) {
  const deadline = Date.now() + PATIENCE;
  let result = await condition();
  while (!result) {
    if (Date.now() > deadline)
      throw new Error(`Waited in vain for ${typeof awaited === 'function' ? awaited() : awaited}`);
    await new Promise((resolve) => setTimeout(resolve, INTERVAL));
    result = await condition();
  }
  return result;
}
