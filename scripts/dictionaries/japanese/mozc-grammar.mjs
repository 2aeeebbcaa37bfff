// Reads what Mozc knows about two word classes in a row.
import { hasBit } from './mozc-container.mjs';

/** Each row has a bit for each group of eight columns. */
const GROUP_BITS_SIZE = 44;

/** `costs[before][after]` is -500 ln P(after | before). A row lists only the cells that differ from its default. */
function readCosts(section) {
  const count = section.readUInt16LE(4);
  let at = 8 + Math.ceil(count / 2) * 4;
  return Array.from({ length: count }, (_, before) => {
    const groups = section.subarray(at + 4);
    const masks = groups.subarray(GROUP_BITS_SIZE);
    const values = masks.subarray(section.readUInt16LE(at));
    at += 4 + GROUP_BITS_SIZE + section.readUInt16LE(at) + section.readUInt16LE(at + 2);

    const row = new Uint16Array(count).fill(section.readUInt16LE(8 + before * 2));
    let maskBit = 0;
    let value = 0;
    for (let after = 0; after < count; after++) {
      if (!hasBit(groups, after >> 3)) continue;
      if (hasBit(masks, maskBit)) row[after] = values.readUInt16LE(2 * value++);
      maskBit++;
    }
    return row;
  });
}

export function readGrammar(sections) {
  const { conn, bdry, segmenter_ltable: rows, segmenter_rtable: columns, segmenter_bitarray: breaks } = sections;
  const costs = readCosts(conn);
  const breakRows = costs.map((_, id) => rows.readUInt16LE(id * 2));
  const breakColumns = costs.map((_, id) => columns.readUInt16LE(id * 2));
  const rowCount = 1 + Math.max(...breakRows);
  return {
    costs,
    /** Classes that share a row or a column of this table start and end segments alike. */
    breakRows,
    breakColumns,
    isBreak: (before, after) => hasBit(breaks, breakRows[before] + rowCount * breakColumns[after]),
    /** What is added when the typed text starts or ends with a class. */
    startCost: (id) => bdry.readUInt16LE(id * 4),
    endCost: (id) => bdry.readUInt16LE(id * 4 + 2),
  };
}
