import { expect, fixture, nextFrame } from '@open-wc/testing';
import { afterTest, clock } from '../../support/browser/each-test.js';
import { warningsOf } from '../../support/browser/events.js';
import { keyDown, keyUp, pressKeys } from '../../support/browser/keys.js';
import { clickOn, mouse } from '../../support/browser/mouse.js';
import { boxOf } from '../../support/browser/page.js';
import { isOpen, openIn, popUpIn } from '../../support/browser/pop-up.js';
import { LONG_PRESS } from '../../support/clock.js';
import { until } from '../../support/until.js';

const defineField = (name) =>
  customElements.define(
    name,
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open', delegatesFocus: true }).innerHTML = '<input>';
      }
    },
  );

describe('data-key-board on a web component', () => {
  async function expectPopUp(component) {
    const field = component.shadowRoot.firstChild;
    await clickOn(field);
    await clickOn((await popUpIn()).cap('KeyG'));
    expect([field.value, field.inputMode, component.children.length]).to.eql(['п', 'none', 0]);
  }

  it('pops up for the field inside', async () => {
    defineField('town-picker');
    await expectPopUp(await fixture('<town-picker data-key-board="ru"></town-picker>'));
  });

  it('pops up for one that is defined later', async () => {
    const component = await fixture('<street-picker data-key-board="ru"></street-picker>');
    defineField('street-picker');
    await until(() => !isOpen());
    await expectPopUp(component);
  });

  it('still draws a board inside one that is a container', async () => {
    const component = await fixture('<side-panel data-key-board><input></side-panel>');
    component.firstChild.focus();
    await nextFrame();
    expect(document.querySelector('key-board').parentNode).to.equal(component);
  });
});

describe('the pop-up’s place', () => {
  const fieldAt = (style, more = '') => `<input data-key-board ${more} style="position: fixed; ${style}">`;

  for (const style of ['font-size: 10px', 'font-size: 40px', 'zoom: 0.8', 'zoom: 1.5']) {
    it(`and size are the same under html { ${style} }`, async () => {
      async function measure(size) {
        const { page, popUp } = await openIn(fieldAt('top: 0', `data-key-board-size="${size}"`));
        const { x, y, width, height } = boxOf(popUp);
        page.remove();
        await until(() => !isOpen());
        return [x, y, width, height];
      }

      for (const size of ['compact', 'phone', 'numpad']) {
        document.documentElement.style.cssText = '';
        const plain = await measure(size);
        document.documentElement.style.cssText = style;
        afterTest(() => (document.documentElement.style.cssText = ''));
        (await measure(size)).forEach((length, index) => expect(length, size).to.be.closeTo(plain[index], 2));
      }
    });
  }

  it('is just above a low field on a zoomed page', async () => {
    document.documentElement.style.zoom = 0.8;
    afterTest(() => (document.documentElement.style.zoom = ''));
    const { popUp } = await openIn(fieldAt('bottom: 60px; left: 40%; height: 40px; box-sizing: border-box'));
    // Firefox before 126 has no `zoom`.
    const zoom = CSS.supports('zoom', 0.8) ? 0.8 : 1;
    expect(boxOf(popUp).bottom).to.be.closeTo(innerHeight - 100 * zoom - 8, 1);
  });

  it('is the top of the screen for dock="top"', async () => {
    const { popUp } = await openIn(fieldAt('bottom: 0; left: 40%', 'data-key-board-dock="top"'));
    expect(boxOf(popUp).top).to.be.closeTo(0, 1);
  });

  it('is under a field that the top dock would cover', async () => {
    const { popUp, field } = await openIn(fieldAt('top: 0; left: 40%', 'data-key-board-dock="top"'));
    expect(boxOf(popUp).top).to.be.closeTo(boxOf(field).bottom + 8, 1);
  });

  it('is under the field for dock="field", and on the screen', async () => {
    const { popUp, field } = await openIn(
      fieldAt('top: 20px; left: 0; width: 100px', 'type="tel" data-key-board-dock="field"'),
    );
    expect(boxOf(popUp).top).to.be.closeTo(boxOf(field).bottom + 8, 1);
    expect(boxOf(popUp).left).to.be.closeTo(0, 1);
  });

  it('is the foot of the screen for an unknown dock, with a warning', async () => {
    const warnings = await warningsOf(() => openIn(fieldAt('top: 0', 'data-key-board-dock="left"')));
    expect(warnings).to.eql(['keyboard-elements: The dock "left" is none of: bottom top field.']);
    expect(boxOf((await popUpIn()).popUp).bottom).to.be.closeTo(innerHeight, 1);
  });

  it('is where it is dragged to, also after typing', async () => {
    const { popUp, grip, cap, field } = await openIn(fieldAt('top: 0', 'type="tel"'));
    const before = boxOf(popUp);
    const { x, y } = boxOf(grip);
    await mouse.moveToPoint(x + 10, y + 10);
    await mouse.down();
    await mouse.moveToPoint(x - 90, y - 70);
    await mouse.up();
    await clickOn(cap('Numpad5'));
    expect(boxOf(popUp).x).to.be.closeTo(before.x - 100, 1);
    expect(boxOf(popUp).y).to.be.closeTo(before.y - 80, 1);
    expect(field.value).to.equal('5');
  });

  it('is the far edge after a click or Enter on its grip', async () => {
    const { popUp, grip } = await openIn(fieldAt('top: 0'));
    await clickOn(grip);
    expect(boxOf(popUp).top).to.be.closeTo(0, 1);
    await pressKeys('Alt+ArrowDown Tab Enter');
    expect(boxOf(popUp).bottom).to.be.closeTo(innerHeight, 1);
  });
});

describe('data-key-board-toggle', () => {
  it('alone opens and closes the pop-up, and submits nothing', async () => {
    const form = await fixture(
      '<form><input id="f" data-key-board="ru"><button data-key-board-toggle="f">Keys</button></form>',
    );
    const [field, button] = form.elements;
    const state = () => [button.getAttribute('aria-expanded'), field.inputMode, document.activeElement === field];
    await clickOn(field);
    expect(state()).to.eql(['false', '', true]);
    await clickOn(button);
    await clickOn((await popUpIn()).cap('KeyG'));
    expect([...state(), field.value]).to.eql(['true', 'none', true, 'п']);
    await clickOn(button);
    expect([...state(), isOpen()]).to.eql(['false', '', true, false]);
    await pressKeys('Tab Enter');
    await popUpIn();
    expect([...state(), field.value]).to.eql(['true', 'none', true, 'п']);
    await pressKeys('Escape');
    expect(state()).to.eql(['false', '', true]);
  });

  it('tells of an id that names no field', async () => {
    const button = await fixture('<button data-key-board-toggle="gone"></button>');
    expect((await warningsOf(() => button.click())).join()).to.include('No field has the id "gone"');
  });
});

describe('no-repeat', () => {
  it('has a cap type once, however long the pointer or Enter holds it', async () => {
    const { field, cap } = await openIn('<input data-key-board="ru" data-key-board-no-repeat>');
    await mouse.moveTo(cap('KeyG'));
    await mouse.down();
    clock.advance(LONG_PRESS);
    expect(clock.countTimers()).to.equal(0);
    await mouse.up();
    cap('KeyH').focus();
    await keyDown('Enter');
    cap('KeyH').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true }));
    await keyUp('Enter');
    expect(field.value).to.equal('пр');
  });
});
