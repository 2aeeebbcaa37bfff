/** Keeps what has been worked out for an object in each of its states, for as long as the object lives. */
export function createCache<Value>(): (owner: object, state: unknown, compute: () => Value) => Value {
  const byOwner = new WeakMap<object, Record<string, Value>>();
  return (owner, state, compute) => {
    const known = byOwner.get(owner) ?? {};
    const key = JSON.stringify(state);
    known[key] ??= compute();
    byOwner.set(owner, known);
    return known[key];
  };
}
