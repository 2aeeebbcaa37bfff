import { LANGUAGES } from './generated/languages.js';
import type { Language } from './layout.js';
import { isInScript, scriptAmong, usualTagOf } from './scripts.js';

/** Each tag, then the others that get its layout. `*` is any region without an entry of its own. */
const ALIASES = [
  'nb no, he iw, fil tl, pt-br pt, pt-pt pt-*, es es-es, es-419 es-*, syc syr aii',
  // Another script than the language's usual one. Moodle, MediaWiki and Joomla each have a name for Serbian's.
  'sr-latn sr-lt sr-el sr-yu, sr sr-cyrl bs-cyrl, ckb ku-arab, fa az-arab uz-arab, ur pa-arab pa-pk, hi sd-deva',
  // WordPress's three-letter locales.
  'be bel, dz dzo, ha hau, ig ibo, ku kmr, ky kir, mi mri, mt mlt, or ory, sd snd, tk tuk, wo wol, yo yor',
  // Those of its locales whose speakers use a neighbour's keyboard.
  'am tir, ar ary, ca bal, da kal, de dsb hsb, de-ch roh, en-gb cor, es arg ast, fa azb haz, fil ceb',
  'fr frp oci pcd tah, hi bho brx mai, it fur lij lmo scn srd vec, nl twd, pl szl, ru sah, ur bcc skr, uz kaa',
];

interface TagParts {
  base: string;
  subtags: string[];
  script?: string;
  region?: string;
}

let tagsByName: Map<string, string> | undefined;

function listTags(): Map<string, string> {
  const tags = new Map(['en', ...Object.keys(LANGUAGES)].map((tag) => [tag.toLowerCase(), tag]));
  for (const entry of ALIASES.join(', ').split(', ')) {
    const [name, ...aliases] = entry.split(' ');
    for (const alias of aliases) tags.set(alias, tags.get(name!)!);
  }
  return tags;
}

function tagNamed(name: string): string | undefined {
  tagsByName ??= listTags();
  return tagsByName.get(name);
}

/** Reads a language tag or a locale, such as `sr_RS.UTF-8@latin`, in lower case. */
function readTag(typed: string): TagParts | undefined {
  const name = typed.trim().toLowerCase();
  if (!/^[a-z]{2,3}(?:[-_.@][\w.@#-]*)?$/.test(name)) return undefined;
  // Neither a character set nor an extension, such as `-u-nu-latn`, says anything of the keyboard.
  const [base, ...subtags] = name.replace(/\.[^@]*|[-_]\w[-_].*/g, '').split(/[-_@#]/);
  const region = subtags.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag));
  return { base: base!, subtags, script: scriptAmong(subtags), region };
}

/** Each of these four tags has its own input method. */
function chineseTag(script?: string, region?: string): string {
  if (script === 'hans') return 'zh';
  if (region === 'tw') return 'zh-TW';
  if (region === 'hk' || region === 'mo') return 'zh-HK';
  return script === 'hant' ? 'zh-Hant' : 'zh';
}

/** The supported tags of a language, nearest first. */
function candidatesFor({ base, subtags, script, region }: TagParts): string[] {
  if (base === 'zh' || base === 'cmn') return [chineseTag(script, region)];
  if (base === 'yue') return [chineseTag(script, 'hk')];
  const variant = subtags.find((subtag) => subtag === 'polyton' || subtag === 'fonipa');
  return [variant, script, region, region && '*']
    .flatMap((subtag) => (subtag ? `${base}-${subtag}` : []))
    .concat(base)
    .flatMap((wanted) => tagNamed(wanted) ?? []);
}

/**
 * The supported tag whose layout types what a tag stands for, as someone typed it: `pt_br` gives `pt-BR`, `de-AT`
 * gives `de`, and `ar-Latn` gives `en`.
 */
export function resolveTag(typed: string): string | undefined {
  const parts = readTag(typed);
  if (!parts) return undefined;
  if (parts.subtags.includes('fonipa')) return 'und-fonipa';
  const { script } = parts;
  const candidates = candidatesFor(parts);
  if (!script || !candidates.length) return candidates[0];
  return candidates.find((tag) => isInScript(tag, script)) ?? usualTagOf(script);
}

/** The supported tag nearest to a tag's language, whatever its script: `ar-Latn` gives `ar`. */
export function resolveLanguage(typed: string): string | undefined {
  const parts = readTag(typed);
  return parts && candidatesFor(parts)[0];
}

/** A well-formed tag for a `lang` as a page wrote it, or `''`. */
export function wellFormedTag(typed: string): string {
  try {
    return Intl.getCanonicalLocales(typed.trim().replaceAll('_', '-'))[0]!;
  } catch {
    return resolveTag(typed) ?? '';
  }
}

/** Downloads the language of a resolved tag. English and Chinese are US keys, so they have none. */
export async function loadLanguage(tag: string): Promise<Language | undefined> {
  return LANGUAGES[tag]?.();
}
