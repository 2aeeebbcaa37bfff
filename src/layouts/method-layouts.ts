// The layouts that are US keys under an input method: Chinese, and every name with a `+`.
import { refuse } from '../keys/error.js';
import { english } from './english.js';
import { resolveTag } from './language.js';
import type { Layout, PhoneLayout } from './layout.js';

/** Each language that has a phonetic table, and its name in the switcher. The words in brackets are model-written. */
const PHONETIC_NAMES = {
  am: 'አማርኛ (ፎነቲክ)',
  ar: 'العربية (صوتي)',
  be: 'Беларуская (фанетычная)',
  bg: 'Български (фонетична)',
  bn: 'বাংলা (ফোনেটিক)',
  el: 'Ελληνικά (φωνητικό)',
  fa: 'فارسی (آوایی)',
  gu: 'ગુજરાતી (ફોનેટિક)',
  he: 'עברית (פונטי)',
  hi: 'हिन्दी (फ़ोनेटिक)',
  hy: 'Հայերեն (հնչյունային)',
  ka: 'ქართული (ფონეტიკური)',
  kn: 'ಕನ್ನಡ (ಫೋನೆಟಿಕ್)',
  mk: 'Македонски (фонетски)',
  ml: 'മലയാളം (ഫൊണറ്റിക്)',
  mr: 'मराठी (फोनेटिक)',
  ne: 'नेपाली (फोनेटिक)',
  pa: 'ਪੰਜਾਬੀ (ਫੋਨੇਟਿਕ)',
  ru: 'Русский (фонетическая)',
  sr: 'Српски (фонетски)',
  ta: 'தமிழ் (ஒலிப்பியல்)',
  te: 'తెలుగు (ఫొనెటిక్)',
  uk: 'Українська (фонетична)',
};

const LETTER_ROWS = ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'];
/** VNI's marks are digits. */
const VNI_PHONE: PhoneLayout = { rows: ['1 2 3 4 5 6 7 8 9 0', ...LETTER_ROWS] };
/** The signs that the phonetic tables need most are beside the letters, and the others come first among the symbols. */
const PHONETIC_PHONE: PhoneLayout = {
  rows: ['q w e r t y u i o p', "a s d f g h j k l '", 'z x c v b n m _'],
  symbols: '1234567890?!:"|^~`',
};
/** Zhuyin has symbols and tones on the digits and on five signs. The comma and the full stop have caps anyway. */
const ZHUYIN_PHONE: PhoneLayout = {
  rows: ['1 2 3 4 5 6 7 8 9 0', 'q w e r t y u i o p -', 'a s d f g h j k l ;', 'z x c v b n m /'],
};
/** Most loan words have ー. */
const KANJI_PHONE: PhoneLayout = { rows: ['q w e r t y u i o p', 'a s d f g h j k l -', 'z x c v b n m'], abc: 'あa' };

function usKeysWith(method: string, id: string, lang: string, name: string, more?: Partial<Layout>): Layout {
  return { ...english, id, lang, name, method, modeKey: 'ModeChange', ...more };
}

export const METHOD_LAYOUTS: readonly Layout[] = [
  usKeysWith('pinyin', 'zh', 'zh-Hans', '简体中文（拼音）', { hasCandidates: true }),
  usKeysWith('pinyin', 'zh-Hant', 'zh-Hant', '繁體中文（拼音）', { hasCandidates: true }),
  usKeysWith('zhuyin', 'zh-TW', 'zh-Hant', '繁體中文（注音）', { hasCandidates: true, phone: ZHUYIN_PHONE }),
  usKeysWith('cangjie', 'zh-HK', 'zh-Hant', '繁體中文（倉頡）', { hasCandidates: true }),
  usKeysWith('kanji', 'ja+kanji', 'ja', '日本語（漢字）', {
    hasCandidates: true,
    modeKey: 'KanaMode',
    phone: KANJI_PHONE,
  }),
  usKeysWith('telex', 'vi+telex', 'vi', 'Tiếng Việt (Telex)'),
  usKeysWith('vni', 'vi+vni', 'vi', 'Tiếng Việt (VNI)', { phone: VNI_PHONE }),
  ...Object.entries(PHONETIC_NAMES).map(([lang, name]) =>
    usKeysWith('phonetic', `${lang}+phonetic`, lang, name, { phone: PHONETIC_PHONE }),
  ),
];

/** The layouts for a name's language, whatever its method. */
function layoutsBeside(name: string): Layout[] {
  const tag = resolveTag(name.split('+')[0]!);
  const lang = METHOD_LAYOUTS.find(({ id }) => id === tag)?.lang ?? tag;
  return METHOD_LAYOUTS.filter((layout) => layout.lang === lang);
}

/** The layout for a name such as `zh_TW` or `ru-RU+phonetic`, if there is one. */
export function findMethodLayout(name: string): Layout | undefined {
  const method = /\+(.*)/s.exec(name)?.[1]!.trim().toLowerCase();
  if (method === undefined) return METHOD_LAYOUTS.find(({ id }) => id === resolveTag(name));
  return layoutsBeside(name).find((layout) => layout.method === method);
}

const fullNameOf = ({ lang, method }: Layout): string => `${lang}+${method}`;

export function refuseMethodName(name: string): never {
  const beside = layoutsBeside(name);
  const isChinese = beside[0]?.lang.startsWith('zh');
  const related = isChinese ? METHOD_LAYOUTS.filter(({ lang }) => lang.startsWith('zh')) : beside;
  const choices = related.length ? related : METHOD_LAYOUTS;
  return refuse(`Unknown layout "${name}". Use one of: ${choices.map(fullNameOf).join(', ')}.`);
}
