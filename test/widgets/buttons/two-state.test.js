import { expect } from '@open-wc/testing';
import { roleAndName } from '../../support/axe.js';
import { entries, mount, settle } from '../../support/dom.js';
import { cancel, record, whileListening } from '../../support/events.js';
import { click, resetInput } from '../../support/input.js';
import { TWO_STATE_TAGS } from './kinds.js';

afterEach(resetInput);

for (const tag of TWO_STATE_TAGS) {
  describe(`${tag} on its own`, () => {
    const mountWith = (attributes = '') => mount(`<${tag} id="button" ${attributes}>Bold</${tag}>`);

    it('turns on and off, and says so in its events, state and ARIA', async () => {
      const { button } = await mountWith('value="b"');
      const aria = tag === 'x-toggle-button' ? 'aria-pressed' : 'aria-checked';
      const log = record(button);
      for (const on of [true, false]) {
        await click(button);
        expect(log.types()).to.deep.equal(['item', 'input', 'change', 'action']);
        const { item, value, selected } = log.detail('item');
        expect([item.id, value, selected]).to.deep.equal(['button', 'b', on]);
        expect(log.detail('change')).to.include({ value: 'b', checked: on });
        expect([button.checked, button.matches(':state(checked)')]).to.deep.equal([on, on]);
        expect(button.getAttribute(aria)).to.equal(String(on));
        expect(button.hasAttribute('checked')).to.equal(false);
        log.take();
      }
    });

    it('has its new state inside a click listener', async () => {
      const { button } = await mountWith();
      const seen = [];
      button.addEventListener('click', () => seen.push(button.checked));
      await click(button);
      button.click();
      expect(seen).to.deep.equal([true, false]);
    });

    it('stays checked when action is cancelled', async () => {
      const { button } = await mountWith();
      button.addEventListener('action', cancel);
      button.doClick(0);
      expect(button.checked).to.equal(true);
    });

    it('obeys setSelected() even while disabled', async () => {
      const { button } = await mountWith('checked disabled');
      const log = record(button);
      button.setSelected(false);
      expect(log.take()).to.deep.equal(['button deselected', 'button input', 'button change']);
    });
  });
}

describe('x-checkbox', () => {
  const mountMixed = () => mount('<x-checkbox id="box" indeterminate>All</x-checkbox>');

  it('is announced as mixed while indeterminate, until it is pressed', async () => {
    const { box } = await mountMixed();
    const state = () => [box.indeterminate, box.matches(':state(indeterminate)'), box.ariaChecked];
    expect(state()).to.deep.equal([true, true, 'mixed']);
    await click(box);
    expect(state()).to.deep.equal([false, false, 'true']);
  });

  it('stays indeterminate when the click is cancelled', async () => {
    const { box } = await mountMixed();
    await whileListening(document, 'click', cancel, () => click(box));
    expect([box.indeterminate, box.checked, box.ariaChecked]).to.deep.equal([true, false, 'mixed']);
  });

  it('stays indeterminate when checked is assigned', async () => {
    const { box } = await mountMixed();
    box.checked = true;
    expect(box.indeterminate).to.equal(true);
  });

  it('leaves a link in its label to be a link', async () => {
    const { box, link } = await mount(
      '<x-checkbox id="box">I accept <a id="link" href="#terms">the terms</a></x-checkbox>',
    );
    await click(link);
    expect(box.checked).to.equal(false);
  });
});

for (const tag of ['x-checkbox', 'x-toggle-button']) {
  describe(`${tag} in a form`, () => {
    it('submits its current value, beside others of its name', async () => {
      const { form, second } = await mount(`<form id="form">
        <${tag} name="n" value="1" checked>A</${tag}><${tag} id="second" name="n" checked>B</${tag}>
      </form>`);
      second.value = '2';
      expect(entries(form)).to.deep.equal(['n=1', 'n=2']);
    });

    it('accepts type="checkbox"', async () => {
      const { button } = await mount(`<${tag} id="button" type="checkbox">A</${tag}>`);
      await click(button);
      expect([button.checked, button.getAttribute('type')]).to.deep.equal([true, 'checkbox']);
    });
  });
}

describe('x-radio-button', () => {
  it('is announced as a checkbox until it has a name', async () => {
    const { radio } = await mount('<x-radio-button id="radio">Cat</x-radio-button>');
    expect(roleAndName(radio).role).to.equal('checkbox');
    radio.name = 'pet';
    await settle(radio);
    expect(roleAndName(radio).role).to.equal('radio');
  });

  it('submits its current text when it has no value', async () => {
    const { form, radio } = await mount(
      '<form id="form"><x-radio-button id="radio" name="pet" checked>Cat</x-radio-button></form>',
    );
    radio.text = 'Dog';
    expect(entries(form)).to.deep.equal(['pet=Dog']);
    radio.firstChild.data = 'Pig';
    await settle(form);
    expect(entries(form)).to.deep.equal(['pet=Pig']);
  });
});

describe('a required choice that failed a check', () => {
  it('no longer looks invalid after a reset', async () => {
    const { form, box, group } = await mount(`<form id="form">
      <x-checkbox id="box" required>Agree</x-checkbox>
      <x-radio-group id="group" required><x-radio-button>One</x-radio-button></x-radio-group>
    </form>`);
    form.checkValidity();
    expect([box.ariaInvalid, group.ariaInvalid]).to.deep.equal(['true', 'true']);
    form.reset();
    expect([box.ariaInvalid, group.ariaInvalid]).to.deep.equal([null, null]);
  });
});
