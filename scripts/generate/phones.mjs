// How each language's phone differs from what its layout gives by rule: see `PhoneLayout` in src/layouts/layout.ts.
// These choices are model-written.

const DIGITS = '1234567890';
const QWERTY = ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'];

/** QWERTY, with more caps at the end of each row. */
const qwertyWith = (...extras) => QWERTY.map((row, index) => `${row} ${extras[index]}`.trim());

/** Most Indian writing has Western digits, so a script's own come after the marks that sentences need. */
const indic = (letters) => `${DIGITS}${letters}₹-()/:!?"'@%+;&#*`;

const spanish = { rows: qwertyWith('', 'ñ', '´'), symbols: `${DIGITS}@$€%-+()/"':;¡!¿?` };
const portuguese = { rows: qwertyWith('', 'ç', '´ ~') };
const german = {
  rows: ['q w e r t z u i o p ü', 'a s d f g h j k l ö ä', 'y x c v b n m ß'],
  symbols: `${DIGITS}@#€%&-+()/*"':;!?`,
};
const french = {
  rows: ['a z e r t y u i o p', 'q s d f g h j k l m', "w x c v b n é '"],
  symbols: `${DIGITS}èàçù@€%-()/"+:;!?`,
};
const polytonic = {
  rows: ['᾿ ῾ ´ ` ~ ͺ', 'ς ε ρ τ υ θ ι ο π', 'α σ δ φ γ η ξ κ λ', 'ζ χ ψ ω β ν μ'],
  symbols: `${DIGITS}·;’«»()[]-:!†ϝϙϛϡ`,
  abc: 'αβγ',
};
const DEVANAGARI = ['ौ ै ा ी ू ब ह ग द ज ड ़', 'ो े ् ि ु प र क त च ट ॉ'];

export const PHONES = {
  am: { punctuation: '፣።', abc: 'ሀለሐ' },
  ar: {
    rows: ['ض ص ث ق ف غ ع ه خ ح ج د', 'ش س ي ب ل ا ت ن م ك ط ذ', 'ئ ء ؤ ر أ ى ة و ز ظ'],
    symbols: `${DIGITS}@#%-+()/*"«»=:؛!؟`,
    abc: 'أ ب ج',
  },
  bn: {
    rows: ['অ আ ই ঈ উ ঊ ঋ এ ঐ ও ঔ', 'ঙ য ড প ট চ জ হ গ ড় ৎ', 'ৃ ু ি ব ্ া ক ত দ ং', 'ঁ ো ে র ন স ম'],
    punctuation: ',।',
    symbols: `১২৩৪৫৬৭৮৯০${DIGITS}৳-()/:!?"'@%+;&#*`,
  },
  de: german,
  'el-polyton': polytonic,
  es: spanish,
  'es-419': spanish,
  fa: {
    rows: ['ض ص ث ق ف غ ع ه خ ح ج چ', 'ش س ی ب ل ا ت ن م ک گ', 'ظ ط ژ ز ر ذ د پ و \u200c'],
    symbols: '۱۲۳۴۵۶۷۸۹۰@#٪-+()/*"«»=:؛!؟',
    abc: 'ا ب پ',
  },
  fr: french,
  'fr-BE': french,
  grc: polytonic,
  gu: {
    rows: ['ૌ ૈ ા ી ૂ બ હ ગ દ જ ડ ઞ', 'ો ે ્ િ ુ પ ર ક ત ચ ટ ૉ', 'ૃ ં મ ન વ લ સ ષ ય ઃ'],
    symbols: indic('ઋૅઍ'),
  },
  ha: { rows: qwertyWith('ƴ', 'ƙ ɗ', "ɓ '") },
  hbo: {
    rows: [
      '\u05b7 \u05b8 \u05b6 \u05b5 \u05b4 \u05b9 \u05bb \u05b0 \u05bc \u05c1 \u05c2',
      'ק ר א ט ו ן ם פ',
      'ש ד ג כ ע י ח ל ך ף',
      'ז ס ב ה נ מ צ ת ץ',
    ],
    punctuation: '־׃',
    variants: '\u05b7\u05b2 \u05b8\u05b3\u05c7 \u05b6\u05b1 \u05b9\u05ba',
    symbols: `${DIGITS}׀׳״,`,
  },
  hi: { rows: [...DEVANAGARI, 'ृ ं म न व ल स ष य ः'], punctuation: ',।', symbols: indic('ॐॅ'), abc: 'कखग' },
  it: { symbols: `${DIGITS}é@€%&-+()/*"':;!?` },
  ja: { abc: 'あa' },
  kn: {
    rows: ['ೌ ೈ ಾ ೀ ೂ ಬ ಹ ಗ ದ ಜ ಡ ಞ', 'ೋ ೇ ್ ಿ ು ಪ ರ ಕ ತ ಚ ಟ ೃ', 'ೊ ೆ ಂ ಮ ನ ವ ಲ ಸ ಷ ಯ'],
    symbols: indic('ಃ'),
  },
  ko: { abc: '가나다' },
  ml: {
    rows: ['ൺ ൻ ർ ൽ ൾ ങ ണ ള ഴ റ ഃ', 'ൗ ൈ ാ ീ ൂ ബ ഹ ഗ ദ ജ ഡ ഞ', 'ോ േ ് ി ു പ ര ക ത ച ട ൃ', 'ൊ െ ം മ ന വ ല സ ഷ യ'],
    symbols: indic(''),
  },
  mr: { rows: [...DEVANAGARI, 'ृ ं म न व ल स ष य ॅ'], symbols: `१२३४५६७८९०ःॲ₹-()/:!?"'@%+;ॐ${DIGITS}`, abc: 'कखग' },
  my: { punctuation: '၊။', symbols: `၁၂၃၄၅၆၇၈၉၀၌၍၎၏@%-+()/"':!?*${DIGITS}` },
  or: { punctuation: ',।', symbols: indic('') },
  pa: {
    rows: ['ੌ ੈ ਾ ੀ ੂ ਬ ਹ ਗ ਦ ਜ ਡ ਼', 'ੋ ੇ ੍ ਿ ੁ ਪ ਰ ਕ ਤ ਚ ਟ', 'ੱ ੰ ਂ ਮ ਨ ਵ ਲ ਸ ਯ ੜ'],
    punctuation: ',।',
    symbols: indic('ੴ'),
    abc: 'ੳਅੲ',
  },
  'pt-BR': portuguese,
  'pt-PT': portuguese,
  si: {
    rows: ['් ා ැ ෑ ි ී ු ූ ෙ ේ ො ෝ', 'ඍ ඇ එ ර ත ය උ ඉ ඔ ප ෘ ෲ', 'අ ස ද ෆ ග හ ජ ක ල ට ෛ ෞ', 'ඤ ඳ ච ව බ න ම ඩ ං \u200d'],
    symbols: `${DIGITS}ෂඟඨඪඓඖෟ@%-()/"':!?`,
  },
  syc: {
    rows: [
      '\u0730 \u0733 \u0736 \u073a \u073d \u0732 \u0735 \u0738 \u0739 \u073c \u073f',
      'ܨ ܩ ܦ ܥ ܗ ܚ ܓ ܕ',
      'ܫ ܣ ܝ ܒ ܠ ܐ ܬ ܢ ܡ',
      'ܟ ܛ ܪ ܘ ܙ \u0741 \u0742 \u0308',
    ],
    punctuation: '،.',
    symbols: `${DIGITS}܀܁܂܃܄܅܆܇܈܉؛؟:!()`,
    abc: 'ܐܒܓ',
  },
  ta: {
    rows: ['ௌ ை ா ீ ூ ொ ங ஞ ஹ ஜ ஃ', 'ோ ே ் ி ு ப ர க த ச ட', 'ெ ம ந ன வ ல ஸ ஷ ய'],
    symbols: indic(''),
  },
  te: {
    rows: ['ౌ ై ా ీ ూ బ హ గ ద జ డ ఞ', 'ో ే ్ ి ు ప ర క త చ ట ృ', 'ొ ె ం మ న వ ల స ష య'],
    symbols: indic('ః'),
  },
  th: { symbols: `${DIGITS}๑๒๓๔๕๖๗๘๙๐฿@#%&-+()/*"':;!?`, abc: 'กขค' },
  tr: { rows: ['q w e r t y u ı o p ğ ü', 'a s d f g h j k l ş i', 'z x c v b n m ö ç'] },
  'und-fonipa': {
    rows: ['ɛ æ ʌ ɐ ɒ ə ɹ ˈ ˌ ː', ...qwertyWith('', 'ʔ', '')],
    symbols: '[]/ʰʲʷˠˤⁿʼ\u0303\u0361\u0329\u032f\u0325\u032a˞‿|‖˥˦˧˨˩',
    abc: 'əʃŋ',
    variants: [
      'aɑæɐɒʌɶ bβʙɓ cçɕ dðɖɗ eəɛɜɘɚɝɞ fɸ gɡɣɢɠʛ hʰɦħɧʜɥ iɪɨ jʲʝɟʄ kǀǁǂǃ lɫɬɮɭʎʟɺ mɱɯɰ nŋɲɳɴⁿ oɔøœɒɵɤ pɸʘ',
      'rɹɾʁʀɻɽ sʃʂɕ tθʈ uʊʉʌɯ vʋⱱ wʷʍɰ xχ yʏɥ zʒʐʑ ʔʕʡʢˤ ːˑ',
    ].join(' '),
  },
  ur: {
    rows: ['ق و ع ر ت ے ء ی ہ پ', 'ا س د ف گ ح ھ ج ک ل', 'ز ش چ ط ب ن ں م'],
    punctuation: '،۔',
    symbols: `${DIGITS}@#%-+()/*"'=ً:؛!؟`,
    abc: 'ا ب پ',
  },
  vi: { rows: ['ă â ê ô ơ ư đ \u0300 \u0309 \u0303 \u0301 \u0323', ...QWERTY] },
  yo: { rows: qwertyWith('ẹ', 'ọ ṣ', '\u0300 \u0301 \u0304') },
};
