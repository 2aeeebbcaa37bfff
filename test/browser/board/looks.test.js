import { expect } from '@open-wc/testing';
import { showBoard } from '../../support/browser/board.js';
import { boxOf } from '../../support/browser/page.js';
import { until } from '../../support/until.js';

const THEMES = ['flat', '3d'];
const SIZES = ['compact', 'tkl', 'full', 'numpad', 'phone'];
const PAGES = { light: 'color: #000; background: #fff', dark: 'color: #eee; background: #111' };

function luminance(color) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = color.match(/[\d.]+/g).map((value) => linear(value / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(text, ground) {
  const [low, high] = [getComputedStyle(text).color, getComputedStyle(ground).backgroundColor].map(luminance).sort();
  return (high + 0.05) / (low + 0.05);
}

describe('looks', () => {
  it('has the same styles, whichever of its features loads first', async () => {
    const sheetsAfter = async (first, later) => {
      const { board } = await showBoard(`<key-board ${first}></key-board>`);
      await Object.assign(board, later).ready;
      return board.shadowRoot.adoptedStyleSheets.map(({ cssRules }) => cssRules[0].cssText);
    };
    const sheets = await sheetsAfter('theme="3d"', { highlight: 'a' });
    expect(sheets).to.have.length(3);
    expect(await sheetsAfter('highlight="a"', { theme: '3d' })).to.eql(sheets);
  });

  for (const theme of THEMES) {
    for (const size of SIZES) {
      it(`keeps a ${theme} ${size} board inside its box at 320 and 1,200 px, and its height as the layout arrives`, async () => {
        for (const width of [320, 1200]) {
          const { page } = await showBoard(`<div style="width: ${width}px"></div>`);
          page.firstChild.innerHTML = `<key-board layout="th" shape="iso" theme="${theme}" size="${size}"></key-board>`;
          const board = page.querySelector('key-board');
          await board.updateComplete;
          const box = boxOf(board);
          await board.ready;
          expect([boxOf(board).width, boxOf(board).height]).to.eql([width, box.height]);
          const outside = [...board.shadowRoot.querySelectorAll('key-cap, [part=case]')]
            .map(boxOf)
            .filter(
              ({ left, right, top, bottom }) =>
                Math.max(box.left - left, right - box.right, box.top - top, bottom - box.bottom) > 0.1,
            );
          expect(outside).to.eql([]);
        }
      });
    }

    for (const layout of ['en', 'ru', 'ar', 'de', 'th', 'ko']) {
      it(`makes ${theme} phone caps 24 px each way at 320 px in ${layout}`, async () => {
        const { findAll } = await showBoard(
          `<div style="width: 304px"><key-board size="phone" theme="${theme}" layout="${layout}"></key-board></div>`,
        );
        const sides = findAll('key-cap').flatMap((cap) => [boxOf(cap).width, boxOf(cap).height]);
        expect(Math.min(...sides)).to.be.at.least(24);
      });
    }

    for (const [scheme, style] of Object.entries(PAGES)) {
      it(`meets AA contrast in every state of a ${theme} board on a ${scheme} page`, async () => {
        const { board, cap, findAll } = await showBoard(
          `<div style="${style}; --key-fade: 0s"><key-board layout="de" theme="${theme}"></key-board></div>`,
        );
        expect(luminance(getComputedStyle(cap('KeyA')).backgroundColor) > 0.5).to.equal(scheme === 'light');
        board.highlight = 'F1';
        await board.ready;
        for (const state of ['data-none', 'data-highlighted', 'pressed', 'data-on']) {
          for (const key of findAll('key-cap')) {
            key.toggleAttribute(state);
            for (const text of [key, ...key.children])
              expect(contrast(text, key), `${state} ${key.code}`).to.be.at.least(4.5);
            key.toggleAttribute(state);
          }
        }
      });
    }
  }

  it('turns dark when the page does', async () => {
    const { cap, page } = await showBoard('<key-board></key-board>');
    const lightness = () => luminance(getComputedStyle(cap('KeyA')).backgroundColor);
    expect(lightness()).to.equal(1);
    page.style.color = 'oklch(0.95 0.01 250)';
    await until(() => lightness() < 0.1);
  });

  it("is not mirrored or disfigured by a page's inherited styles", async () => {
    const measure = async (style) => {
      const { cap, find } = await showBoard(`<div style="${style}"><key-board layout="ar"></key-board></div>`);
      const { font, letterSpacing, textShadow, textTransform, textIndent } = getComputedStyle(cap('Tab').lastChild);
      const left = boxOf(cap('KeyQ')).left - boxOf(find('[part=case]')).left;
      return [font, letterSpacing, textShadow, textTransform, textIndent, left, boxOf(cap('KeyQ')).height.toFixed(1)];
    };
    const theme = 'font: italic 700 30px/3 serif; letter-spacing: 4px; text-transform: uppercase; text-indent: 2em';
    expect(await measure(`${theme}; text-shadow: 1px 1px red; direction: rtl`)).to.eql(await measure(''));
  });

  it('has a width of its own in a parent that shrinks to fit, and still gives way', async () => {
    const { board, page } = await showBoard(
      '<div style="display: flex; width: 600px"><key-board size="numpad"></key-board></div>',
    );
    expect(boxOf(board).width).to.equal(288);
    page.firstChild.style.width = '200px';
    expect(boxOf(board).width).to.equal(200);
  });

  it("takes the page's custom properties and parts", async () => {
    const { board, cap, find } = await showBoard(`
      <style>key-board { --key-size: 30px; --key-background: rgb(1, 2, 3) } key-board::part(KeyW) { background: red }</style>
      <key-board></key-board>`);
    const colours = ['KeyQ', 'KeyW'].map((code) => getComputedStyle(cap(code)).backgroundColor);
    expect([boxOf(find('[part=case]')).width, ...colours]).to.eql([450, 'rgb(1, 2, 3)', 'rgb(255, 0, 0)']);
    expect(board.getAttributeNames()).to.eql([]);
  });
});
