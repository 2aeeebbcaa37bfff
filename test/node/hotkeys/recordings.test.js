import assert from 'node:assert/strict';
import { test } from 'node:test';
import { record } from 'keyboard-elements/hotkeys';
import { engineWith } from '../../support/node/engine.js';
import { keyObject } from '../../support/node/key-objects.js';
import { RECORDINGS } from '../../support/node/recordings.js';

const BOUND = [
  ...[...'abcdefghijklmnopqrstuvwxyz'].flatMap((key) => [key, `shift+${key}`, `ctrl+${key}`, `ctrl+shift+${key}`]),
  ...[...'0123456789/.'].flatMap((key) => [key, `ctrl+${key}`]),
  ...'?,[]#@;=',
];

const eventsOf = ({ events }) => [
  ...events.map(([type, key, code, keyCode, held]) => keyObject(type, key, code, held, { keyCode })),
  { type: 'blur' },
];

for (const { file, presses } of RECORDINGS) {
  test(`${file}: each press fires its shortcut and no other`, () => {
    const { feed } = engineWith(BOUND);
    for (const press of presses)
      assert.deepEqual(feed(...eventsOf(press)), press.want ? [press.want] : [], press.press);
  });

  test(`${file}: what record() writes for a press binds that press again`, async () => {
    for (const press of presses) {
      const { engine, bind, feed } = engineWith();
      const recorded = record({ engine, steps: 1 });
      feed(...eventsOf(press));
      const keys = await recorded;
      bind(keys);
      assert.deepEqual(feed(...eventsOf(press)), [keys], press.press);
    }
  });
}
