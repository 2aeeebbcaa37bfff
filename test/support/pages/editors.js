import assert from 'node:assert/strict';
import { until } from '../until.js';

/** Modules that put an editor in `#app`. Each defines `model()`: its own idea of the text, not the DOM's. */
export const SUBJECTS = {
  React: `
    import { createElement, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { flushSync } from 'react-dom';
    function Note() {
      const [value, setValue] = useState('');
      window.model = () => value;
      return createElement('textarea', { value, onChange: (event) => setValue(event.target.value) });
    }
    flushSync(() => createRoot(document.querySelector('#app')).render(createElement(Note)));`,
  Vue: `
    import { createApp, h, ref, vModelText, withDirectives } from 'vue';
    const text = ref('');
    window.model = () => text.value;
    const field = () => h('textarea', { 'onUpdate:modelValue': (value) => (text.value = value) });
    createApp(() => withDirectives(field(), [[vModelText, text.value]])).mount('#app');`,
  Trix: `
    import 'trix';
    const element = document.querySelector('#app').appendChild(document.createElement('trix-editor'));
    window.model = () => element.editor.getDocument().toString().slice(0, -1);`,
  ProseMirror: `
    import { baseKeymap } from 'prosemirror-commands';
    import { keymap } from 'prosemirror-keymap';
    import { schema } from 'prosemirror-schema-basic';
    import { EditorState } from 'prosemirror-state';
    import { EditorView } from 'prosemirror-view';
    const state = EditorState.create({ schema, plugins: [keymap(baseKeymap)] });
    const view = new EditorView(document.querySelector('#app'), { state, attributes: { style: 'white-space: pre-wrap' } });
    window.model = () => view.state.doc.textBetween(0, view.state.doc.content.size, '\\n');`,
  Quill: `
    import Quill from 'quill';
    const quill = new Quill('#app');
    quill.root.style.whiteSpace = 'pre-wrap';
    window.model = () => quill.getText().slice(0, -1);`,
};

/** React draws it in a microtask, so unlike the others it can't take several keys from one script. */
export const DRAFT = `
  import { Editor, EditorState } from 'draft-js';
  import { createElement, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { flushSync } from 'react-dom';
  function Note() {
    const [editorState, onChange] = useState(() => EditorState.createEmpty());
    window.model = () => editorState.getCurrentContent().getPlainText();
    return createElement(Editor, { editorState, onChange });
  }
  flushSync(() => createRoot(document.querySelector('#app')).render(createElement(Note)));`;

/** Waits for the editor's `model()` to be this text, with no error or warning on the way. */
export async function expectModel(page, expected) {
  let model;
  async function isAsExpected() {
    model = await page.evaluate(() => window.model());
    return model === expected;
  }
  await until(isAsExpected, () => `${JSON.stringify(expected)}, and it is ${JSON.stringify(model)}`);
  assert.deepEqual(page.problems, []);
}
