// Types a greeting on the first page's board, cap by cap, as a visitor would.
const PAUSE_BETWEEN_CAPS = 220;

const board = document.getElementById('board');
const note = document.getElementById('note');

const codeOf = (key) => (key.length === 1 ? `Key${key.toUpperCase()}` : key);
const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_BETWEEN_CAPS));

async function typeGreeting({ layout, keys }) {
  await customElements.whenDefined('key-board');
  board.layout = layout;
  await board.ready;
  board.scrollIntoView({ block: 'nearest' });
  note.value = '';
  for (const code of keys.split(' ').map(codeOf)) {
    board.highlight = code;
    await pause();
    board.shadowRoot.querySelector(`key-cap[code=${code}]`)?.click();
  }
  board.highlight = '';
}

// One greeting waits for another, so that their letters don't mix.
let typing = Promise.resolve();
for (const button of document.querySelectorAll('#greetings button')) {
  button.addEventListener('click', () => {
    typing = typing.then(() => typeGreeting(button.dataset));
  });
}
