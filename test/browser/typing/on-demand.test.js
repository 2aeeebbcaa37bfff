// Nothing is preloaded here, as on a page that has `auto.js`.
import { expect, fixture } from '@open-wc/testing';
import { KeyStream } from '#lib/input/key-stream.js';
import { byHand } from '#lib/typing/caret.js';
import { revealing } from '#lib/typing/caret-in-view.js';
import { Backlog } from '#lib/typing/backlog.js';
import { OnDemand } from '#lib/typing/on-demand.js';
import { fieldSearch } from '#lib/typing/receiver.js';
import { Typewriter } from '#lib/typing/typewriter.js';
import { until } from '../../support/until.js';

const keys = new KeyStream();

function tap(element, codes) {
  const typewriter = new Typewriter({ keys: () => keys, field: () => element });
  for (const code of codes.split(' ')) typewriter.press(code);
}

describe('the parts of typing that are downloaded', () => {
  afterEach(async () => {
    for (const part of [byHand, fieldSearch, revealing]) {
      // A download that is under way would otherwise end in the next test.
      await part.load();
      part.value = undefined;
    }
  });

  it('are not needed for a plain field', async () => {
    const field = await fixture('<input>');
    tap(field, 'KeyA KeyB');
    expect([field.value, fieldSearch.value, revealing.value]).to.deep.equal(['ab', undefined, undefined]);
  });

  it("keep the keys and their Shift in order while a wrapper's field is found and the caret is moved", async () => {
    const wrapper = await fixture('<div><input></div>');
    tap(wrapper, 'ShiftLeft KeyA KeyC ArrowLeft KeyB');
    await until(() => wrapper.firstChild.value.length === 3);
    expect(wrapper.firstChild.value).to.equal('Abc');
  });

  it('scroll to the caret of a full field, and no key waits for that', async () => {
    const field = await fixture('<input size="2">');
    tap(field, 'KeyW KeyW KeyW KeyW KeyW KeyW KeyW KeyW');
    expect(field.value).to.equal('wwwwwwww');
    await until(() => revealing.value && field.scrollLeft);
  });

  it('hold no key back for good if they fail, and are tried again', async () => {
    const answers = [() => Promise.reject(new Error('Offline')), () => Promise.resolve('part')];
    const part = new OnDemand(() => answers.shift()());
    const backlog = new Backlog(() => {});
    const ran = [];
    backlog.run(() => ran.push(part.value), [part]);
    backlog.run(() => ran.push('next'));
    await until(() => backlog.isEmpty);
    backlog.run(() => ran.push(part.value), [part]);
    await until(() => backlog.isEmpty);
    expect(ran).to.deep.equal([undefined, 'next', 'part']);
  });
});
