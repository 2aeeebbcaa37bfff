const { hotkeys } = KeyboardElements;
const [search, draft, status] = ['search', 'draft', 'status'].map((id) => document.getElementById(id));
const list = document.querySelector('.messages');
let saves = 0;
let repliedTo;

// The markup moves the focus and picks the row. All that is left to do is what a click does.
list.addEventListener('click', ({ target }) => {
  if (target.matches('.star')) target.setAttribute('aria-pressed', target.getAttribute('aria-pressed') !== 'true');
  if (target.matches('.archive')) target.closest('li').remove();
});

const ACTIONS = {
  save: () => (status.value = `Saved, version ${++saves}`),
  send() {
    draft.value = '';
    status.value = 'Sent';
  },
};
for (const [id, action] of Object.entries(ACTIONS)) document.getElementById(id).addEventListener('click', action);

// These two have no button. The listener announces them, because its keymap names them.
addEventListener('hotkey:archive-all', () => list.replaceChildren());
addEventListener('hotkey:leave', () => (repliedTo?.isConnected ? repliedTo.focus() : draft.blur()));

search.addEventListener('input', () => {
  for (const message of list.children) {
    message.hidden = !message.firstElementChild.textContent.toLowerCase().includes(search.value.toLowerCase());
  }
});

hotkeys.modes.current = 'list';
addEventListener('focusin', ({ target }) => {
  if (target.localName !== 'hotkey-help') hotkeys.modes.current = target === draft ? 'draft' : 'list';
});
draft.addEventListener('focus', ({ relatedTarget }) => (repliedTo = relatedTarget?.closest('.messages li')));
draft.addEventListener('blur', ({ relatedTarget }) => relatedTarget || (hotkeys.modes.current = 'list'));
