import { useEffect, useState } from 'react';

/** A ref that listens. React attaches an `onhotkey` prop when it renders, but not when it hydrates. */
const on = (type, handler) => (element) => {
  element.addEventListener(type, handler);
  return () => element.removeEventListener(type, handler);
};

export function Notes() {
  const [notes, setNotes] = useState([]);
  const [draft, setDraft] = useState('');
  const [layout, setLayout] = useState('ru');
  const [language, setLanguage] = useState('');

  // Loaded after hydration, because it adds attributes that the server's HTML lacks.
  useEffect(() => void import('keyboard-elements'), []);

  function add() {
    setNotes([...notes, draft]);
    setDraft('');
  }

  return (
    <hotkey-listener keys="ctrl+enter" ref={on('keydown:ctrl+enter', add)}>
      <p>
        <label>
          Type a note, then press <key-cap keys="ctrl+enter" />{' '}
          <input id="draft" inputMode="none" value={draft} onChange={({ target }) => setDraft(target.value)} />
        </label>
      </p>
      <key-board layout={layout} size="auto" for="draft" onlayout-change={({ detail }) => setLanguage(detail.name)} />
      <p className="row">
        <button onClick={add}>Add</button>
        <button data-hotkey="l" onClick={() => setLayout(layout === 'ru' ? 'el' : 'ru')}>
          Switch layout <key-cap keys="l" />
        </button>
        {notes.length > 0 && (
          <button data-hotkey="g c" onClick={() => setNotes([])}>
            Clear <key-cap keys="g c" />
          </button>
        )}
        <output>{language}</output>
      </p>
      <ul>
        {notes.map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </hotkey-listener>
  );
}
