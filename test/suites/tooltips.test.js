import { expect } from '@open-wc/testing';
import { deepFocus } from '../support/deep.js';
import { mount } from '../support/dom.js';
import { engine } from '../support/engine.js';
import { accessibleNode, moveTo, press, resetInput } from '../support/input.js';
import { tips, untilTip } from '../support/tooltips.js';
import { SUBJECT, tags } from './tags/index.js';

afterEach(resetInput);

const controls = tags.filter(
  ({ tag, formAssociated }) => formAssociated || ['x-label', 'x-paint-panel'].includes(tag),
);

for (const { tag, markup, naming = '', focused, laterStops, formAssociated } of controls) {
  /** Starts with a neighbour's tooltip on show, after which the next needs no wait. */
  async function mountInDialog(attributes = '') {
    const page = await mount(`<dialog id="dialog">
      <input id="start"><x-button tooltip="Neighbour">Near</x-button>
      <div style="margin-top: 40px">${markup(`${SUBJECT} ${naming} tooltip="Hint" ${attributes}`)}</div>
    </dialog>`);
    page.dialog.showModal();
    await press('Tab');
    await untilTip('Neighbour');
    return page;
  }

  describe(`tooltip: ${tag}`, () => {
    for (const attributes of formAssociated ? ['', 'disabled'] : ['']) {
      it(`shows under the pointer${attributes && ' while disabled'}, and goes with it`, async () => {
        const { subject, start } = await mountInDialog(attributes);
        await moveTo(subject);
        await untilTip('Hint');
        expect(subject.title).to.equal('');
        await moveTo(start);
        await untilTip('');
      });
    }

    if (!focused) return;

    async function expectDescribed() {
      const node = deepFocus();
      expect(node.getAttribute('aria-description')).to.equal('Hint');
      if (engine !== 'chromium') return;
      const { name, description } = await accessibleNode(node);
      expect([description, name.includes('Hint')]).to.deep.equal(['Hint', false]);
    }

    it('shows for keyboard focus, describes the focused node, and closes for Escape', async () => {
      const { subject, dialog } = await mountInDialog();
      await press('Tab');
      await untilTip('Hint');
      await expectDescribed();
      await press('Escape');
      expect([tips().length, dialog.open]).to.deep.equal([0, true]);
      if (!laterStops?.(subject).length) return;
      await press('Tab');
      await expectDescribed();
    });
  });
}
