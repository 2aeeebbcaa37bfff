const [search, draft, status] = ['search', 'draft', 'status'].map((id) => document.getElementById(id));
const list = document.querySelector('.messages');
let saves = 0;
let repliedTo;

// The markup moves the focus and picks the row. All that is left to do is what a click does.
list.addEventListener('click', ({ target }) => {
  if (target.matches('.star')) target.setAttribute('aria-pressed', target.getAttribute('aria-pressed') !== 'true');
  if (target.matches('.archive')) target.closest('li').remove();
});

document.getElementById('save').addEventListener('click', () => {
  saves++;
  status.value = `Saved, version ${saves}`;
});

document.getElementById('send').addEventListener('click', () => {
  status.value = draft.value.trim() ? 'Sent' : 'Write something first';
  draft.value = '';
});

// These two have no button. The listener announces them, because its keymap names them.
addEventListener('hotkey:archive-all', () => list.replaceChildren());
addEventListener('hotkey:leave', () => (repliedTo?.isConnected ? repliedTo.focus() : draft.blur()));

search.addEventListener('input', () => {
  for (const message of list.children) {
    message.hidden = !message.firstElementChild.textContent.toLowerCase().includes(search.value.toLowerCase());
  }
});

const { hotkeys } = await KeyboardElements.load();
hotkeys.modes.current = 'list';
addEventListener('focusin', ({ target }) => {
  if (target.localName !== 'hotkey-help') hotkeys.modes.current = target === draft ? 'draft' : 'list';
});
draft.addEventListener('focus', ({ relatedTarget }) => (repliedTo = relatedTarget?.closest('.messages li')));
draft.addEventListener('blur', ({ relatedTarget }) => {
  if (!relatedTarget) hotkeys.modes.current = 'list';
});
