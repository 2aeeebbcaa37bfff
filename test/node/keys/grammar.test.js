import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HotkeyError, format, parse, sameKeys } from 'keyboard-elements/hotkeys';

const canonical = (keys, options) => format(keys, { style: 'canonical', ...options });

const SPELLINGS = {
  'ctrl+s': ['Ctrl + S', 'Ctrl-S', 'Ctrl - S', 'CONTROL+s', '⌃S', '<C-s>', 's+ctrl', 'ctrl\u00a0+\ns', '\u200fctrl+s '],
  'shift+meta+k': ['⌘⇧K', 'cmd+shift+k', 'Command+Shift+K', 'win+⇧+k', 'super-shift-k', '<D-S-k>'],
  'ctrl++': ['ctrl+plus', 'Ctrl + +', 'ctrl-+', '⌃+'],
  'ctrl+-': ['ctrl--', 'ctrl+minus', 'Ctrl - -'],
  'mod++': ['Mod+Plus'],
  'meta+,': ['Meta+,', '⌘,', 'meta+comma'],
  'shift+?': ['Shift+?', '⇧?', 'shift+question'],
  'x, comma, y': ['x,,,y', 'x, comma, y'],
  'a comma b': ['a , b'],
  's, /': ['s,/', 's, slash', 's ,/', 's, /,'],
  'g+i': ['g + i', 'i+g', 'g +i'],
  'a minus b': ['a - b'],
  'g plus': ['g +'],
  'f2+k': ['k+F2'],
  escape: ['esc', 'Esc', '<Esc>'],
  'ctrl+arrowleft': ['ctrl-left', 'Ctrl+Left', 'ctrl+←'],
  'left-alt+a': ['Left-Option+A', 'left-alt-a'],
  'ctrl+right-alt+a': ['ctrl-right-alt-a'],
  'shift?+arrowup': ['shift?+up', '⇧?+↑'],
  'shift shift': ['Shift  Shift', '⇧ ⇧'],
  keyw: ['KeyW', '[KeyW]'],
  'ctrl+[backquote]': ['ctrl+[Backquote]'],
  '[shiftleft]': ['ShiftLeft'],
  'alt+א': ['⌥א'],
  ё: ['Ё', 'е\u0308'],
  '\\ f': ['<leader> f', '<Leader>f'],
  '[ ]': ['bracketleft bracketright'],
  '< >': ['less greater'],
  'altgr+f7': ['AltGraph+F7'],
  'space pagedown enter delete insert': ['Spacebar pgdn return del ins'],
  'mediaplaypause, tvinputhdmi1, soft2, f24': ['MediaPlayPause,TVInputHDMI1,Soft2,F24'],
};

for (const [spelling, others] of Object.entries(SPELLINGS)) {
  test(`every way to write ${spelling} reads the same`, () => {
    for (const keys of [spelling, ...others]) assert.equal(canonical(keys), spelling, keys);
  });
}

test('parse gives plain data', () => {
  assert.deepEqual(parse(['Mod+left-Alt+K Up', 'KeyW']), [
    [
      { modifiers: { alt: 'left', mod: 'either' }, keys: ['k'] },
      { modifiers: {}, keys: ['ArrowUp'] },
    ],
    [{ modifiers: {}, keys: ['[KeyW]'] }],
  ]);
});

test('aliases stand for a key or a chord', () => {
  const aliases = { leader: 'space', Hyper: 'ctrl+alt+shift' };
  assert.equal(canonical('<leader> hyper+x <hyper>+y', { aliases }), 'space ctrl+alt+shift+x ctrl+alt+shift+y');
  assert.throws(() => parse('two', { aliases: { two: 'a b' } }), /"two" is more than one chord/);
});

const MISTAKES = [
  ['ctlr+s', /Unknown key "ctlr".*Did you mean "ctrl"\?/],
  ['Ctlr-S', /Did you mean "ctrl"\?/],
  ['ctrl+escpae', /Did you mean "escape"\?/],
  ['constructor', /Unknown key "constructor"/],
  ['ctrl+__proto__', /Unknown key "__proto__"/],
  ['[toString]', /Unknown key/],
  ['[esc]', /Unknown key/],
  ['пробел', /Unknown key "пробел"/],
  ['a-b', /Unknown key "a-b"/],
  ['f0', /Unknown key/],
  ['', /A key is missing/],
  ['ctrl+', /A key is missing/],
  ['ctrl +', /A key is missing/],
  ['shift?', /A key is missing/],
  ['ctrl+control+a', /"ctrl" is repeated/],
  [',a', /A space is missing/],
  ['a '.repeat(33), /more than 32 steps/],
  ['a,'.repeat(1001), /at most 2000 characters/],
  [undefined, /a string, not undefined/],
  [[42], /a string, not number/],
];

test('a mistake is an error that names its cause', () => {
  for (const [keys, message] of MISTAKES) {
    assert.throws(
      () => parse(keys),
      (error) => error instanceof HotkeyError && message.test(error.message),
      String(keys),
    );
  }
});

test('format writes each platform’s spelling', () => {
  const on = (keys) => ['mac', 'windows', 'linux'].map((platform) => format(keys, { platform }));
  assert.deepEqual(on('mod+shift+s'), ['⇧⌘S', 'Ctrl+Shift+S', 'Ctrl+Shift+S']);
  assert.deepEqual(on('meta+alt+enter'), ['⌥⌘↩', 'Alt+Win+Enter', 'Alt+Super+Enter']);
  assert.equal(format('g i, ß, esc', { platform: 'linux' }), 'G I, ß, Esc');
});

test('format writes aria-keyshortcuts, which has no sequences', () => {
  const aria = (keys, platform) => format(keys, { style: 'aria', platform });
  assert.equal(aria('mod+shift+s, g i, space, ctrl++', 'linux'), 'Control+Shift+S Space Control+Plus');
  assert.equal(aria('mod+up, shift?+KeyW', 'mac'), 'Meta+ArrowUp W');
});

test('sameKeys compares meanings', () => {
  assert.ok(sameKeys('Control+S, esc', ['escape', 'mod-s'], { platform: 'linux' }));
  assert.ok(!sameKeys('ctrl+s', 'mod+s', { platform: 'mac' }));
  assert.ok(!sameKeys('g i', 'i g'));
});
