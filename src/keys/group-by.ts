/** `Map.groupBy`, which Node 20 lacks, for items that may be in several groups. */
export function groupBy<Item, Name = string>(items: Item[], groupsOf: (item: Item) => Name[]): Map<Name, Item[]> {
  const groups = new Map<Name, Item[]>();
  for (const item of items) {
    for (const name of groupsOf(item)) {
      const group = groups.get(name) ?? [];
      group.push(item);
      groups.set(name, group);
    }
  }
  return groups;
}
