import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format, parse } from 'keyboard-elements/hotkeys';

const numbered = (prefix, suffixes) => [...suffixes].map((suffix) => prefix + suffix);

/** The values of the specification "UI Events KeyboardEvent code Values". */
const CODES = [
  ...numbered('Key', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
  ...numbered('Digit', '0123456789'),
  ...numbered('Numpad', '0123456789'),
  ...numbered('Lang', '12345'),
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
  ...`Backquote Backslash BracketLeft BracketRight Comma Equal IntlBackslash IntlRo IntlYen Minus Period Quote Semicolon
  Slash AltLeft AltRight Backspace CapsLock ContextMenu ControlLeft ControlRight Enter MetaLeft MetaRight ShiftLeft
  ShiftRight Space Tab Convert KanaMode NonConvert Delete End Help Home Insert PageDown PageUp ArrowDown ArrowLeft
  ArrowRight ArrowUp NumLock NumpadAdd NumpadBackspace NumpadClear NumpadClearEntry NumpadComma NumpadDecimal
  NumpadDivide NumpadEnter NumpadEqual NumpadHash NumpadMemoryAdd NumpadMemoryClear NumpadMemoryRecall NumpadMemoryStore
  NumpadMemorySubtract NumpadMultiply NumpadParenLeft NumpadParenRight NumpadStar NumpadSubtract Escape Fn FnLock
  PrintScreen ScrollLock Pause BrowserBack BrowserFavorites BrowserForward BrowserHome BrowserRefresh BrowserSearch
  BrowserStop Eject LaunchApp1 LaunchApp2 LaunchMail MediaPlayPause MediaSelect MediaStop MediaTrackNext
  MediaTrackPrevious Power Sleep AudioVolumeDown AudioVolumeMute AudioVolumeUp WakeUp Hyper Super Turbo Abort Resume
  Suspend Again Copy Cut Find Open Paste Props Select Undo Hiragana Katakana Unidentified`.split(/\s+/),
];

test('every code can be written in brackets, and is stored as that code', () => {
  for (const code of CODES) {
    const expected = [[{ modifiers: {}, keys: [`[${code}]`] }]];
    assert.deepEqual(parse(`[${code}]`), expected);
    assert.deepEqual(parse(format(`[${code}]`, { style: 'canonical' })), expected);
  }
});

test("VS Code's and hotkeys-js's names for the number pad are read, and stored as ours", () => {
  const signs = ['Add', 'Subtract', 'Multiply', 'Divide', 'Decimal'];
  const digits = [...'0123456789'];
  const names = [
    ...[...digits, ...signs, 'Enter'].map((key) => [`num_${key.toLowerCase()}`, `Numpad${key}`]),
    ...digits.map((digit) => [`NumPad${digit}`, `Numpad${digit}`]),
    ...signs.map((sign) => [`NumPad_${sign}`, `Numpad${sign}`]),
    ['numpad_separator', 'NumpadComma'],
  ];
  for (const [theirs, ours] of names) {
    assert.deepEqual(parse(`${theirs}, ctrl+${theirs} g`), parse(`${ours}, ctrl+${ours} g`));
    assert.equal(format(theirs, { style: 'canonical' }), ours.toLowerCase());
  }
});

function suggestionFor(keys, options) {
  try {
    parse(keys, options);
  } catch ({ message }) {
    return /Did you mean "(.+)"/.exec(message)?.[1];
  }
  assert.fail(`${keys} was accepted`);
}

test('a suggestion is near', () => {
  const suggestions = {
    'windows+e': 'win',
    'ctl+s': 'ctrl',
    'CmdOrCtrl+S': 'mod',
    DownArrow: 'arrowdown',
    'Down Arrow': 'arrowdown',
    LeftShift: 'shiftleft',
    'Print Screen': 'printscreen',
    PrtScn: 'printscreen',
    'ctrl+Page Down': 'pagedown',
    page_up: 'pageup',
    'page-up': 'pageup',
    'Num Lock': 'numlock',
    kp_1: 'numpad1',
    bakcspce: 'backspace',
    NumpadEntr: 'numpadenter',
    '[Backqoute]': '[backquote]',
    '[esc]': 'esc',
  };
  for (const [keys, name] of Object.entries(suggestions)) assert.equal(suggestionFor(keys), name, keys);
  assert.equal(suggestionFor('supra+x', { aliases: { supre: 'ctrl+alt' } }), 'supre');
});

test('or it is absent', () => {
  for (const keys of ['screen', 'banana', 'gg', 'click', 'mouse1', 'wheelup', 'anykey', 'f99', 'a-b', 'пробел']) {
    assert.equal(suggestionFor(keys), undefined, keys);
  }
});

test('a lock key in two words is that key, not a sequence', () => {
  assert.deepEqual(parse('Caps Lock, ctrl+scroll lock'), parse('capslock, ctrl+scrolllock'));
});

test('a simple shortcut reads as it does among alternatives', () => {
  for (const keys of ['ctrl+s', 'g i', 'S+Shift+Alt', 'left+a', 'mod+k c', 'shift', 'leader f', 'KeyW+f2 1+ctrl']) {
    assert.equal(JSON.stringify(parse(keys)[0]), JSON.stringify(parse(`${keys}, x`)[0]), keys);
  }
});

test('the ARIA form has one key that is no modifier, under its key name', () => {
  const aria = (keys) => format(keys, { style: 'aria', platform: 'linux' });
  assert.equal(aria('shift, ctrl+alt, Numpad1, ctrl+NumpadAdd, ShiftLeft, [IntlRo], capslock, a+d, g i'), '');
  assert.equal(aria('[Enter], ctrl+[Slash], Digit1, f2, [Space], alt+ё'), 'Enter Control+/ 1 F2 Space Alt+Ё');
  assert.equal(aria('left-alt+a, right-alt+a, alt+KeyA'), 'Alt+A');
});
