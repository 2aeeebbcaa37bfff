// Mozc's data are compiled into its server, as one container of named sections.

const MAGIC = Buffer.from('\xefMOZC\r\n', 'latin1');
/** The container ends with the length of its index, a SHA-1 and its own length. */
const FOOTER_SIZE = 36;

/** The fields of a protocol buffer that has only numbers and byte strings, as `[number, value]`. */
function fieldsOf(bytes) {
  let at = 0;
  function readNumber() {
    let number = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++];
      number += (byte & 0x7f) * weight;
      if (byte < 0x80) return number;
    }
  }

  const fields = [];
  while (at < bytes.length) {
    const tag = readNumber();
    const number = readNumber();
    const isBytes = (tag & 7) === 2;
    fields.push([tag >> 3, isBytes ? bytes.subarray(at, at + number) : number]);
    if (isBytes) at += number;
  }
  return fields;
}

/** The sections of the container that lies at `offset` in the program, by name. */
export function readSections(program, { offset, length }) {
  const container = program.subarray(offset, offset + length);
  if (!container.subarray(0, MAGIC.length).equals(MAGIC)) throw new Error(`Mozc's data are not at byte ${offset}.`);

  const indexEnd = length - FOOTER_SIZE;
  const indexLength = Number(container.readBigUInt64BE(indexEnd));
  const entries = fieldsOf(container.subarray(indexEnd - indexLength, indexEnd)).map(([, entry]) => {
    const { 1: name, 2: start, 3: size } = Object.fromEntries(fieldsOf(entry));
    return [name.toString(), container.subarray(start, start + size)];
  });
  return Object.fromEntries(entries);
}

/** Bit vectors start at each byte's lowest bit. */
export const hasBit = (bytes, index) => (bytes[index >> 3] & (1 << (index & 7))) !== 0;
