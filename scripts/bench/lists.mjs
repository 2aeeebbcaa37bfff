import { OUR_SCRIPT, printTable, ratios } from './harness.mjs';

const ROWS = {
  'data-hotkey':
    '<tr data-hotkey-within><td>Item<td><button data-hotkey="s">Star</button><button data-hotkey="l i">Label</button>',
  'Stimulus actions': '<tr data-hotkey-within data-action="keydown:s->row#star keydown:l_i->row#label"><td>Item',
};

const tableOf = (row, count) =>
  `<table data-hotkey-stimulus><tbody data-hotkey-next="j" data-hotkey-previous="k">${row.repeat(count)}</table>`;

/** Runs in the page. Microseconds for each key, in the middle of the list. */
async function measure() {
  const { rows } = document.querySelector('tbody');
  const middle = rows[rows.length >> 1];
  let fired = 0;
  addEventListener('hotkey', () => fired++);

  function press(key) {
    const init = { key, code: `Key${key.toUpperCase()}`, bubbles: true, cancelable: true };
    for (const type of ['keydown', 'keyup']) document.activeElement.dispatchEvent(new KeyboardEvent(type, init));
  }

  function moveByHand(key) {
    const row = document.activeElement[key === 'j' ? 'nextElementSibling' : 'previousElementSibling'];
    row.focus({ preventScroll: true });
    row.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async function time(keys, act, shortcuts) {
    const times = [];
    for (let round = 0; round < 15; round++) {
      fired = 0;
      const start = performance.now();
      for (const key of keys) {
        act(key);
        await Promise.resolve();
      }
      times.push(((performance.now() - start) * 1000) / keys.length);
      if (fired !== shortcuts || document.activeElement !== middle) throw new Error(`"${keys}" went wrong.`);
    }
    return times.sort((a, b) => a - b)[times.length >> 1];
  }

  middle.tabIndex = -1;
  middle.focus();
  const downAndUp = 'j'.repeat(20) + 'k'.repeat(20);
  return {
    'a move': await time(downAndUp, press, 40),
    'focus and scroll alone': await time(downAndUp, moveByHand, 0),
    "a row's key": await time('s'.repeat(40), press, 40),
    "a step of a row's sequence": await time('li'.repeat(20), press, 20),
  };
}

export async function run({ inPage, compare }) {
  for (const [kind, row] of Object.entries(ROWS)) {
    const withRows = (count) => () => inPage({ markup: OUR_SCRIPT + tableOf(row, count) }, measure);
    const results = await compare({ '50 rows': withRows(50), '5,000 rows': withRows(5000) }, 5);
    results['×'] = ratios(results['5,000 rows'], results['50 rows']);
    printTable(`A press in a list with ${kind}, in µs`, results);
  }
}
