// For each language with a phonetic table: its alphabet, and keys with the text that they should type. Model-written.

/** The letters and marks in ranges such as `а-я`, less those that the language does not use. */
function letters(ranges, unused = '') {
  const isWanted = new RegExp(`(?=[\\p{L}\\p{M}])[${ranges}]`, 'u');
  const all = Array.from({ length: 0x1400 }, (_, code) => String.fromCharCode(code));
  return all.filter((letter) => isWanted.test(letter) && !unused.includes(letter));
}

const DEVANAGARI = letters('ँ-हऽ-्', 'ऄऎऒऩऴॆॊ');

export const ALPHABETS = {
  am: letters('ሀ-ፚ'),
  ar: letters('ء-غف-ْ'),
  be: letters('а-яёіў', 'ищъ'),
  bg: letters('а-яѝ', 'ыэ'),
  bn: [...letters('ঁ-হঽ-ৎ'), 'ড়', 'ঢ়', 'য়'],
  el: letters('ά-ώΐ'),
  fa: letters('آأؤئابت-غفقل-وپچژکگی'),
  gu: letters('ઁ-હઽ-્'),
  he: letters('א-ת'),
  hi: [...DEVANAGARI, 'क़', 'ख़', 'ग़', 'ज़', 'ड़', 'ढ़', 'फ़'],
  hy: letters('ա-և'),
  ka: letters('ა-ჰ'),
  kn: letters('ಂಃಅ-ಹಽ-್'),
  mk: letters('а-шѓѕјљњќџѐѝ', 'й'),
  ml: letters('ംഃഅ-ഹഽ-്ൗൺ-ൿ', 'ഩ'),
  mr: [...DEVANAGARI.filter((letter) => letter !== 'ऍ'), 'ॲ'],
  ne: DEVANAGARI,
  pa: [...letters('ਂਅ-ਹਾ-੍ੜੰ-ੴ'), 'ਖ਼', 'ਗ਼', 'ਜ਼', 'ਫ਼'],
  ru: letters('а-яё'),
  sr: letters('а-шђјљњћџ', 'й'),
  ta: letters('ஃ-்'),
  te: letters('ఁ-ఃఅ-హఽ-్'),
  uk: letters('а-яєіїґ', 'ъыэ'),
};

export const WORDS = {
  am: { 'selam ityoPya::': 'ሰላም ኢትዮጵያ።', amarNa: 'አማርኛ', "mel'ak": 'መልአክ', qWanqWa: 'ቋንቋ', '`Sehey `10': 'ፀሀይ ፲' },
  ar: {
    'mrHba, kyf Halk?': 'مرحبا، كيف حالك؟',
    "al3rbyt'": 'العربية',
    '3ly 2035': 'علي 2035',
    'shkra^A': 'شكراً',
    As_hl: 'أسهل',
  },
  be: { "Belarus'": 'Беларусь', "sjam''ja": "сям'я", "ab'java": "аб'ява", 'Dzjakuj, wsjo dobra': 'Дзякуй, ўсё добра' },
  bg: { Bylgariya: 'България', 'oshte sinxo': 'още синьо' },
  bn: { 'AmAr sonAr bAMlA|': 'আমার সোনার বাংলা।', bandhu: 'বন্ধু', 'haThAt^ 12': 'হঠাৎ ১২', samaY: 'সময়' },
  el: {
    "Kalhme'ra ko'sme": 'Καλημέρα κόσμε',
    "sofo's, ODOS": 'σοφός, ΟΔΟΣ',
    "t_hs tha'lassas?": 'της θάλασσας;',
    "s' agapw'": "σ' αγαπώ",
    "A'rhs": 'Άρης',
  },
  fa: { 'slam dnya': 'سلام دنیا', 'my-rvm': 'می\u200cروم', 'Ab - 14': 'آب - ۱۴' },
  gu: { gujarAtI: 'ગુજરાતી', 'kem Cho': 'કેમ છો' },
  he: {
    'shlom eolm': 'שלום עולם',
    'mlk, arc': 'מלך, ארץ',
    'ksf sirop': 'כסף סירופ',
    'tn^"k m-5': 'תנ״ך מ-5',
    km_: 'כמ',
  },
  hi: {
    namaste: 'नमस्ते',
    'bhArat merA desh hai|': 'भारत मेरा देश है।',
    'kShamA GYAn kRRipA': 'क्षमा ज्ञान कृपा',
    'la.DakI kaI': 'लड़की कई',
    'DOkTar hU.N.': 'डॉक्टर हूँ.',
    'jagat.h duHkh': 'जगत् दुःख',
    Bahut: 'बहुत',
  },
  hy: { 'Barev Hayastan:': 'Բարև Հայաստան։', 'Ur TUN': 'Ուր ՏՈՒՆ', "shnorhakalut'yun": 'շնորհակալություն' },
  ka: { gamarjoba: 'გამარჯობა', saqarTvelo: 'საქართველო', Madloba: 'მადლობა' },
  kn: { kannaDa: 'ಕನ್ನಡ', 'beMgaLUru haLLi': 'ಬೆಂಗಳೂರು ಹಳ್ಳಿ', bas: 'ಬಸ್' },
  mk: { Makedonija: 'Македонија', 'kjerka dzvezda Gjorgji': 'ќерка ѕвезда Ѓорѓи' },
  ml: { malayALam: 'മലയാളം', 'avan avaL vann': 'അവൻ അവൾ വന്ന്', 'sar~kkAr avan_': 'സർക്കാർ അവന്', paRRi: 'പറ്റി' },
  mr: { 'marAThI shALA': 'मराठी शाळा', 'bE.nk 12': 'बॅंक १२', dusaRyA: 'दुसऱ्या' },
  ne: { 'nepAl rAmro Cha|': 'नेपाल राम्रो छ।', 'gar{}yo': 'गर्\u200dयो' },
  pa: { paMjAbI: 'ਪੰਜਾਬੀ', 'sat srI akAl': 'ਸਤ ਸ੍ਰੀ ਅਕਾਲ', 'pa^kA kuRI sardAr': 'ਪੱਕਾ ਕੁੜੀ ਸਰਦਾਰ' },
  ru: {
    'Yesli moy novyy, novyye': 'Если мой новый, новые',
    'Privet, mir!': 'Привет, мир!',
    "S''esh' eshhyo jetih bulok": 'Съешь ещё этих булок',
    "SHCHI Zhuk DEN' D'yakov": 'ЩИ Жук ДЕНЬ Дьяков',
    "s_hodit_' raj_on": "сходит' район",
    "'da' a_ b__c": "'да' а_ б_ц",
  },
  sr: { 'Ljubav i Djordje': 'Љубав и Ђорђе', "nad_zhiveti noc' dzhep": 'надживети ноћ џеп' },
  ta: { vaNakkam: 'வணக்கம்', 'thamizh naadu': 'தமிழ் நாடு', 'nanRi ungaL': 'நன்றி உங்கள்', 'intha manjaL': 'இந்த மஞ்சள்' },
  te: { telugu: 'తెలుగు', namaskAraM: 'నమస్కారం', 'nEnu peLLi': 'నేను పెళ్ళి' },
  uk: {
    'Pryvit, Ukrayino': 'Привіт, Україно',
    "m''yach g'anok den'": "м'яч ґанок день",
    z_hoda: 'згода',
    "p'yat' im'ya": "п'ять ім'я",
  },
};
