import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith } from '../../support/node/engine.js';
import { down, keyObject, up } from '../../support/node/key-objects.js';
import { fc } from '../../support/node/properties.js';

const heldCodes = (engine) => engine.held.map(({ code }) => code);

test('a lost key-up of a modifier is made good by the next event', () => {
  const { engine, feed } = engineWith();
  feed(down('Alt', 'AltLeft', 'Alt'), down('Shift', 'ShiftLeft', 'Alt Shift'), down('A', 'KeyA', 'Shift'));
  assert.deepEqual(heldCodes(engine), ['ShiftLeft', 'KeyA']);
});

test('a key is let go by its position, whatever it types by then', () => {
  const { engine, feed } = engineWith();
  feed(down('?', 'Slash', 'Shift'), up('/', 'Slash'), down('Dead', 'Equal'));
  assert.deepEqual(engine.held, []);
});

test('a lost key-up of AltGr does not block shortcuts', () => {
  const { feed } = engineWith(['ctrl+s']);
  feed(down('AltGraph', 'AltRight'), down('@', 'KeyQ', 'AltGraph'));
  assert.deepEqual(feed(down('s', 'KeyS', 'Control')), ['ctrl+s']);
});

test('locks follow their keys, though Linux reports the old state on them', () => {
  const { engine, feed } = engineWith();
  feed(down('CapsLock', 'CapsLock'), up('CapsLock', 'CapsLock', 'CapsLock'));
  assert.equal(engine.isLocked('CapsLock'), true);
  feed(down('CapsLock', 'CapsLock', 'CapsLock'), up('CapsLock', 'CapsLock', 'CapsLock'));
  assert.equal(engine.isLocked('CapsLock'), false);
  feed(down('1', 'Numpad1', 'NumLock'));
  assert.equal(engine.isLocked('NumLock'), true);
});

test('Num Lock follows its key in a browser that never flags it', () => {
  const { engine, feed } = engineWith();
  feed(down('NumLock', 'NumLock'), up('NumLock', 'NumLock'), down('a', 'KeyA'));
  assert.equal(engine.isLocked('NumLock'), true);
});

test('nothing is held after a blur, and every key that went down has come up, whatever came before', () => {
  const keys =
    'a:KeyA ф:KeyA d:KeyD g:KeyG Dead:Equal Shift:ShiftLeft Shift:ShiftRight Control:ControlLeft Meta:MetaLeft AltGraph:AltRight CapsLock:CapsLock PrintScreen:PrintScreen Process:KeyK x:';
  const event = fc
    .tuple(
      fc.constantFrom('keydown', 'keyup'),
      fc.constantFrom(...keys.split(' ').map((pair) => pair.split(':'))),
      fc.subarray(['Control', 'Shift', 'Alt', 'Meta', 'AltGraph']),
      fc.record({ repeat: fc.boolean(), keyCode: fc.constantFrom(0, 65, 229) }),
    )
    .map(([type, [key, code], held, more]) => keyObject(type, key, code, held.join(' '), more));

  const check = (events, platform) => {
    const { engine, feed } = engineWith(['a+d', 'g a', 'shift shift', 'ctrl+a'], { platform });
    const lit = new Set();
    engine.use({ key: ({ code, down: isDown }) => (isDown ? lit.add(code) : lit.delete(code)) });
    feed(...events, { type: 'blur' });
    assert.deepEqual([engine.held, [...lit], engine.pending], [[], [], undefined]);
  };
  const platform = fc.constantFrom('mac', 'windows', 'linux');
  fc.assert(fc.property(fc.array(event, { maxLength: 40, size: 'max' }), platform, check), { numRuns: 1000 });
});
