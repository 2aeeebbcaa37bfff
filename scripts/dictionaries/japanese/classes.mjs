// Merges Mozc's 2,655 word classes into few enough to download. Words' left and right sides are merged apart, in turns,
// each class joining the group whose neighbours are most like its own.
import { sum } from '../../lib/sum.mjs';
import { costOf, probabilityOf } from './costs.mjs';

const ROUNDS = 6;
/** The start and the end of the text. It stays a group of its own, with the same number. */
const EDGE = 0;

/** `pairs[before][after]`: how likely the two are to stand in a row, in running text. */
function pairProbabilities(costs) {
  const rows = costs.map((row, before) => {
    // Mozc makes the end free, and three special classes at the start. Neither is a probability.
    const isSpecial = (cost, after) => after === EDGE || (before === EDGE && cost === 0);
    const chances = Float64Array.from(row, (cost, after) => (isSpecial(cost, after) ? 0 : probabilityOf(cost)));
    const total = sum(chances);
    return chances.map((chance) => chance / total);
  });
  // The start's row is how frequent each class is, but with a floor. A step of the chain gives rare ones their due.
  const frequencies = transposed(rows).map((column) =>
    sum(column.map((chance, before) => chance * rows[EDGE][before])),
  );
  return rows.map((row, before) => row.map((chance) => chance * frequencies[before]));
}

const transposed = (rows) => Array.from(rows[0], (_, column) => Float64Array.from(rows, (row) => row[column]));

/** Adds up the numbers of each group. */
function pooled(numbers, groups, count) {
  const totals = new Float64Array(count);
  groups.forEach((group, id) => (totals[group] += numbers[id]));
  return totals;
}

/** The classes that groups form around: the likeliest with each way of breaking segments, then the likeliest of all. */
function seedsOf(frequencies, breakKinds, count) {
  const ranked = frequencies.map((_, id) => id).sort((a, b) => frequencies[b] - frequencies[a]);
  const firsts = [...new Set(breakKinds.slice(1))].map((kind) => ranked.find((id) => breakKinds[id] === kind));
  return [...new Set([EDGE, ...firsts, ...ranked])].slice(0, count);
}

/** One side of the words. `pairs[id]` has that class's neighbours on this side. */
class Side {
  constructor(pairs, breakKinds, count) {
    this.pairs = pairs;
    this.frequencies = pairs.map(sum);
    this.seeds = seedsOf(this.frequencies, breakKinds, count);
    const groupsOfKind = (kind) =>
      this.seeds.flatMap((seed, group) => (group && breakKinds[seed] === kind ? group : []));
    /** Only classes that break segments alike are merged, so segments stay as Mozc has them. */
    this.allowed = breakKinds.map((kind, id) =>
      this.seeds.includes(id) ? [this.seeds.indexOf(id)] : groupsOfKind(kind),
    );
    this.groups = this.allowed.map(([first]) => first);
  }

  /** `[group][other side's group]`, from each class's row of the same. */
  #merged(rows) {
    return transposed(transposed(rows).map((column) => pooled(column, this.groups, this.seeds.length)));
  }

  #rowsFacing(other) {
    return this.pairs.map((row) => pooled(row, other.groups, other.seeds.length));
  }

  groupPairs(other) {
    return this.#merged(this.#rowsFacing(other));
  }

  regroup(other, isFirstRound) {
    const rows = this.#rowsFacing(other);
    const centres = isFirstRound ? this.seeds.map((seed) => rows[seed]) : this.#merged(rows);
    const centreCosts = centres.map(conditionalCosts);
    this.groups = rows.map((row, id) => {
      const misfits = this.allowed[id].map((group) => sum(row.map((chance, at) => chance * centreCosts[group][at])));
      return this.allowed[id][misfits.indexOf(Math.min(...misfits))];
    });
  }
}

function conditionalCosts(row) {
  const total = sum(row) || 1;
  return row.map((chance) => costOf(chance / total + 1e-12));
}

/** Gives the grammar of the groups, and a way to restate a word in it. */
export function mergeClasses(grammar, count) {
  const pairs = pairProbabilities(grammar.costs);
  const right = new Side(pairs, grammar.breakRows, count);
  const left = new Side(transposed(pairs), grammar.breakColumns, count);
  for (let round = 0; round < ROUNDS; round++) {
    right.regroup(left, round === 0);
    left.regroup(right, round === 0);
  }

  const leftTotals = pooled(left.frequencies, left.groups, count);
  const rightTotals = pooled(right.frequencies, right.groups, count);
  const startChances = left.frequencies.map((_, id) => grammar.startChance(id));
  const endChances = right.frequencies.map((frequency, id) => frequency * probabilityOf(grammar.endCost(id)));

  const costs = right.groupPairs(left).map(conditionalCosts);
  costs[EDGE] = pooled(startChances, left.groups, count).map(costOf);
  pooled(endChances, right.groups, count).forEach((chance, group) => {
    costs[group][EDGE] = group === EDGE ? 0 : costOf(chance / rightTotals[group]);
  });

  return {
    costs,
    breaks: right.seeds.map((before) => left.seeds.map((after) => grammar.isBreak(before, after))),
    restate: (word) => ({
      ...word,
      left: left.groups[word.left],
      right: right.groups[word.right],
      cost: word.cost + costOf(left.frequencies[word.left] / leftTotals[left.groups[word.left]]),
      /** The word's cost out of context. */
      rarity: word.cost + costOf(left.frequencies[word.left]),
    }),
  };
}
