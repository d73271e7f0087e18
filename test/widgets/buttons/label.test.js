import { expect } from '@open-wc/testing';
import { roleAndName } from '../../support/axe.js';
import { isShown, mount, part, settle } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { BUTTON_TAGS, icon } from './kinds.js';

const countNodes = (node) =>
  [...node.childNodes, ...(node.shadowRoot ? [node.shadowRoot] : [])].reduce(
    (sum, child) => sum + countNodes(child),
    1,
  );

for (const tag of BUTTON_TAGS) {
  describe(`the label of ${tag}`, () => {
    it('reads as text, trimmed and without its icon', async () => {
      const { button } = await mount(`<${tag} id="button">
        <span slot="icon">*</span> Save <b>all</b>
      </${tag}>`);
      expect(button.text).to.equal('Save all');
    });

    it('is replaced by assigning text, which keeps icons and makes no markup', async () => {
      const { button } = await mount(`<${tag} id="button">${icon('icon')}Save <b>all</b></${tag}>`);
      button.text = '<i>Open</i>';
      expect(button.text).to.equal('<i>Open</i>');
      await settle(button);
      expect([...button.children].map(({ localName }) => localName)).to.deep.equal(['svg']);
      expect(roleAndName(button).name).to.equal('<i>Open</i>');
    });

    it('follows edits to the page', async () => {
      const { button } = await mount(`<${tag} id="button">Save</${tag}>`);
      button.firstChild.data = 'Open';
      expect(button.text).to.equal('Open');
    });

    const hasBox = ['x-checkbox', 'x-radio-button'].includes(tag);

    it('has the documented parts', async () => {
      const { button } = await mount(`<${tag} id="button">Save</${tag}>`);
      const missing = ['label', hasBox ? 'box' : 'base'].filter((name) => !part(button, name));
      expect(missing).to.deep.equal([]);
    });

    it(`costs at most ${hasBox ? 7 : 6} DOM nodes`, async () => {
      const { button } = await mount(`<${tag} id="button">Save</${tag}>`);
      expect(countNodes(button)).to.be.at.most(hasBox ? 7 : 6);
    });
  });
}

describe('checked-label', () => {
  const markup = `<x-toggle-button id="toggle" checked-label="Switched on">Off</x-toggle-button>`;

  it('is the text and the name while checked, with no aria-pressed', async () => {
    const { toggle } = await mount(markup);
    for (const text of ['Switched on', 'Off']) {
      toggle.doClick(0);
      expect(toggle.text).to.equal(text);
      await settle(toggle);
      expect(roleAndName(toggle).name).to.equal(text);
      expect(toggle.hasAttribute('aria-pressed')).to.equal(false);
    }
  });

  it('hides the other label', async () => {
    const { toggle, off } = await mount(markup.replace('Off', '<span id="off">Off</span>'));
    expect(isShown(off)).to.equal(true);
    toggle.checked = true;
    await settle(toggle);
    expect(isShown(off)).to.equal(false);
  });

  it('makes the button as wide as the wider label in both states', async () => {
    const { toggle, wide } = await mount(
      `${markup}<x-toggle-button id="wide">Switched on</x-toggle-button>`,
    );
    expect(toggle.offsetWidth).to.equal(wide.offsetWidth);
    toggle.checked = true;
    await settle(toggle);
    expect(toggle.offsetWidth).to.equal(wide.offsetWidth);
  });

  it('leaves the text before the press as the command', async () => {
    const { toggle } = await mount(markup);
    const log = record(toggle, ['action']);
    toggle.doClick(0);
    toggle.doClick(0);
    expect(log.events.map(({ detail }) => detail.command)).to.deep.equal(['Off', 'Switched on']);
  });

  it('gives aria-pressed back when removed', async () => {
    const { toggle } = await mount(markup);
    Object.assign(toggle, { checked: true, checkedLabel: null });
    await settle(toggle);
    expect([toggle.text, toggle.getAttribute('aria-pressed')]).to.deep.equal(['Off', 'true']);
  });
});
