// Ways to write a shortcut that become the plain one before it is read.

/** Editors slip direction marks and zero-width spaces into right-to-left text. */
const SPACING = /[\s\u200b\u200e\u200f]+/g;

/** Both words are keys' names, so these would pass for sequences. */
const LOCK_IN_TWO_WORDS = /\b(caps|scroll) lock\b/gi;

const VIM_KEY = /<((?:[acdms]-)+(?:\w+|\S)|[a-z]\w+)>(?=([^\s+,])?)/gi;
const VIM_MODIFIER = /\b(\w)-(?=.)/g;
const VIM_MODIFIERS: Record<string, string> = { a: 'alt+', c: 'ctrl+', d: 'meta+', m: 'alt+', s: 'shift+' };

/** `<C-k>` as `ctrl+k`, and `<leader>f` as `leader f`. */
const withoutVimNotation = (text: string): string =>
  text.replace(VIM_KEY, (_, inner: string, next?: string) => {
    const chord = inner.replace(VIM_MODIFIER, (_, letter: string) => VIM_MODIFIERS[letter.toLowerCase()]!);
    return next ? `${chord} ` : chord;
  });

export function inPlainNotation(text: string): string {
  const spaced = text.replace(SPACING, ' ').trim().replace(LOCK_IN_TWO_WORDS, '$1lock');
  return withoutVimNotation(spaced).normalize();
}
