// The editions, and what their source leaves unsaid. The shapes and the dead keys listed here are model-written.

/**
 * - `tags`: the languages whose edition it is. `lang` is for a name that is no tag.
 * - `dead`: the accents that are dead keys, except on the key `live`.
 * - `composes`: `any` where an accent goes on consonants too, or the letters that an accent makes of its own accord.
 */
const WINDOWS = [
  { file: 'cz', tags: 'cs', dead: 'ˇ^˘°˛`˙´˝¨¸', composes: 'any' },
  { file: 'dk', tags: 'da', dead: '´`¨^~' },
  { file: 'de', tags: 'de', dead: '^´`' },
  { file: 'de-swiss', tags: 'de-CH', dead: '´^`~¨' },
  { file: 'en', tags: 'en', shape: 'ansi' },
  { file: 'en-uk', tags: 'en-GB' },
  { file: 'en-in', tags: 'en-IN', shape: 'ansi', name: 'English (India)' },
  { file: 'es', tags: 'es', dead: '`^´¨~' },
  { file: 'es-latin', tags: 'es-419', dead: '´¨^`' },
  { file: 'fr', tags: 'fr', dead: '^¨~`', live: 'Digit9' },
  { file: 'en-belgian', tags: 'fr-BE nl-BE', dead: '^¨´`~', live: 'Digit6' },
  { file: 'hu', tags: 'hu', dead: 'ˇ^˘°˛˙´˝¨¸', composes: 'any' },
  { file: 'it', tags: 'it' },
  { file: 'no', tags: 'nb nn', dead: '`´¨^~' },
  { file: 'en-intl', tags: 'nl', dead: '\'"`~^', composes: { "'": { c: 'ç' } } },
  {
    file: 'pl',
    tags: 'pl',
    shape: 'ansi',
    dead: '~',
    composes: { '~': { a: 'ą', c: 'ć', e: 'ę', l: 'ł', n: 'ń', o: 'ó', s: 'ś', x: 'ź', z: 'ż' } },
  },
  { file: 'pt-br', tags: 'pt-BR', shape: 'abnt', dead: '¨´`~^' },
  { file: 'pt', tags: 'pt-PT', dead: '¨´`~^' },
  { file: 'ru', tags: 'ru', shape: 'ansi' },
  { file: 'sv', tags: 'sv fi', dead: '´`¨^~' },
  { file: 'thai', tags: 'th', shape: 'ansi' },
  { file: 'tr', tags: 'tr', dead: '^¨~`´' },
];

const MAC = [
  { file: 'de', tags: 'de' },
  { file: 'dvorak', tags: 'dvorak', lang: 'en', shape: 'ansi', name: 'English (Dvorak)' },
  { file: 'en', tags: 'en', shape: 'ansi' },
  { file: 'en-uk', tags: 'en-GB' },
  { file: 'es', tags: 'es' },
  { file: 'fr', tags: 'fr' },
  { file: 'it', tags: 'it' },
  { file: 'ko', tags: 'ko', shape: 'ansi' },
  { file: 'en-intl', tags: 'nl', composes: { "'": { c: 'ç' } } },
  { file: 'pl', tags: 'pl' },
  { file: 'pt', tags: 'pt-BR', shape: 'ansi', composes: { "'": { c: 'ç' } } },
  { file: 'ru', tags: 'ru' },
];

const onePerTag = (entries, platform, suffix) =>
  entries.flatMap(({ file, tags, ...rest }) =>
    tags.split(' ').map((tag) => ({ platform, tag, lang: tag, shape: 'iso', ...rest, file: `${file}.${suffix}` })),
  );

export const EDITIONS = [...onePerTag(WINDOWS, 'windows', 'win'), ...onePerTag(MAC, 'mac', 'darwin')];
