// Each run of keys goes in twice, from the real keyboard and from ours, and both must give the stated result.
import { bothGive, isWebKit } from '../../support/browser/both-keyboards.js';
import { heard } from '../../support/browser/events.js';

const input = (type) => `<input type="${type}">`;
const RICH = '<div contenteditable></div>';
const TEXTAREA = '<textarea></textarea>';

describe('editing', () => {
  for (const markup of [...['text', 'search', 'password', 'email', 'number', 'url'].map(input), TEXTAREA, RICH]) {
    bothGive('5194', markup, '1 2 3 Backspace 4 ArrowLeft ArrowLeft Delete 9 Home 5');
    bothGive('197', markup, '1 2 3 Shift+ArrowLeft Shift+ArrowLeft 9 Home End 7');
    bothGive('1923', markup, '1 2 3 Home ArrowRight Shift+End ArrowLeft 9');
    bothGive('7', markup, '1 2 Control+a 7');
  }
  for (const markup of [input('text'), TEXTAREA, RICH]) {
    bothGive('aB c', markup, 'a Shift+b Space c');
    bothGive('a x', markup, 'a Space b c Control+Backspace x');
    bothGive('a xbc', markup, 'a Space b c Control+ArrowLeft x');
  }
  for (const markup of [TEXTAREA, RICH]) {
    bothGive('132\n445', markup, '1 2 Enter 4 ArrowUp 3 ArrowDown Home 4 End 5');
    bothGive('31\n24', markup, '1 Shift+Enter 2 Control+Home 3 Control+End 4');
  }
  bothGive('2', input('number'), '1 ArrowUp ArrowUp ArrowDown');
  bothGive('ab', '<input maxlength="2">', 'a b c');
  bothGive('kept', '<input readonly value="kept">', 'End a Backspace Control+Backspace');
  bothGive('a', '<input value="a👍🏽">', 'End Backspace');
});

describe('events', () => {
  const hearing = (types) => (field) => {
    const events = heard(field.parentNode, types, ({ type, inputType, key }) =>
      `${type} ${inputType ?? key ?? ''}`.trim(),
    );
    field.form?.addEventListener('submit', (event) => event.preventDefault());
    return () => events;
  };
  const all = hearing('keydown keypress beforeinput input keyup');
  const typed = ['keydown a', 'keypress a', 'beforeinput insertText', 'input insertText', 'keyup a'];
  const erased = [
    'keydown Backspace',
    'beforeinput deleteContentBackward',
    'input deleteContentBackward',
    'keyup Backspace',
  ];
  for (const markup of [input('text'), TEXTAREA, RICH]) bothGive([...typed, ...erased], markup, 'a Backspace', all);

  const texts = (field) => {
    const events = heard(field, 'beforeinput textInput input', (event) =>
      event.type === 'textInput' && event.cancelable && event.bubbles ? event.data : event.type,
    );
    return () => events;
  };
  const inserting = (text) => (isWebKit ? [text, 'beforeinput', 'input'] : ['beforeinput', text, 'input']);
  for (const markup of [input('text'), input('password'), TEXTAREA, RICH]) {
    bothGive([...inserting('a'), ...inserting(' '), 'beforeinput', 'input'], markup, 'a Space Backspace', texts);
  }
  for (const markup of [TEXTAREA, RICH]) {
    bothGive([...inserting('\n'), ...inserting('\n')], markup, 'Enter Shift+Enter', texts);
  }

  const forms = hearing('change submit focusout');
  bothGive(['change', 'focusout'], '<input><input>', 'a Tab', forms);
  bothGive(['change', 'submit', 'focusout'], '<form><input><button>Go</button></form>', 'a Enter Tab', forms);
  bothGive(['submit'], '<form><input></form>', 'Enter', forms);
  bothGive([], '<form><input><input></form>', 'Enter', forms);
  bothGive([], '<form><input><button disabled>Go</button></form>', 'Enter', forms);
  bothGive([], '<form><input></form>', 'ArrowLeft', forms);

  const clicks = hearing('click');
  bothGive(['click'], '<input type="button">', 'Enter', clicks);
  bothGive(['click'], '<input type="button">', 'Space', clicks);
  bothGive(['click'], '<input type="checkbox">', 'Space', clicks);

  for (const type of ['keydown', 'keypress', 'beforeinput', 'textInput']) {
    bothGive('', `<input title="cancels ${type}">`, 'a', (field) => {
      field.addEventListener(type, (event) => event.preventDefault());
      return () => field.value;
    });
  }
});

describe('Tab', () => {
  const focus = () => () => document.activeElement.id;
  const skipped = '<input disabled><input hidden><input tabindex="-1"><p inert><input></p><a>no link</a>';
  bothGive('next', `<input>${skipped}<input id="next"><input>`, 'Tab', focus);
  bothGive('first', `<input id="first">${skipped}<input>`, 'Tab Shift+Tab', focus);
  bothGive('b', '<input><input type="radio" name="r"><input type="radio" name="r" id="b" checked>', 'Tab', focus);
  bothGive('two', '<input tabindex="1"><input><input tabindex="2" id="two">', 'Tab', focus);
  bothGive('rich', '<input><div contenteditable id="rich">a</div>', 'Tab', focus);
  bothGive('x', '<input><input value="old">', 'Tab x', (field) => () => field.nextSibling.value);
});
