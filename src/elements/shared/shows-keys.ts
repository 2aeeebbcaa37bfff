const TAGS = ['hotkey-help', 'key-board', 'key-cap'];

/** These take `words` and `platform`, for themselves and for all that is inside them. */
export const showsKeys = ({ localName }: Element): boolean => TAGS.includes(localName);
