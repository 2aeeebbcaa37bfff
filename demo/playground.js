const form = document.querySelector('form');
const board = document.querySelector('key-board');
const [snippet, copy, copied] = ['snippet', 'copy', 'copied'].map((id) => document.getElementById(id));

function update() {
  let attributes = '';
  for (const { name, type, checked, value } of form.elements) {
    const isFlag = type === 'checkbox';
    if (isFlag ? !checked : !value) {
      board.removeAttribute(name);
      continue;
    }
    board.setAttribute(name, isFlag ? '' : value);
    attributes += isFlag ? ` ${name}` : ` ${name}="${value}"`;
  }
  snippet.textContent = [
    '<!-- Copy the whole of dist/ to your site, and point this tag at it. -->',
    '<script src="/dist/auto.js"></script>',
    '<textarea id="text"></textarea>',
    `<key-board${attributes} for="text"></key-board>`,
  ].join('\n');
  copied.value = '';
}

const [languages, editions, xkbLayouts] = form.querySelectorAll('optgroup');

function groupOf(id) {
  if (id.startsWith('xkb:')) return xkbLayouts;
  return /^(system|windows:|mac:)/.test(id) ? editions : languages;
}

async function copySnippet() {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    copied.value = 'Copied';
  } catch {
    // A browser may refuse, and a page on plain HTTP has no clipboard.
    getSelection().selectAllChildren(snippet);
    copied.value = 'The browser won’t let this page copy. The markup is selected, so that you can.';
  }
}

const { listLayouts } = await KeyboardElements.load();
for (const { id, name } of await listLayouts()) {
  groupOf(id).append(new Option(`${name} · ${id}`, id));
}
form.elements.layout.value = board.layout;
form.addEventListener('change', update);
copy.addEventListener('click', copySnippet);
update();
