import { FIRST_RELEASE_SCRIPT, OUR_SCRIPT, bundle, printTable } from './harness.mjs';

/** Each sets `bind(steps, handler)`, where a step is a list such as `['ctrl', 'k']`. */
const text = `const text = (steps, spell = String) => steps.map((keys) => keys.map(spell).join('+')).join(' ');
  const dom = (key) => ({ ctrl: 'Control', alt: 'Alt', shift: 'Shift' })[key] ?? key;
  const button = (run) => Object.assign(document.body.appendChild(document.createElement('button')), { click: run });`;
const PEERS = {
  Mousetrap: `import Mousetrap from 'mousetrap'; window.bind = (steps, run) => Mousetrap.bind(text(steps), () => (run(), false));`,
  '@github/hotkey': `import { install } from '@github/hotkey'; window.bind = (steps, run) => install(button(run), text(steps, dom));`,
  'hotkeys-js': `import hotkeys from 'hotkeys-js'; window.bind = (steps, run) => hotkeys(steps.flat().join('+'), () => (run(), false));`,
  tinykeys: `import { tinykeys } from 'tinykeys'; const map = {};
    window.bind = (steps, run) => (map[text(steps, dom)] = (event) => (run(), event.preventDefault()));
    window.start = () => tinykeys(window, map);`,
  '@tanstack/hotkeys': `import { getHotkeyManager } from '@tanstack/hotkeys';
    window.bind = (steps, run) => getHotkeyManager().register(steps[1] ? text(steps, dom).split(' ') : text(steps, dom), run);`,
};
const OURS = `window.bind = (steps, run) => KeyboardElements.hotkeys.bind(text(steps), run);`;
/** It has the same engine as the whole script, but holds no place among the window's listeners for a pop-up. */
const SMALL_SCRIPT = '<script src="/dist/hotkey-listener.js"></script>';
const OUR_MARKUP = `window.bind = (steps, run) => (button(run).dataset.hotkey = text(steps));`;
const EMPTY = `window.bind = () => {}; for (const type of ['keydown', 'keyup']) document.addEventListener(type, () => {});`;
/** Our three listeners, reading what the matching rules need of an event and doing nothing with it. */
const FLOOR = `window.bind = () => {};
  addEventListener('keydown', (event) => {
    const { key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey, repeat, isComposing, target } = event;
    window.read = [key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey, repeat, isComposing, target.localName, event.getModifierState('AltGraph')];
  }, true);
  addEventListener('keydown', (event) => !event.defaultPrevented && event.ctrlKey && event.preventDefault());
  addEventListener('keyup', (event) => (window.read = event.code), true);`;

/** Runs in the page. Microseconds for a keydown and its keyup, with the events made beforehand. */
function measure(count, mustFire) {
  const letters = [...'abcdefghijklmnopqrstuvwxy'];
  const chords = [['ctrl'], ['alt'], ['ctrl', 'alt'], ['ctrl', 'shift']].flatMap((held) =>
    letters.map((key) => [[...held, key]]),
  );
  const sequence = (i) => [i, i / 25, i / 625].map((place) => [letters[Math.floor(place) % 25]]);
  let fired = 0;
  for (let i = 0; i < count; i++) window.bind(chords[i] ?? sequence(i), () => void fired++);
  window.start?.();

  const field = document.body.appendChild(document.createElement('input'));
  function time(target, key, ctrlKey) {
    const keyCode = key.toUpperCase().charCodeAt(0);
    const init = {
      key,
      code: `Key${key.toUpperCase()}`,
      keyCode,
      which: keyCode,
      ctrlKey,
      bubbles: true,
      cancelable: true,
    };
    const batches = [];
    let presses = 0;
    for (const deadline = performance.now() + 250; batches.length < 3 || performance.now() < deadline; presses += 200) {
      const events = Array.from({ length: 400 }, (_, i) => new KeyboardEvent(i % 2 ? 'keyup' : 'keydown', init));
      const start = performance.now();
      for (const event of events) target.dispatchEvent(event);
      batches.push(((performance.now() - start) * 1000) / 200);
    }
    if (mustFire && fired !== (ctrlKey ? presses : 0))
      throw new Error(`${fired} of ${presses} presses of ${key} fired`);
    fired = 0;
    return batches.sort((a, b) => a - b)[batches.length >> 1];
  }
  function timeAll() {
    field.blur();
    const [hit, miss] = [time(document.body, 'd', true), time(document.body, 'z', false)];
    field.focus();
    const typing = time(field, 'd', false);
    return { hit, miss, typing };
  }
  // The first pass warms the compiler up.
  timeAll();
  return timeAll();
}

export async function run({ inPage, compare }) {
  async function contender(source, count, markup) {
    const code = await bundle(text + source);
    return () => inPage({ markup, code }, measure, count, count > 0);
  }
  const contenders = {
    'an empty listener': await contender(EMPTY, 0),
    'three that only read': await contender(FLOOR, 0),
    ours: await contender(OURS, 500, OUR_SCRIPT),
  };
  contenders['ours, as data-hotkey'] = await contender(OUR_MARKUP, 500, OUR_SCRIPT);
  contenders['ours, the small script'] = await contender(OURS, 500, SMALL_SCRIPT);
  contenders['0.1.0'] = await contender(OURS, 500, FIRST_RELEASE_SCRIPT);
  contenders['0.1.0, as data-hotkey'] = await contender(OUR_MARKUP, 500, FIRST_RELEASE_SCRIPT);
  for (const [name, source] of Object.entries(PEERS)) contenders[name] = await contender(source, 500);
  for (const count of [10, 10_000]) contenders[`ours, ${count} bindings`] = await contender(OURS, count, OUR_SCRIPT);

  const results = await compare(contenders, 5);
  for (const row of Object.values(results)) row.mean = (row.hit + row.miss + row.typing) / 3;
  const fastest = Math.min(...Object.keys(PEERS).map((name) => results[name].mean));
  for (const row of Object.values(results)) row['× fastest peer'] = row.mean / fastest;
  printTable('A press with 500 bindings, in µs', results);
  console.log(
    `10,000 bindings cost ${(results['ours, 10000 bindings'].mean / results['ours, 10 bindings'].mean).toFixed(2)} × 10`,
  );
}
