// Numbers that are typed as they are said, such as さんじゅうご. The dictionary has only their parts.

const DIGITS = [
  '',
  'いち|いっ',
  'に',
  'さん',
  'よん|よ(?=にん|じ|ねん|えん)',
  'ご',
  'ろく|ろっ',
  'なな|しち',
  'はち|はっ',
  'きゅう',
];
const DIGIT = `(${DIGITS.slice(1).join('|')})`;
const PLACES = ['せん|ぜん', 'ひゃく|びゃく|ぴゃく|[ひびぴ]ゃっ', 'じゅう|じゅっ|じっ'];

/** Up to 9,999: a digit and its place for each of the three places, and a last digit. */
const MYRIAD = new RegExp(`^${PLACES.map((place) => `(?:${DIGIT}?(${place}))?`).join('')}${DIGIT}?`);

const SPELLINGS = DIGITS.map((spellings) => spellings.replace(/\(.*/, '').split('|'));
const valueOf = (digit: string): number => SPELLINGS.findIndex((spellings) => spellings.includes(digit));

export interface SpokenNumber {
  reading: string;
  value: number;
}

/**
 * The numbers that `text` starts with and the dictionary lacks. There can be several, since a last part may be something
 * else: the に of さんじゅうに is as likely a particle.
 */
export function spokenNumbersAt(text: string): SpokenNumber[] {
  const [, ...parts] = MYRIAD.exec(text)!;
  const numbers: SpokenNumber[] = [];
  let reading = '';
  let value = 0;
  for (const [index, place] of [1000, 100, 10, 1].entries()) {
    const [digit = '', placeName = ''] = parts.slice(index * 2);
    if (!digit && !placeName) continue;
    const hasParts = Boolean(reading || (digit && placeName));
    reading += digit + placeName;
    value += (digit ? valueOf(digit) : 1) * place;
    // The dictionary lacks the forms that run into a counter, as in じゅっぷん.
    if (hasParts || reading.endsWith('っ')) numbers.push({ reading, value });
  }
  return numbers;
}
