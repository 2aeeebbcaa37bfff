const { hotkeys } = KeyboardElements;
const [search, draft, status] = ['search', 'draft', 'status'].map((id) => document.getElementById(id));
const messages = () => [...document.querySelectorAll('.messages li:not([hidden])')];
const current = () => messages().find((message) => message.ariaCurrent === 'true');
let saves = 0;

function move(by) {
  const all = messages();
  const next = all.at((all.indexOf(current()) + by) % all.length);
  for (const message of document.querySelectorAll('.messages li')) message.ariaCurrent = String(message === next);
}

const ACTIONS = {
  next: () => move(1),
  previous: () => move(-1),
  star: () => current()?.classList.toggle('starred'),
  archive() {
    const message = current();
    move(1);
    message?.remove();
  },
  save: () => (status.value = `Saved, version ${++saves}`),
  send() {
    draft.value = '';
    status.value = 'Sent';
  },
};
for (const [id, action] of Object.entries(ACTIONS)) document.getElementById(id).addEventListener('click', action);

// These two have no button. The listener announces them, because its keymap names them.
addEventListener('hotkey:archive-all', () => messages().forEach((message) => message.remove()));
addEventListener('hotkey:leave', () => draft.blur());

search.addEventListener('input', () => {
  for (const message of document.querySelectorAll('.messages li')) {
    message.hidden = !message.textContent.toLowerCase().includes(search.value.toLowerCase());
  }
});

hotkeys.modes.current = 'list';
addEventListener('focusin', ({ target }) => {
  if (target.localName !== 'hotkey-help') hotkeys.modes.current = target === draft ? 'draft' : 'list';
});
draft.addEventListener('blur', ({ relatedTarget }) => relatedTarget || (hotkeys.modes.current = 'list'));
