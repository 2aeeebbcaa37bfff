import { after, chart } from '../chart.js';

// SERA. See ../NOTICE.md for its source.
const VOWELS = ['e', 'u', 'i', 'a', 'E', '', 'o', 'Wa', 'We', 'Wu', 'Wi', 'WE', 'oa'];
/** Each consonant's syllables, in the order of those vowels. A hyphen is one that does not exist. */
const SYLLABLES = {
  h: 'ሀሁሂሃሄህሆ-----ሇ',
  l: 'ለሉሊላሌልሎሏ----ⶀ',
  H: 'ሐሑሒሓሔሕሖሗ',
  m: 'መሙሚማሜምሞሟᎀᎃᎁᎂⶁ',
  '`s': 'ሠሡሢሣሤሥሦሧ',
  r: 'ረሩሪራሬርሮሯ----ⶂ',
  s: 'ሰሱሲሳሴስሶሷ----ⶃ',
  x: 'ሸሹሺሻሼሽሾሿ----ⶄ',
  q: 'ቀቁቂቃቄቅቆቋቈቍቊቌቇ',
  Q: 'ቐቑቒቓቔቕቖቛቘቝቚቜ',
  b: 'በቡቢባቤብቦቧᎄᎇᎅᎆⶅ',
  v: 'ቨቩቪቫቬቭቮቯ',
  t: 'ተቱቲታቴትቶቷ----ⶆ',
  c: 'ቸቹቺቻቼችቾቿ----ⶇ',
  '`h': 'ኀኁኂኃኄኅኆኋኈኍኊኌኇ',
  n: 'ነኑኒናኔንኖኗ----ⶈ',
  N: 'ኘኙኚኛኜኝኞኟ----ⶉ',
  k: 'ከኩኪካኬክኮኳኰኵኲኴኯ',
  K: 'ኸኹኺኻኼኽኾዃዀዅዂዄ',
  w: 'ወዉዊዋዌውዎ-----ዏ',
  z: 'ዘዙዚዛዜዝዞዟ----ⶋ',
  Z: 'ዠዡዢዣዤዥዦዧ',
  y: 'የዩዪያዬይዮ-----ዯ',
  d: 'ደዱዲዳዴድዶዷ----ⶌ',
  D: 'ዸዹዺዻዼዽዾዿ----ⶍ',
  j: 'ጀጁጂጃጄጅጆጇ----ⶎ',
  g: 'ገጉጊጋጌግጎጓጐጕጒጔጏ',
  G: 'ጘጙጚጛጜጝጞጟⶓⶖⶔⶕ',
  T: 'ጠጡጢጣጤጥጦጧ----ⶏ',
  C: 'ጨጩጪጫጬጭጮጯ----ⶐ',
  P: 'ጰጱጲጳጴጵጶጷ----ⶑ',
  S: 'ጸጹጺጻጼጽጾጿ',
  '`S': 'ፀፁፂፃፄፅፆ-----ፇ',
  f: 'ፈፉፊፋፌፍፎፏᎈᎋᎉᎊ',
  p: 'ፐፑፒፓፔፕፖፗᎌᎏᎍᎎⶒ',
  '`x': 'ⶠⶡⶢⶣⶤⶥⶦ',
  '`c': 'ⶨⶩⶪⶫⶬⶭⶮ',
  '`Z': 'ⶰⶱⶲⶳⶴⶵⶶ',
  '`C': 'ⶸⶹⶺⶻⶼⶽⶾ',
  qY: 'ⷀⷁⷂⷃⷄⷅⷆ',
  kY: 'ⷈⷉⷊⷋⷌⷍⷎ',
  KY: 'ⷐⷑⷒⷓⷔⷕⷖ',
  gY: 'ⷘⷙⷚⷛⷜⷝⷞ',
};

const syllables = Object.entries(SYLLABLES).flatMap(([consonant, row]) =>
  [...row].flatMap((text, index) => (text === '-' ? [] : [{ keys: consonant + VOWELS[index], text }])),
);
/** A W with no vowel is short for Wu. */
const shortened = syllables
  .filter(({ keys }) => keys.endsWith('Wu'))
  .map(({ keys, text }) => ({ keys: keys.slice(0, -1), text }));

const letters = [
  ...syllables,
  ...shortened,
  ...chart(`
    አ a e   ኡ u   ኢ i   ኣ A   ኤ E   እ I   ኦ o   ኧ ea   ⶊ oa
    ዐ \`e   ዑ \`u   ዒ \`i   ዓ \`a   ዔ \`E   ዕ \`I   ዖ \`o
    ኈ hWe   ኍ hWu hW   ኊ hWi   ኋ hWa   ኌ hWE   ፘ rYa   ፙ mYa   ፚ fYa
  `),
];

export const rules = [
  ...letters,
  // An apostrophe keeps a vowel apart from the consonant before it.
  ...after(letters, [{ keys: "'", text: '', final: "'" }]),
  ...chart(`
    ። ::   ፣ ,   ፤ ;   ፥ -:   ፦ :-   ፡ :   ፨ :|:   ፠ :+   ፧ \`?   « <<   » >>
    ፩ \`1   ፪ \`2   ፫ \`3   ፬ \`4   ፭ \`5   ፮ \`6   ፯ \`7   ፰ \`8   ፱ \`9   ፲ \`10
    ፳ \`20   ፴ \`30   ፵ \`40   ፶ \`50   ፷ \`60   ፸ \`70   ፹ \`80   ፺ \`90   ፻ \`100   ፲፻ \`1000   ፼ \`10000
  `),
];
