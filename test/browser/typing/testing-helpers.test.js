import { expect, fixture } from '@open-wc/testing';
import { press, type } from 'keyboard-elements/testing';
import { heard } from '../../support/browser/events.js';
import { focused } from '../../support/browser/page.js';

const FLAGS = ['Control', 'Alt', 'Shift', 'Meta', 'AltGraph'];

async function eventsOf(keys, options) {
  const target = await fixture('<p></p>');
  const events = heard(target, 'keydown keyup', (event) => {
    const flags = FLAGS.filter((flag) => event.getModifierState(flag));
    return [event.type.slice(3), event.key, event.code, event.keyCode, ...flags].join(' ');
  });
  await press(keys, { platform: 'linux', target, ...options });
  return events;
}

const failureOf = (promise) => promise.then(() => 'no error', String);

describe('press', () => {
  it('sends modifier keys too, and a Latin letter by its position on a Russian layout', async () => {
    expect(await eventsOf('ctrl+d', { layout: 'ru' })).to.deep.equal([
      'down Control ControlLeft 17 Control',
      'down в KeyD 68 Control',
      'up в KeyD 68 Control',
      'up Control ControlLeft 17',
    ]);
  });

  it('loses the keyup under Meta on a Mac', async () => {
    expect(await eventsOf('mod+b', { platform: 'mac' })).to.deep.equal([
      'down Meta MetaLeft 91 Meta',
      'down b KeyB 66 Meta',
      'up Meta MetaLeft 91',
    ]);
  });

  it('holds plain keys together, and presses a sequence in turn', async () => {
    const steps = (await eventsOf('a+d g, x')).map((event) => event.split(' ', 2).join(' '));
    expect(steps).to.deep.equal(['down a', 'down d', 'up d', 'up a', 'down g', 'up g']);
  });

  for (const [keys, options, keydown] of [
    ['ctrl+z', { layout: 'fr' }, 'z KeyW 90 Control'],
    ['ctrl+2', { layout: 'fr' }, 'é Digit2 50 Control'],
    ['ctrl+,', { layout: 'fr' }, ', KeyM 188 Control'],
    ['/', { layout: 'de' }, '/ Digit7 55 Shift'],
    ['@', { layout: 'de' }, '@ KeyQ 81 AltGraph'],
    ['@', { layout: 'de', platform: 'windows' }, '@ KeyQ 81 Control Alt AltGraph'],
    ['@', { layout: 'de', platform: 'mac' }, '@ KeyL 76 Alt'],
    ['=', { layout: 'fr', platform: 'mac' }, '= Slash 187'],
    ['=', { layout: 'fr', platform: undefined }, '= Equal 187'],
    ['ctrl+z', { layout: 'windows:fr' }, 'z KeyW 90 Control'],
    ['alt+-', { platform: 'mac' }, '– Minus 189 Alt'],
    ['alt+e', { platform: 'mac' }, 'Dead KeyE 69 Alt'],
    ['shift+g', {}, 'G KeyG 71 Shift'],
    ['right-alt+f7', {}, 'F7 F7 118 Alt'],
    ['Numpad1', {}, '1 Numpad1 97'],
    ['esc', {}, 'Escape Escape 27'],
    ['shift', {}, 'Shift ShiftLeft 16 Shift'],
  ]) {
    it(`${keys} with ${JSON.stringify(options)} is ${keydown}`, async () => {
      const events = await eventsOf(keys, options);
      expect(events.findLast((event) => event.startsWith('down'))).to.equal(`down ${keydown}`);
    });
  }

  it('has its effect on the focused field before it returns', async () => {
    const field = await focused('<input>');
    press('a b backspace');
    expect(field.value).to.equal('a');
  });

  it('names what is wrong', async () => {
    expect(await failureOf(press('ctlr+s'))).to.contain('ctlr');
    expect(await failureOf(press('ё'))).to.contain('has no key for "ё"');
    expect(await failureOf(press('a', { platform: 'amiga' }))).to.contain('amiga');
    expect(await failureOf(press('a', { target: null }))).to.contain('target');
    expect(await failureOf(type(null, 'a'))).to.contain('element');
  });
});

for (const hasCommands of [true, false]) {
  describe(`type, ${hasCommands ? 'in a browser' : 'with no execCommand, as in jsdom'}`, () => {
    before(() => hasCommands || (document.execCommand = undefined));
    after(() => delete document.execCommand);

    it('adds to the end of a field, up to maxlength, before it returns', async () => {
      const field = await fixture('<input value="a" maxlength="4">');
      type(field, 'B?cd');
      expect(field.value).to.equal('aB?c');
    });

    it('submits on Enter, after one change', async () => {
      const form = await fixture('<form><input></form>');
      const events = heard(form, 'change submit');
      form.onsubmit = () => false;
      await type(form[0], 'ab\n');
      form[0].blur();
      expect(events).to.deep.equal(['change', 'submit']);
    });

    it('types line breaks, tabs on, and fills a number field', async () => {
      const form = await fixture('<form><textarea></textarea><input type="number"></form>');
      await type(form[0], 'a\r\nb\t-2.55');
      await press('backspace');
      expect([form[0].value, form[1].value]).to.deep.equal(['a\nb', '-2.5']);
    });

    it('leaves a read-only or disabled field as it is', async () => {
      const form = await fixture('<form><input readonly><input disabled></form>');
      for (const field of form) await type(field, 'a');
      expect([form[0].value, form[1].value]).to.deep.equal(['', '']);
    });

    for (const [layout, text] of Object.entries({ fr: 'Être à 5 € ^^', ru: 'Да, ok 👍🏽', ar: 'سلام', ko: '안녕 hi' })) {
      it(`types ${text} on ${layout}, on each platform`, async () => {
        for (const platform of ['linux', 'windows', 'mac']) {
          const field = await fixture('<input>');
          await type(field, text, { layout, platform });
          expect(field.value, platform).to.equal(text);
        }
      });
    }
  });
}
