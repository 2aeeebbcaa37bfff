import { bothGive, isFirefox, isWebKit, oursGives } from '../../support/browser/both-keyboards.js';
import { heard } from '../../support/browser/events.js';

const hearing = (types) => (control) => {
  const events = heard(control.parentNode, types);
  return () => events;
};

describe('a select', () => {
  const options = (letters) => [...letters].map((letter) => `<option>${letter}</option>`).join('');
  const GAPS =
    '<option>a<option disabled>b<optgroup disabled><option>c</optgroup><optgroup><option>d</optgroup><option>e';
  const chosen = (select) => () => [...select.selectedOptions].map(({ value }) => value).join('');

  for (const [expected, keys] of [
    ['d', 'ArrowDown'],
    ['e', 'ArrowRight ArrowRight ArrowRight'],
    ['a', 'End ArrowUp ArrowLeft ArrowUp'],
    ['a', 'End Home'],
  ]) {
    bothGive(expected, `<select>${GAPS}</select>`, keys);
  }
  bothGive('b', `<select>${options('ab')}<option disabled>c</select>`, 'End');
  bothGive(['input', 'change'], `<select>${options('ab')}</select>`, 'ArrowDown ArrowDown', hearing('input change'));
  oursGives(!isFirefox, 'a', `<select onkeydown="return false">${options('ab')}</select>`, 'ArrowDown');
  oursGives(!isWebKit, 'c', '<select><option>a<option hidden>b<option>c</select>', 'ArrowDown');
  oursGives(!isFirefox, 'd', `<select>${options('abcdefgh')}</select>`, 'PageDown PageDown PageUp');

  bothGive('d', `<select size="3">${GAPS}</select>`, 'ArrowDown ArrowDown');
  bothGive('d', `<select size="4">${options('abcdefgh')}</select>`, 'Home PageDown');
  bothGive('b', `<select multiple>${options('abcd')}</select>`, 'ArrowDown Shift+End Home ArrowDown', chosen);
  bothGive('ade', `<select multiple>${GAPS}</select>`, 'ArrowDown Shift+ArrowDown Shift+ArrowDown', chosen);
  bothGive('bc', `<select multiple>${options('abcd')}</select>`, 'End ArrowUp Shift+Home Shift+ArrowDown', chosen);
});

describe('radio buttons', () => {
  const radio = (value, more = '') => `<input type="radio" name="r" value="${value}" ${more}>`;
  const GROUP = radio(1, 'checked') + radio(2, 'disabled') + radio(3, 'hidden') + radio(4) + radio(5);
  const checkedAndFocused = (first) => () =>
    first.parentNode.querySelector(':checked').value + document.activeElement.value;

  bothGive('44', GROUP, 'ArrowDown', checkedAndFocused);
  bothGive('44', GROUP, 'ArrowRight ArrowRight ArrowLeft End', checkedAndFocused);
  // WebKit's real arrows stop at another form, and do not wrap.
  oursGives(
    !isWebKit,
    '33',
    `${radio(1, 'checked')}<form>${radio(2)}</form>${radio(3)}`,
    'ArrowDown',
    checkedAndFocused,
  );
  bothGive('14', `<p onclick="return false">${GROUP}</p>`, 'ArrowDown', checkedAndFocused);
  bothGive(['focusin', 'click', 'input', 'change'], GROUP, 'ArrowDown', hearing('focusin click input change'));
  oursGives(!isWebKit, '55', GROUP, 'ArrowUp', checkedAndFocused);
  oursGives(!isWebKit, '11', GROUP, 'ArrowDown ArrowDown ArrowDown', checkedAndFocused);
  oursGives(!isWebKit, '55', `<p dir="rtl">${GROUP}</p>`, 'ArrowLeft ArrowDown', checkedAndFocused);
});

describe('a slider', () => {
  const slider = (attributes = '') => `<input type="range" ${attributes}>`;

  bothGive('52', slider(), 'ArrowRight ArrowUp ArrowUp ArrowLeft ArrowDown ArrowUp');
  bothGive('10', slider(), 'Home PageUp PageUp PageDown');
  bothGive('9', slider('max="10" step="3" value="0"'), 'End ArrowUp');
  bothGive('3', slider('max="10" step="3" value="0"'), 'PageUp');
  bothGive('0.3', slider('max="1" step="0.1" value="0"'), 'ArrowUp ArrowUp ArrowUp');
  bothGive(['input', 'change'], slider(), 'End End', hearing('input change'));
  oursGives(!isWebKit, '51', slider('dir="rtl"'), 'ArrowLeft');
  oursGives(!isFirefox, '0.54', slider('max="2" step="any" value="0.5"'), 'ArrowUp ArrowUp');
});

describe('a number', () => {
  const number = (attributes = '') => `<input type="number" ${attributes}>`;

  bothGive('2.5', number('step="any" value="1.5"'), 'ArrowUp ArrowUp ArrowDown');
  bothGive('-1', number('step="any"'), 'ArrowDown');
  bothGive('5', number('step="any" min="5"'), 'ArrowUp ArrowDown');
  bothGive('9', number('step="any" max="5" value="9"'), 'ArrowUp');
  bothGive('1', number('step="any" readonly value="1"'), 'ArrowUp');
  bothGive('0.3', number('step="0.1" value="0.2"'), 'ArrowUp');
  oursGives(!isFirefox, '0.1', number('step="any" value="1.1"'), 'ArrowDown');
  const events = isWebKit ? ['input', 'change'] : ['beforeinput', 'input', 'change'];
  bothGive(events, number('step="any"'), 'ArrowUp', hearing('beforeinput textInput input change'));
});
