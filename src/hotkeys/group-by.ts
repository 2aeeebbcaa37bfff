/** `Map.groupBy`, which Node 20 lacks, for items that may be in several groups. */
export function groupBy<Item>(items: Item[], groupsOf: (item: Item) => string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const name of groupsOf(item)) if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return groups;
}
