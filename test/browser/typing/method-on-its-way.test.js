// Alone in its file, so that no other test has loaded the method.
import { expect } from '@open-wc/testing';
import { loadLayout } from '#lib/layouts/load.js';
import { focused } from '../../support/browser/page.js';
import { keyboardFor } from '../../support/browser/typewriter.js';

it('loses no press while an input method loads', async () => {
  const field = await focused('<textarea></textarea>');
  const keyboard = await keyboardFor();
  keyboard.layout = await loadLayout('ko');
  keyboard.tap('Shift+r k Enter s k');
  expect(field.value).to.equal('');
  await keyboard.ready;
  expect(field.value).to.equal('까\n나');
});
