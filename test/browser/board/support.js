import { fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import 'keyboard-elements';

/** A cap's accessible name: its own label, or else that of its legend. */
export const nameOf = (cap) => cap.ariaLabel ?? cap.querySelector('[role=img]')?.ariaLabel;

/** Shows markup, waits for its board, and returns the board with ways to look at it. */
export async function show(markup) {
  const page = await fixture(`<div>${markup}</div>`);
  const board = page.querySelector('key-board');
  await board?.ready;
  const find = (selector) => board.shadowRoot.querySelector(selector);
  const findAll = (selector) => [...board.shadowRoot.querySelectorAll(selector)];
  const cap = (code) => find(`key-cap[code="${code}"]`);
  return {
    page,
    board,
    field: page.querySelector('input, textarea, [contenteditable]'),
    find,
    findAll,
    cap,
    /** The codes of the caps that match a selector. */
    codes: (selector) => findAll(`key-cap${selector}`).map(({ code }) => code),
    /** A cap's legends, the one in force first. */
    legends: (code) => [...cap(code).childNodes].map((node) => node.textContent).filter(Boolean),
    async click(codes) {
      for (const code of codes.split(' ')) cap(code).click();
      await board.ready;
    },
  };
}

/** Collects the `detail` of each event of a type. */
export function heard(target, type) {
  const details = [];
  target.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

/** Runs an action, and returns the warnings that it gave in place of printing them. */
export async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** A key of a real keyboard whose layout the browser's driver does not have. */
export function sendKeyEvent(type, init, target = document.activeElement) {
  target.dispatchEvent(new KeyboardEvent(type, { bubbles: true, composed: true, cancelable: true, ...init }));
}

export function tapKey(init) {
  for (const type of ['keydown', 'keyup']) sendKeyEvent(type, init);
}

let button = 'up';

function setButton(type) {
  button = type;
  return sendMouse({ type });
}

export const mouse = {
  moveToPoint: (x, y) => sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] }),
  moveTo(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return mouse.moveToPoint(x + width / 2, y + height / 2);
  },
  down: () => setButton('down'),
  up: () => setButton('up'),
  /** The runner's own `resetMouse` needs a newer Puppeteer than Chromium 109 can take. */
  async reset() {
    if (button === 'down') await mouse.up();
    await mouse.moveToPoint(0, 0);
  },
};

/** Takes over `setTimeout`, so that no test depends on how long a press lasts on a slow machine. */
export function holdTimers() {
  const { setTimeout, clearTimeout } = window;
  const pending = new Map();
  let lastId = 0;
  const isOurs = () => new Error().stack.includes('keyboard-elements.esm.js');
  window.setTimeout = (action, delay) =>
    isOurs() ? (pending.set(--lastId, action), lastId) : setTimeout(action, delay);
  window.clearTimeout = (id) => pending.delete(id) || clearTimeout(id);
  return {
    pending,
    runNext() {
      const [[id, action]] = pending;
      pending.delete(id);
      action();
    },
    restore: () => Object.assign(window, { setTimeout, clearTimeout }),
  };
}
