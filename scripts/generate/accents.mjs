/**
 * Each dead keysym's accent as a cap shows it, then the combining mark that it adds. Where one character is given, it
 * is the mark and Unicode has no spacing form for it; `-` stands for no mark.
 */
const ACCENTS = {
  dead_grave: '`\u0300',
  dead_acute: '´\u0301',
  dead_circumflex: '^\u0302',
  dead_tilde: '~\u0303',
  dead_macron: '¯\u0304',
  dead_breve: '˘\u0306',
  dead_abovedot: '˙\u0307',
  dead_diaeresis: '¨\u0308',
  dead_hook: '\u0309',
  dead_abovering: '˚\u030a',
  dead_doubleacute: '˝\u030b',
  dead_caron: 'ˇ\u030c',
  dead_doublegrave: '\u030f',
  dead_invertedbreve: '\u0311',
  dead_abovecomma: '᾿\u0313',
  dead_abovereversedcomma: '῾\u0314',
  dead_horn: '\u031b',
  dead_belowdot: '\u0323',
  dead_belowring: '\u0325',
  dead_belowcomma: '\u0326',
  dead_cedilla: '¸\u0327',
  dead_ogonek: '˛\u0328',
  dead_belowcircumflex: '\u032d',
  dead_belowbreve: '\u032e',
  dead_belowmacron: '\u0331',
  dead_longsolidusoverlay: '\u0338',
  dead_iota: 'ͺ\u0345',
  dead_stroke: '/-',
  dead_currency: '¤-',
  dead_greek: 'µ-',
  Greek_accentdieresis: '΅-',
  // Amharic's vowel keys, for which xkb borrows unrelated characters. Each shows a syllable with its vowel.
  UFE67: 'ኣ-',
  UFE68: 'ኧ-',
  UFE69: 'ኤ-',
  UFE70: 'ቌ-',
  UFE71: 'ኢ-',
  UFE72: 'ቊ-',
  UFE73: 'ኦ-',
  UFE74: 'ቈ-',
  UFE75: 'ኡ-',
  UFE76: 'ቍ-',
  UFE78: 'እ-',
};

function accentOf(keysym) {
  if (!Object.hasOwn(ACCENTS, keysym)) throw new Error(`Add the dead key ${keysym} to accents.mjs.`);
  const [shown, mark = shown] = ACCENTS[keysym];
  return { shown, mark: mark.replace('-', '') };
}

/** The character that stands for a dead keysym. */
export const shownAccent = (keysym) => accentOf(keysym).shown;

/**
 * A layout's `accents`: the Compose sequences that Unicode composition would not give by itself.
 *
 * @param {[string[], string][]} sequences where two give the same keys a text, the last wins
 * @param {Map<string, { text: string, dead: boolean }>} keysyms the layout's keysyms, by name
 */
export function accentTables(sequences, keysyms) {
  const tables = {};
  const tableFor = (chain) => {
    // The last accent pressed lies nearest the letter: ´ ^ a gives ấ.
    const marks = chain.map((keysym) => accentOf(keysym).mark).reverse();
    const accents = chain.map(shownAccent).join('');
    tables[accents] ??= { '': marks.includes('') ? '' : marks.join('') };
    return tables[accents];
  };
  for (const [name, { dead }] of keysyms) if (dead) tableFor([name]);

  // A dead key and a plain one may show the same accent. The dead one is what people press twice, so it goes last.
  const endsDead = ([names]) => Number(keysyms.get(names.at(-1)).dead);
  for (const [names, result] of sequences.toSorted((a, b) => endsDead(a) - endsDead(b))) {
    const last = keysyms.get(names.at(-1));
    const text = last.dead ? shownAccent(last.name) : last.text;
    if (!text) continue;
    for (let length = 2; length < names.length - 1; length++) tableFor(names.slice(0, length));
    const table = tableFor(names.slice(0, -1));
    const isRegular = table[''] && [...result].length === 1 && (text + table['']).normalize() === result;
    if (isRegular) delete table[text];
    else table[text] = result;
  }
  return Object.keys(tables).length ? tables : undefined;
}
