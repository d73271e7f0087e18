import { expect } from '@open-wc/testing';
import { violations } from '../support/axe.js';
import { deepAll, deepPart, deepSettle } from '../support/deep.js';
import { mount, part } from '../support/dom.js';
import { skipIn } from '../support/engine.js';
import { emulate, mouseDown, moveTo, press, resetInput } from '../support/input.js';
import { boxOf, describeTags } from './tags/index.js';

const SKINS = ['metal', 'nimbus', 'classic'];
const PAINT = ['backgroundColor', 'backgroundImage', 'borderTopColor', 'boxShadow', 'color'];
const SHAPE = ['borderBottomLeftRadius', 'fontFamily', 'outlineStyle', 'filter'];

const sheets = await Promise.all(
  SKINS.map(async (skin) =>
    new CSSStyleSheet().replace(await (await fetch(`/dist/skins/${skin}.css`)).text()),
  ),
);

function lookOf(node) {
  const style = getComputedStyle(node);
  return [...PAINT, ...SHAPE].map((property) => style[property]).join(' | ');
}

const wholeLookOf = (element) => deepAll(element, '[part]').map(lookOf);

beforeEach(() => (document.adoptedStyleSheets = sheets));
afterEach(resetInput);

describeTags('skins', [], ({ tag, markup, looks, naming = '', parentRole = null }) => {
  for (const skin of SKINS) {
    it(`has no axe violation in ${skin}, light or dark`, async () => {
      for (const scheme of ['light', 'dark']) {
        const { page } = await mount(`<div id="page" data-skin="${skin}"
          style="color-scheme: ${scheme}; background: Canvas; color: CanvasText">
          ${looks.map((look) => markup(`${naming} ${look}`)).join(' ')}
        </div>`);
        page.role = parentRole;
        for (const element of page.children) boxOf(element);
        await deepSettle(page);
        expect(await violations(page), scheme).to.deep.equal([]);
        page.remove();
      }
    });
  }

  it('follows the nearest data-skin, whatever the order of the sheets', async () => {
    const { outer, inner } = await mount(
      `<div id="outer"><div id="inner">${markup(naming)}</div></div>`,
    );
    const element = inner.querySelector(tag);
    boxOf(element);
    await deepSettle(element);
    const alone = { none: wholeLookOf(element) };
    for (const skin of SKINS) {
      outer.dataset.skin = skin;
      alone[skin] = wholeLookOf(element);
    }
    expect(new Set(Object.values(alone).map(String)).size, 'different looks').to.equal(4);

    for (const order of [sheets, sheets.toReversed()]) {
      document.adoptedStyleSheets = order;
      for (const around of SKINS) {
        outer.dataset.skin = around;
        for (const skin in alone) {
          for (const holder of [inner, element]) {
            holder.dataset.skin = skin;
            expect(wholeLookOf(element), `${skin} in ${around}`).to.deep.equal(alone[skin]);
            delete holder.dataset.skin;
          }
        }
      }
    }
  });
});

for (const skin of SKINS) {
  describe(`the ${skin} skin`, () => {
    const mountSkinned = (markup) => mount(`<div data-skin="${skin}">${markup}</div>`);

    for (const [tag, name] of Object.entries({ 'x-toggle-button': 'base', 'x-checkbox': 'box' })) {
      it(`tells apart every state of ${tag}`, async () => {
        const { before, subject } = await mountSkinned(
          `<input id="before"><${tag} id="subject">Bold</${tag}>`,
        );
        const seen = new Set();
        const look = (state) => {
          const node = part(subject, name);
          const now = lookOf(node) + getComputedStyle(node, '::before').content;
          expect(seen.has(now), state).to.equal(false);
          seen.add(now);
        };
        await moveTo(before);
        look('at rest');
        for (const state of ['checked', 'disabled']) {
          subject[state] = true;
          await deepSettle(subject);
          look(state);
          subject[state] = false;
        }
        before.focus();
        await press('Tab');
        look('focused');
        before.focus();
        await moveTo(subject);
        look('hovered');
        await mouseDown();
        look('pressed');
      });
    }

    it('reaches the controls inside a dialog', async () => {
      const { button, ok, slider, dialog } = await mountSkinned(`
        <x-button id="button">Reset</x-button><x-button id="ok" variant="primary">OK</x-button>
        <x-slider id="slider"></x-slider><x-color-dialog id="dialog"></x-color-dialog>`);
      dialog.chooser.panels = 'rgb';
      dialog.show();
      await deepSettle(dialog);
      const buttons = part(dialog, 'buttons');
      expect(lookOf(deepPart(buttons, 'normal'))).to.equal(lookOf(part(button, 'base')));
      expect(lookOf(deepPart(buttons, 'primary'))).to.equal(lookOf(part(ok, 'base')));
      const corner = (root) => getComputedStyle(deepPart(root, 'thumb')).borderBottomLeftRadius;
      expect(corner(dialog)).to.equal(corner(slider));
      expect(getComputedStyle(deepPart(dialog, 'input')).boxShadow).to.contain('inset');
    });

    it('opens tabs towards their page, whether attribute or property placed them', async () => {
      const { pane } = await mountSkinned(
        '<x-tabbed-pane id="pane" tab-placement="end"><p data-tab="One"></p></x-tabbed-pane>',
      );
      const openSides = () =>
        ['Top', 'Right', 'Bottom', 'Left'].filter(
          (side) => getComputedStyle(deepPart(pane, 'tab'))[`border${side}Width`] === '0px',
        );
      expect(openSides()).to.deep.equal(['Left']);
      for (const [side, open] of Object.entries({ bottom: 'Top', start: 'Right', top: 'Bottom' })) {
        pane.tabPlacement = side;
        await deepSettle(pane);
        expect(openSides(), side).to.deep.equal([open]);
      }
    });

    it("gives way to a page's own rules", async () => {
      const { button } = await mountSkinned(`<x-button id="button">Go</x-button>
        <style>x-button::part(base) { background: rgb(1, 2, 3) }</style>`);
      expect(lookOf(part(button, 'base'))).to.contain('rgb(1, 2, 3) | none');
    });

    it('leaves forced colours alone', async function () {
      skipIn(this, ['firefox', 'webkit'], 'Only Chromium can emulate forced colours.');
      const { skinned, plain } = await mountSkinned(`
        <x-toggle-button id="skinned" checked>On</x-toggle-button>
        <x-toggle-button id="plain" checked data-skin="none">On</x-toggle-button>`);
      await emulate({ forcedColors: 'active' });
      const paint = (button) => PAINT.map((name) => getComputedStyle(part(button, 'base'))[name]);
      expect(paint(skinned)).to.deep.equal(paint(plain));
    });
  });
}
