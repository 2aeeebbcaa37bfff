// On demand: STEPS=1000000 SEED=7 node --test test/pages/robustness/random-run.slow.test.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { siteForTests } from '../../support/pages/site-for-tests.js';

const STEPS = Number(process.env.STEPS ?? 10_000);
const SEED = Number(process.env.SEED ?? 1);
const STEPS_AT_A_TIME = 5000;

const site = await siteForTests();

/** Runs in the page. Returns a function that takes so many steps, and tells how many shortcuts fired. */
function prepare(seed) {
  const { hotkeys } = KeyboardElements;
  const [main, board, field] = ['main', 'key-board', 'textarea'].map((tag) => document.querySelector(tag));
  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];

  const LETTERS = [
    ['a', 'd', 'g', '/'],
    ['ф', 'в', 'п', '.'],
    ['q', 'd', 'Dead', '!'],
  ];
  const CODES = ['KeyA', 'KeyD', 'KeyG', 'Slash'];
  const NAMED = [
    ['Shift', 'ShiftLeft'],
    ['Control', 'ControlLeft'],
    ['AltGraph', 'AltRight'],
    ['Meta', 'MetaLeft'],
    ['Escape', 'Escape'],
    ['CapsLock', 'CapsLock'],
  ];
  const SHORTCUTS = ['a', 'g', 'g d', 'ctrl+d', 'a+d', 'shift shift', '/', 'ф, a', 'shift?+d', 'ctrl+g a', 'esc'];
  const physicallyDown = new Set();
  let system = LETTERS[0];

  function send(type, [key, code]) {
    const flags = { shiftKey: 'ShiftLeft', ctrlKey: 'ControlLeft', metaKey: 'MetaLeft', modifierAltGraph: 'AltRight' };
    const repeat = type === 'keydown' && physicallyDown.has(code);
    physicallyDown[type === 'keydown' ? 'add' : 'delete'](code);
    const held = Object.fromEntries(
      Object.entries(flags).map(([flag, modifier]) => [flag, physicallyDown.has(modifier)]),
    );
    document.activeElement.dispatchEvent(
      new KeyboardEvent(type, { key, code, repeat, ...held, bubbles: true, cancelable: true }),
    );
  }
  const anyKey = () => pick([...CODES.map((code, i) => [system[i], code]), pick(NAMED), pick(NAMED)]);
  const anyElement = () => pick([...main.querySelectorAll('*')]);

  const firedBy = new WeakSet();
  let fired = 0;
  addEventListener('hotkey', ({ detail: { originalEvent, key } }) => {
    if (firedBy.has(originalEvent)) throw new Error(`one press fired twice, the second time ${key}`);
    firedBy.add(originalEvent);
    fired++;
  });

  function blur() {
    physicallyDown.clear();
    dispatchEvent(new Event('blur'));
    if (hotkeys.held.length || hotkeys.pending) throw new Error('a key is held after a blur');
    if (board.shadowRoot.querySelector('[pressed]')) throw new Error('a cap is lit after a blur');
  }

  function tap() {
    const key = anyKey();
    send('keydown', key);
    send('keyup', key);
    if (hotkeys.held.some(({ code }) => code === key[1])) throw new Error(`${key} is held after its key-up`);
  }

  function addElement() {
    const isListener = random() < 0.3;
    const element = document.createElement(isListener ? 'hotkey-listener' : 'div');
    element.setAttribute(isListener ? 'keys' : 'data-hotkey', pick(SHORTCUTS));
    element.tabIndex = 0;
    if (main.querySelectorAll('*').length < 25) (anyElement() ?? main).append(element);
  }

  const WEIGHTED_STEPS = [
    [30, tap],
    [8, () => send('keydown', anyKey())],
    [14, () => send('keyup', anyKey())],
    [4, () => physicallyDown.delete(anyKey()[1])],
    [3, blur],
    [8, addElement],
    [1, () => anyElement()?.remove()],
    [2, () => main.append(anyElement() ?? '')],
    [
      2,
      () =>
        anyElement()?.toggleAttribute(
          pick(['within', 'disabled', 'exclusive', 'repeat', 'inert', 'data-hotkey-ignore', 'data-hotkey-in-fields']),
        ),
    ],
    [1, () => anyElement()?.setAttribute('data-hotkey', pick(SHORTCUTS))],
    [3, () => (pick([field, anyElement(), undefined])?.focus(), random() < 0.5 && document.activeElement.blur())],
    [2, () => (system = pick(LETTERS))],
    [1, () => random() < 0.2 && (board.layout = pick(['en', 'ru', 'de', 'ko']))],
    [1, () => ((field.value = ''), board.shadowRoot.querySelector(`[code=${anyKey()[1]}]`)?.click())],
  ].flatMap(([weight, step]) => Array(weight).fill(step));

  return async (steps) => {
    for (let step = 0; step < steps; step++) {
      pick(WEIGHTED_STEPS)();
      if (random() < 0.05) await board.ready;
    }
    blur();
    return fired;
  };
}

test(`${STEPS} random steps never throw, fire twice or leave a key held (seed ${SEED})`, async () => {
  const page = await site.show(
    `${site.script()}<main></main><textarea></textarea><key-board hotkeys></key-board><key-cap keys="g d"></key-cap>`,
  );
  await page.$eval('key-board', (board) => board.ready);
  const walk = await page.evaluateHandle(prepare, SEED);
  let fired = 0;
  for (let done = 0; done < STEPS; done += STEPS_AT_A_TIME) {
    fired = await page.evaluate((run, steps) => run(steps), walk, Math.min(STEPS_AT_A_TIME, STEPS - done));
    // Random markup may well repeat its keys, and the advice on that is no fault.
    const faults = page.problems.filter((text) => !text.includes('Several rows declare'));
    assert.deepEqual(faults, []);
  }
  assert.ok(fired > STEPS / 100, `only ${fired} shortcuts fired`);
});
