export interface Contender {
  /** Members of one team are not rivals. */
  team: unknown;
  /** The names of the lists that it is on. */
  lists: string[];
  /** The names of the lists that its rivals are on. Rivalry has to be mutual. */
  rivalLists(): string[];
}

/**
 * Returns the function that gives a member, its rivals, their rivals and so on, unless it has given them before.
 * No pairs are compared: a list gives each of its members up only once.
 */
export function clustersOf<Member extends Contender>(members: Member[]): (first: Member) => Member[] {
  const lists = new Map<string, Map<unknown, Member[]>>();
  for (const member of members) {
    for (const name of member.lists) {
      const teams = lists.get(name) ?? new Map<unknown, Member[]>();
      const team = teams.get(member.team) ?? [];
      team.push(member);
      teams.set(member.team, team);
      lists.set(name, teams);
    }
  }

  function takeRivals(name: string, ownTeam: unknown): Member[] {
    const teams = lists.get(name);
    const others = [...(teams ?? [])].filter(([team]) => team !== ownTeam);
    for (const [team] of others) teams!.delete(team);
    return others.flatMap(([, rivals]) => rivals);
  }

  const given = new Set<Member>();
  return (first) => {
    // The set grows as it is read.
    const cluster = new Set(given.has(first) ? [] : [first]);
    for (const member of cluster) {
      given.add(member);
      for (const rival of member.rivalLists().flatMap((name) => takeRivals(name, member.team))) cluster.add(rival);
    }
    return [...cluster];
  };
}
