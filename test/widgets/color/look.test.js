import { expect } from '@open-wc/testing';
import { violations } from '../../support/axe.js';
import { deepAll, deepPart, deepSettle, deepShown } from '../../support/deep.js';
import { part } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { emptyFrame, pageFrame, policyFrame } from '../../support/frames.js';
import { emulate, resetInput, screenshot } from '../../support/input.js';
import {
  assign,
  distance,
  enter,
  mountChooser,
  mountDeep,
  numberField,
  pixel,
  sizeOf,
  slider,
  TABS,
  textField,
} from './choosers.js';

afterEach(resetInput);

const FULL = 'alpha contrast-with="white" value="#336699cc" aria-label="Ink"';

const CONTROLS = 'input, button, [role="slider"], [role="tab"], [role="option"], [role="button"]';

/** The controls that reach beyond the given sides. */
const stickingOut = (root, { left, right }) =>
  deepShown(root, CONTROLS)
    .filter((control) => {
      const box = control.getBoundingClientRect();
      return box.left < left - 0.5 || box.right > right + 0.5;
    })
    .map((control) => control.ariaLabel ?? control.textContent);

async function onEveryPanel(chooser, check) {
  for (const [selectedIndex, name] of TABS.entries()) {
    await assign(chooser, { selectedIndex });
    await check(name);
  }
}

async function narrowPage(markup) {
  const frame = await pageFrame(markup);
  frame.style.cssText = 'width: 320px; height: 480px; border: 0';
  await deepSettle(frame.contentDocument.body);
  return frame.contentDocument;
}

describe('x-color-chooser: access', () => {
  for (const scheme of ['light', 'dark']) {
    for (const [selectedIndex, name] of TABS.entries()) {
      it(`has no axe violation on ${name} in ${scheme}`, async () => {
        const { page, chooser } = await mountDeep(`
          <div id="page" style="color-scheme: ${scheme}; background: Canvas; color: CanvasText">
            <x-color-chooser id="chooser" ${FULL}></x-color-chooser>
          </div>`);
        await assign(chooser, { selectedIndex });
        deepShown(chooser, '[role="option"]')[0]?.click();
        await enter(textField(chooser), 'zz');
        expect(await violations(page)).to.deep.equal([]);
      });
    }
  }

  it('has no tab stop on any panel while disabled', async () => {
    const { chooser } = await mountChooser(`${FULL} disabled`);
    await onEveryPanel(chooser, (name) => {
      for (const control of deepShown(chooser, CONTROLS)) control.focus();
      expect(chooser.matches(':focus-within'), name).to.equal(false);
    });
  });

  it('keeps the true colours of area, tracks and preview in forced colours', async function () {
    skipIn(this, ['firefox', 'webkit'], 'only Chromium emulates forced colours');
    const { chooser } = await mountChooser('panels="hsv" value="red"');
    const pieces = [
      deepPart(chooser, 'area'),
      deepPart(chooser, 'current'),
      part(slider(chooser, 'Hue'), 'track'),
    ];
    const colorOf = async (piece) => pixel(await screenshot(piece), 0.8);
    const before = [];
    for (const piece of pieces) before.push(await colorOf(piece));
    await emulate({ forcedColors: true });
    for (const [index, piece] of pieces.entries()) {
      expect(distance(await colorOf(piece), before[index]), `${piece.part}`).to.be.below(8);
    }
  });

  it('breaks no strict content security policy on any panel', async () => {
    const { contentDocument, contentWindow } = await policyFrame(
      "default-src 'self'; require-trusted-types-for 'script'",
      `<x-color-chooser ${FULL}></x-color-chooser>`,
    );
    await onEveryPanel(contentDocument.body.firstElementChild, (name) => {
      expect([...contentWindow.violations], name).to.deep.equal([]);
    });
  });
});

describe('x-color-chooser: size', () => {
  for (const style of ['', 'width: 280px', 'width: 600px']) {
    it(`is the same on every tab, with the style "${style}"`, async () => {
      const { chooser } = await mountChooser(`${FULL} style="${style}"`);
      const size = sizeOf(chooser);
      await onEveryPanel(chooser, (name) => expect(sizeOf(chooser), name).to.deep.equal(size));
    });
  }

  it('is the same after a pick, and for any colour', async () => {
    const { chooser } = await mountChooser(`${FULL} format="oklch"`);
    const size = sizeOf(chooser);
    deepShown(chooser, '[role="option"]')[0].click();
    for (const value of ['black', '#12ab9f81']) {
      await assign(chooser, { value });
      expect(sizeOf(chooser), value).to.deep.equal(size);
    }
  });

  it('lays out every panel as before in another document', async () => {
    const { chooser } = await mountChooser(`${FULL} style="width: 240px"`);
    const sizes = async () => {
      const found = [];
      await onEveryPanel(chooser, () => found.push(sizeOf(deepShown(chooser, CONTROLS)[6])));
      return found;
    };
    const before = await sizes();
    (await emptyFrame()).contentDocument.body.append(chooser);
    expect(await sizes()).to.deep.equal(before);
  });

  it('has room for the longest number in each field', async () => {
    const { chooser } = await mountChooser('panels="oklch" value="#c71585"');
    for (const name of ['Lightness', 'Chroma', 'Hue']) {
      const { scrollWidth, clientWidth } = numberField(chooser, name);
      expect(scrollWidth, name).to.be.at.most(clientWidth);
    }
  });
});

describe('a page 320 px wide', () => {
  const SCREEN = { left: 0, right: 320 };

  it('fits every panel of a chooser', async () => {
    const { body, documentElement } = await narrowPage(
      `<x-color-chooser ${FULL}></x-color-chooser>`,
    );
    const chooser = body.querySelector('x-color-chooser');
    await onEveryPanel(chooser, (name) => {
      expect(stickingOut(chooser, chooser.getBoundingClientRect()), name).to.deep.equal([]);
      expect(documentElement.scrollWidth, name).to.be.at.most(320);
    });
  });

  it('fits the dialog', async () => {
    const { body } = await narrowPage('<x-color-dialog heading="Ink"></x-color-dialog>');
    const dialog = body.querySelector('x-color-dialog');
    dialog.showModal();
    await deepSettle(dialog);
    const [box] = deepAll(dialog, 'dialog');
    expect(box.scrollWidth).to.be.at.most(box.clientWidth);
    await onEveryPanel(dialog.chooser, (name) => {
      expect(stickingOut(dialog, SCREEN), name).to.deep.equal([]);
    });
  });

  it("fits a button's popover", async () => {
    const { body } = await narrowPage(
      '<x-color-button alpha style="margin: 200px 0 0 140px"></x-color-button>',
    );
    const button = body.querySelector('x-color-button');
    part(button, 'button').click();
    await deepSettle(button);
    const { top, bottom } = part(button, 'popup').getBoundingClientRect();
    expect(Math.min(top, 480 - bottom)).to.be.at.least(0);
    await onEveryPanel(deepAll(button, 'x-color-chooser')[0], (name) => {
      expect(stickingOut(button, SCREEN), name).to.deep.equal([]);
    });
  });
});
