import { ancestorsOf } from '../../../page/tree.js';

/** `{name}` stands for a command's label, `{keys}` for a shortcut. */
const ENGLISH = {
  title: 'Keyboard shortcuts',
  close: 'Close',
  search: 'Search by name or keys',
  nothingFound: 'No shortcuts match.',
  general: 'General',
  show: 'Show',
  activeNow: 'Active now',
  all: 'All',
  noKeys: 'No keys',
  locked: 'Fixed',
  change: 'Change {keys} for {name}',
  add: 'Add keys for {name}',
  remove: 'Remove {keys} from {name}',
  reset: 'Reset {name}',
  place: 'Put {name} on a key',
  pressKeys: 'Press the new keys for {name}. Esc cancels.',
  chooseKey: 'Choose a key for {name}.',
  boardHint: 'Drag a command to another key, or choose the command and then the key.',
  listHint: 'Choose keys in the list to change them.',
  taken: '{keys} is already used by {name}.',
  reserved: 'The browser or the system may keep {keys} for itself.',
  blocked: '{keys} can’t be used on this page.',
  cannotChange: 'The keys of {name} can’t be changed.',
  swap: 'Swap',
  replace: 'Replace',
  keep: 'Use anyway',
  cancel: 'Cancel',
  bin: 'Remove',
  changed: '{name} is now on {keys}.',
  unbound: '{name} has no keys now.',
  singleKeys: 'Single-character shortcuts',
  resetAll: 'Reset all',
  wasReset: 'All shortcuts are back to their defaults.',
  export: 'Export',
  import: 'Import',
  imported: 'The shortcuts have been imported.',
  notImported: 'Nothing was imported.',
  notLasting: 'This browser can’t store your changes, so they won’t last.',
  print: 'Print',
};

export type Words = typeof ENGLISH;

const RUSSIAN: Words = {
  title: 'Сочетания клавиш',
  close: 'Закрыть',
  search: 'Поиск по названию или клавишам',
  nothingFound: 'Ничего не найдено.',
  general: 'Общие',
  show: 'Показать',
  activeNow: 'Доступные сейчас',
  all: 'Все',
  noKeys: 'Не назначено',
  locked: 'Закреплено',
  change: 'Изменить {keys} для команды «{name}»',
  add: 'Добавить клавиши для команды «{name}»',
  remove: 'Убрать {keys} у команды «{name}»',
  reset: 'Сбросить команду «{name}»',
  place: 'Поместить команду «{name}» на клавишу',
  pressKeys: 'Нажмите новые клавиши для команды «{name}». Esc — отмена.',
  chooseKey: 'Выберите клавишу для команды «{name}».',
  boardHint: 'Перетащите команду на другую клавишу или выберите команду, а затем клавишу.',
  listHint: 'Чтобы изменить сочетание, выберите его в списке.',
  taken: '{keys} уже используется командой «{name}».',
  reserved: 'Браузер или система могут перехватывать {keys}.',
  blocked: '{keys} нельзя использовать на этой странице.',
  cannotChange: 'Клавиши команды «{name}» изменить нельзя.',
  swap: 'Поменять местами',
  replace: 'Заменить',
  keep: 'Всё равно назначить',
  cancel: 'Отмена',
  bin: 'Убрать',
  changed: 'Команде «{name}» назначено {keys}.',
  unbound: 'У команды «{name}» больше нет клавиш.',
  singleKeys: 'Сочетания из одного символа',
  resetAll: 'Сбросить всё',
  wasReset: 'Восстановлены сочетания по умолчанию.',
  export: 'Экспорт',
  import: 'Импорт',
  imported: 'Сочетания импортированы.',
  notImported: 'Ничего не импортировано.',
  notLasting: 'Браузер не может сохранить изменения: они пропадут после закрытия страницы.',
  print: 'Печать',
};

const ARABIC: Words = {
  title: 'اختصارات لوحة المفاتيح',
  close: 'إغلاق',
  search: 'ابحث بالاسم أو بالمفاتيح',
  nothingFound: 'لا توجد اختصارات مطابقة.',
  general: 'عام',
  show: 'عرض',
  activeNow: 'المتاحة الآن',
  all: 'الكل',
  noKeys: 'بلا مفاتيح',
  locked: 'ثابت',
  change: 'تغيير {keys} للأمر «{name}»',
  add: 'إضافة مفاتيح للأمر «{name}»',
  remove: 'إزالة {keys} من الأمر «{name}»',
  reset: 'إعادة ضبط الأمر «{name}»',
  place: 'وضع الأمر «{name}» على مفتاح',
  pressKeys: 'اضغط المفاتيح الجديدة للأمر «{name}». للإلغاء اضغط Esc.',
  chooseKey: 'اختر مفتاحًا للأمر «{name}».',
  boardHint: 'اسحب الأمر إلى مفتاح آخر، أو اختر الأمر ثم المفتاح.',
  listHint: 'اختر المفاتيح في القائمة لتغييرها.',
  taken: 'الاختصار {keys} مستخدم للأمر «{name}».',
  reserved: 'قد يحتفظ المتصفح أو النظام بالاختصار {keys} لنفسه.',
  blocked: 'لا يمكن استخدام {keys} في هذه الصفحة.',
  cannotChange: 'لا يمكن تغيير مفاتيح الأمر «{name}».',
  swap: 'تبديل',
  replace: 'استبدال',
  keep: 'استخدامه على أي حال',
  cancel: 'إلغاء',
  bin: 'إزالة',
  changed: 'أصبح اختصار الأمر «{name}» هو {keys}.',
  unbound: 'لم يعد للأمر «{name}» مفاتيح.',
  singleKeys: 'اختصارات الحرف الواحد',
  resetAll: 'إعادة ضبط الكل',
  wasReset: 'عادت كل الاختصارات إلى وضعها الافتراضي.',
  export: 'تصدير',
  import: 'استيراد',
  imported: 'تم استيراد الاختصارات.',
  notImported: 'لم يُستورد شيء.',
  notLasting: 'يتعذر على المتصفح حفظ تغييراتك، ولذلك لن تدوم.',
  print: 'طباعة',
};

const BY_LANGUAGE = new Map(Object.entries({ en: ENGLISH, ru: RUSSIAN, ar: ARABIC }));

/** The words for an element's nearest `lang`, with the page's own laid over them. */
export function wordsFor(element: Element, own?: Partial<Words>): Words {
  const lang =
    ancestorsOf(element)
      .find((around) => around.hasAttribute('lang'))
      ?.getAttribute('lang') ?? '';
  return { ...(BY_LANGUAGE.get(lang.toLowerCase().split(/[-_]/)[0]!) ?? ENGLISH), ...own };
}

export const isRightToLeft = ({ title }: Words): boolean => /^[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}]/u.test(title);

export const fill = (phrase: string, values: Record<string, string>): string =>
  phrase.replace(/{(name|keys)}/g, (_, slot: string) => values[slot] ?? '');
