const { createHotkeys, format, record } = KeyboardElements;
const pad = document.getElementById('pad');
const engine = createHotkeys({ target: pad });
const show = (id, text) => (document.getElementById(id).textContent = text);

engine.use({
  press({ key, code }) {
    show('raw', `key "${key}", code ${code}`);
    // Tab is left to the browser, so that the box is no trap.
    return key !== 'Tab';
  },
});

for (;;) {
  // Escape cancels a recording.
  const keys = (await record({ engine, steps: 1 })) ?? 'escape';
  show('markup', `data-hotkey="${keys}"`);
  show('event', `keydown:${keys}`);
  show('mac', format(keys, { platform: 'mac' }));
  show('windows', format(keys, { platform: 'windows' }));
  show('aria', format(keys, { style: 'aria' }));
}
