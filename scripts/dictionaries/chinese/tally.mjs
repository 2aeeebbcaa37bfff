/** Sums by key. */
export class Tally extends Map {
  add(key, amount) {
    this.set(key, this.of(key) + amount);
  }

  of(key) {
    return this.get(key) ?? 0;
  }
}

/** The items that have each key, in their order. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** Words as `{ text, reading, probability }`, where adding one twice adds up its probabilities. */
export class Words {
  #tally = new Tally();

  add(text, reading, probability) {
    this.#tally.add(`${text}\t${reading}`, probability);
  }

  list() {
    return [...this.#tally].map(([key, probability]) => {
      const [text, reading] = key.split('\t');
      return { text, reading, probability };
    });
  }
}
