import { expect } from '@open-wc/testing';
import { mount, part, settle } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { emulate, moveTo, press, resetInput, screenshot } from '../../support/input.js';
import { BUTTON_TAGS, TWO_STATE_TAGS } from './kinds.js';

const mountIn = (style, markup) =>
  mount(`<input id="before">
    <div id="stage" style="width: 140px; margin: 20px; padding: 8px; ${style}">${markup}</div>`);

async function pixels(stage) {
  await settle(stage);
  for (const { shadowRoot } of stage.children) {
    for (const animation of shadowRoot.getAnimations()) animation.finish();
  }
  return (await screenshot(stage)).data;
}

/** How many pixels differ by more than `threshold` in some channel. */
function difference(one, other, threshold) {
  let count = 0;
  for (let at = 0; at < one.length; at += 4) {
    if ([at, at + 1, at + 2].some((i) => Math.abs(one[i] - other[i]) > threshold)) count++;
  }
  return count;
}

async function pixelsChangedBy(stage, change, threshold = 60) {
  const before = await pixels(stage);
  await change();
  return difference(before, await pixels(stage), threshold);
}

afterEach(resetInput);

for (const tag of BUTTON_TAGS) {
  describe(`the look of ${tag}`, () => {
    const markup = `<${tag} id="button">Save</${tag}>`;

    for (const forcedColors of [false, true]) {
      it(`shows state and focus${forcedColors ? ' in forced colours' : ''}`, async function () {
        if (forcedColors) {
          skipIn(this, ['firefox', 'webkit'], 'only Chromium lets a test force colours');
          await emulate({ forcedColors });
        }
        const { stage, before, button } = await mountIn('', markup);
        const assigning = (values) =>
          pixelsChangedBy(stage, () => Object.assign(button, values), 30);
        if (TWO_STATE_TAGS.includes(tag)) {
          expect(await assigning({ checked: true }), 'checked').to.be.above(10);
        }
        if (tag === 'x-checkbox') {
          expect(await assigning({ indeterminate: true }), 'indeterminate').to.be.above(5);
        }
        expect(await assigning({ disabled: true }), 'disabled').to.be.above(10);
        button.disabled = false;
        before.focus();
        expect(await pixelsChangedBy(stage, () => press('Tab')), 'focus').to.be.above(40);
      });
    }

    it('shows hover', async () => {
      const { stage, button } = await mountIn('', markup);
      expect(await pixelsChangedBy(stage, () => moveTo(button), 2)).to.be.above(10);
    });

    it('follows the color-scheme around it', async () => {
      const { stage } = await mountIn('color-scheme: light; background: grey', markup);
      const darken = () => (stage.style.colorScheme = 'dark');
      expect(await pixelsChangedBy(stage, darken)).to.be.above(50);
    });

    it('is at least 24 px high, and takes size and font from an ancestor', async () => {
      const { stage, button } = await mountIn('', markup);
      expect(button.offsetHeight).to.be.at.least(24);
      stage.style.setProperty('--x-control-size', '50px');
      stage.style.setProperty('--x-font', '19px serif');
      expect(button.offsetHeight).to.equal(50);
      expect(getComputedStyle(part(button, 'label')).fontSize).to.equal('19px');
    });

    it('takes its accent from an ancestor', async () => {
      const { stage } = await mountIn('', `<${tag} checked variant="primary">Save</${tag}>`);
      const recolor = () => stage.style.setProperty('--x-accent', 'red');
      expect(await pixelsChangedBy(stage, recolor)).to.be.above(20);
    });

    it('keeps its size under a reset stylesheet', async () => {
      const { root, button } = await mountIn('', markup);
      const size = [button.offsetWidth, button.offsetHeight];
      root.insertAdjacentHTML('beforeend', '<style>* { padding: 0; border: 0 }</style>');
      expect([button.offsetWidth, button.offsetHeight]).to.deep.equal(size);
    });
  });
}

for (const tag of ['x-button', 'x-toggle-button']) {
  describe(`the variants of ${tag}`, () => {
    it('each look different from the one before', async () => {
      const { stage, button } = await mountIn('', `<${tag} id="button" checked>Save</${tag}>`);
      for (const variant of ['primary', 'flat', 'danger', 'normal']) {
        const changed = await pixelsChangedBy(stage, () => (button.variant = variant), 20);
        expect(changed, variant).to.be.above(20);
      }
    });
  });
}
