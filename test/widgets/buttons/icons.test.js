import { expect } from '@open-wc/testing';
import { isShown, mount, part, settle } from '../../support/dom.js';
import { mouseDown, mouseUp, moveTo, resetInput } from '../../support/input.js';
import { BUTTON_TAGS, icon, TWO_STATE_TAGS } from './kinds.js';

const STATES = ['hover', 'pressed', 'disabled', 'checked', 'checked-hover', 'checked-disabled'];
const ALL_SLOTS = ['icon', ...STATES.map((state) => `icon-${state}`)];

// The margin keeps the button from under the parked mouse.
const mountWith = (tag, slots, attributes = '') =>
  mount(`<${tag} id="button" style="margin: 40px" ${attributes}>
    ${slots.map(icon).join('')}<span id="text">Save</span>
  </${tag}><p id="away">Away</p>`);

async function expectIcon(button, slot) {
  await settle(button);
  const shown = [...button.querySelectorAll('svg')].filter(isShown);
  expect(shown.map((each) => each.slot)).to.deep.equal([slot]);
}

afterEach(resetInput);

for (const tag of BUTTON_TAGS) {
  describe(`the icons of ${tag}`, () => {
    it('follow hover, press and disabling', async () => {
      const { button, away } = await mountWith(tag, ALL_SLOTS);
      await expectIcon(button, 'icon');
      await moveTo(button);
      await expectIcon(button, 'icon-hover');
      await mouseDown();
      await expectIcon(button, 'icon-pressed');
      await moveTo(away);
      await mouseUp();
      await expectIcon(button, 'icon');
      button.disabled = true;
      await moveTo(button);
      await expectIcon(button, 'icon-disabled');
    });

    it('fall back to the plain icon', async () => {
      const { button } = await mountWith(tag, ['icon']);
      await moveTo(button);
      await mouseDown();
      await expectIcon(button, 'icon');
      await mouseUp();
      await expectIcon(button, 'icon');
      button.disabled = true;
      await expectIcon(button, 'icon');
    });

    it('may come and go later', async () => {
      const { button } = await mountWith(tag, [], 'disabled');
      const width = button.offsetWidth;
      button.insertAdjacentHTML('beforeend', icon('icon'));
      await settle(button);
      await expectIcon(button, 'icon');
      button.insertAdjacentHTML('beforeend', icon('icon-disabled'));
      await settle(button);
      await expectIcon(button, 'icon-disabled');
      for (const each of button.querySelectorAll('svg')) each.remove();
      await settle(button);
      expect(button.offsetWidth).to.equal(width);
    });

    for (const [position, direction, side] of [
      ['start', 'ltr', 'left'],
      ['start', 'rtl', 'right'],
      ['end', 'ltr', 'right'],
      ['end', 'rtl', 'left'],
      ['top', 'ltr', 'top'],
      ['bottom', 'ltr', 'bottom'],
    ]) {
      it(`sit at the ${side} for ${position} in ${direction}`, async () => {
        const { button, text } = await mountWith(tag, ['icon'], `dir="${direction}"`);
        button.iconPosition = position.toUpperCase();
        await settle(button);
        const picture = button.querySelector('svg').getBoundingClientRect();
        const label = text.getBoundingClientRect();
        const gaps = {
          left: label.left - picture.right,
          right: picture.left - label.right,
          top: label.top - picture.bottom,
          bottom: picture.top - label.bottom,
        };
        expect(gaps[side]).to.be.at.least(0);
      });
    }

    if (!TWO_STATE_TAGS.includes(tag)) return;

    it('follow the checked states', async () => {
      const { button } = await mountWith(tag, ALL_SLOTS, 'checked');
      await expectIcon(button, 'icon-checked');
      await moveTo(button);
      await expectIcon(button, 'icon-checked-hover');
      button.disabled = true;
      await expectIcon(button, 'icon-checked-disabled');
    });

    it('keep showing that it is checked under the mouse', async () => {
      const { button } = await mountWith(tag, ['icon', 'icon-hover', 'icon-checked'], 'checked');
      await moveTo(button);
      await expectIcon(button, 'icon-checked');
    });
  });
}

describe('an icon in a checkbox', () => {
  it('replaces the box', async () => {
    const { button } = await mountWith('x-checkbox', ['icon']);
    const box = part(button, 'box');
    expect(Boolean(box) && isShown(box)).to.equal(false);
    expect(isShown(part(button, 'icon'))).to.equal(true);
  });
});
