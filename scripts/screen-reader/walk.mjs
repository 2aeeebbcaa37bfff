// A step is the keys to press, what must be heard after the last of them, and what must not be said at all.
// Orca's phrases are joined by ` | `.

const NOTE = '<input id="note" aria-label="Note">';
const COMMANDS = `${NOTE}
  <button data-hotkey="ctrl+s">Save</button>
  <button data-hotkey="ctrl+shift+s" onclick="note.value = 'All saved'">Save all</button>
  <button data-hotkey="e">Archive</button>`;

const TO_THE_NOTE = ['Tab', /^Note entry/];
const TO_THE_CAPS = ['Tab', /^English keyboard tool bar \| backtick push button/];
const POP_UP_OPENED = /entry.*On-screen keyboard opened\. Press Alt\+Down/;

export const SCENES = {
  help: {
    page: `${COMMANDS}<hotkey-help></hotkey-help>`,
    steps: [
      TO_THE_NOTE,
      ['ctrl+slash', /^Keyboard shortcuts dialog \| Search by name or keys entry\.$/],
      ['s a', /Results: 2$/],
      ['v', /^Results: 2$/],
      ['z', /^No shortcuts match\.$/],
      ['BackSpace', /Results: 2$/],
      ['Tab Tab Tab', /English keyboard tool bar/],
      ['Tab', /Save push button\. \| Control plus S\./],
      ['Escape', /^Note entry/],
    ],
  },

  'editor-list': {
    page: `${COMMANDS}<hotkey-help editable></hotkey-help>`,
    steps: [
      TO_THE_NOTE,
      ['ctrl+slash', /Choose keys in the list to change them/],
      ['a r c h', /Results: 1$/],
      ['Tab Tab Tab Tab', /Archive push button/],
      ['Tab', /^Change E for Archive push button\.$/],
      ['Return', /Press the new keys for Archive/],
      // In browse mode, X is Orca's own key for the next check box.
      ['x', /Change X for Archive push button.*Archive is now on X\./, /check box/],
      ['Return', /Press the new keys for Archive/],
      ['ctrl+s', /Swap push button.*Ctrl\+S is already used by Save\./],
      ['Return', /Change Ctrl\+S for Archive push button.*Archive is now on Ctrl\+S\./],
    ],
  },

  'editor-board': {
    page: `${COMMANDS}<hotkey-help editable></hotkey-help>`,
    steps: [
      TO_THE_NOTE,
      ['ctrl+slash', /Keyboard shortcuts dialog/],
      ['Tab Tab Tab', /backtick push button/],
      ['Down Right Right', /w push button\.$/],
      ['Right', /^e: Archive push button\.$/],
      ['Return', /^Choose a key for Archive\.$/],
      ['Right', /^r push button\.$/],
      ['Return', /Archive is now on R\.$/],
    ],
  },

  board: {
    page: `${NOTE}<key-board for="note" layout="en"></key-board>`,
    steps: [
      TO_THE_NOTE,
      TO_THE_CAPS,
      ['Down Right', /q push button\.$/],
      ['Return', /^q$/],
      ['space', /^q$/],
      ['Down Down', /left shift toggle button not pressed\.$/],
      ['Return', /^pressed$/],
      ['Up Right', /A push button\.$/],
      ['Return', /^A$/],
      ['shift+Tab', /^Note entry qqA/],
    ],
  },

  password: {
    page: '<input id="secret" type="password" aria-label="Secret"><key-board for="secret" layout="en"></key-board>',
    steps: [
      ['Tab', /^Secret password text/],
      ['x', /^•$/, /\bx\b/],
      TO_THE_CAPS,
      ['Down Right', /q push button\.$/],
      ['Return', /^Character typed$/, /\bq\b/],
      ['Return', /^Character typed$/, /\bq\b/],
      ['shift+Tab', /^Secret password text •••/, /xqq/],
    ],
  },

  'pop-up': {
    page: '<input aria-label="Name" data-key-board="ru"><input aria-label="City" data-key-board="ru">',
    steps: [
      ['Tab', POP_UP_OPENED],
      ['alt+Down', /keyboard tool bar \| ё push button/],
      ['Return', /^ё$/],
      ['Escape', /^Name entry ё/, /opened/],
      ['Tab', POP_UP_OPENED],
      ['Escape', /^On-screen keyboard closed\.$/],
    ],
  },

  lesson: {
    page: `${NOTE}<key-board for="note" layout="en" lesson="Hoo"></key-board>`,
    steps: [
      ['Tab', /^Note entry.*Next: left shift \+ H \(right index finger\)/, /Wrong key/],
      ['shift+h', /^Next: o \(right ring finger\)$/],
      ['x', /^Wrong key: x ?\. Next: o/],
      ['x', /^Wrong key: x ?\. Next: o/],
      ['o', /^Next: o \(right ring finger\)$/],
      TO_THE_CAPS,
      ['Down End Left Left Left Left', /o push button/],
      ['Return', /^o \| Lesson finished\. Mistakes: 2$/],
    ],
  },

  chinese: {
    page: `${NOTE}<key-board for="note" layout="zh" remap></key-board>`,
    steps: [
      TO_THE_NOTE,
      ['n i h a o', /1 你好, 2 \S+, 3 /],
      ['Down', /^2 \S+$/],
      ['Up', /^1 你好$/],
      ['space', /^你好$/],
      ['Shift_L', /^ABC$/],
      ['Shift_L', /^简体中文/],
    ],
  },

  japanese: {
    page: `${NOTE}<key-board for="note" layout="ja+kanji" remap></key-board>`,
    steps: [TO_THE_NOTE, ['k a n j i', /漢字, /], ['space', /^漢字, /], ['space', /^2 感じ$/], ['Return', /^感じ$/]],
  },

  palette: {
    page: `${COMMANDS}<hotkey-help palette></hotkey-help>`,
    steps: [
      TO_THE_NOTE,
      ['ctrl+k', /^Command palette, Type a command.*Save Control plus S\.$/],
      ['s a v', /Results: 2$/],
      ['z', /No shortcuts match\.$/],
      ['BackSpace', /Save Control plus S\. \| Results: 2$/],
      ['Down', /Save all Control plus Shift plus S\.$/],
      ['Return', /Note entry All saved/],
    ],
  },
};
