const { createHotkeys, format, record } = await KeyboardElements.load();
const pad = document.getElementById('pad');
const board = document.querySelector('key-board');
const engine = createHotkeys({ target: pad });
const show = (id, text) => (document.getElementById(id).textContent = text);

// A finger needs larger caps than `tkl` has on a phone, and `phone` has no Ctrl.
if (matchMedia('(max-width: 40rem)').matches) board.size = 'compact';
// A cap's press goes to the focus.
board.addEventListener('pointerdown', () => pad.focus({ preventScroll: true }));

engine.use({
  press({ key, code }) {
    show('raw', `key ${JSON.stringify(key)}, code ${code}`);
    // Tab is left to the browser, so that the box is no trap.
    return key !== 'Tab';
  },
});

for (;;) {
  // Escape cancels a recording.
  const keys = (await record({ engine, steps: 1 })) ?? 'escape';
  show('markup', `data-hotkey="${keys.replaceAll('"', '&quot;')}"`);
  show('event', `keydown:${keys}`);
  show('mac', format(keys, { platform: 'mac' }));
  show('windows', format(keys, { platform: 'windows' }));
  show('aria', format(keys, { style: 'aria' }));
}
