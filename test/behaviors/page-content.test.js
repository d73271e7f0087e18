import { expect } from '@open-wc/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { html } from 'swing-elements';
import { mount } from '../support/dom.js';
import { drawn, errorsFrom } from '../widgets/table/support.js';

/** The directives that are connected. */
let live;
beforeEach(() => (live = new Set()));

const tracked = directive(
  class extends AsyncDirective {
    render(label, onDisconnect) {
      Object.assign(this, { label, onDisconnect, live });
      if (this.isConnected) live.add(this);
      return label;
    }
    disconnected() {
      this.live.delete(this);
      this.onDisconnect?.();
    }
    reconnected() {
      this.live.add(this);
    }
  },
);

const fail = () => {
  throw new Error('Broken');
};
const failing = { [Symbol.iterator]: fail };

const itemsOf = (length, prefix = 'R') =>
  Array.from({ length }, (_, id) => ({ value: `${prefix}${id}`, label: `${prefix}${id}` }));
const bold = (label) => html`<b>${tracked(label)}</b>`;
const liveLabels = () => [...live].map(({ label }) => label).sort();
const shownLabels = ({ shadowRoot }) =>
  [...shadowRoot.querySelectorAll('b')].map(({ textContent }) => textContent).sort();

const byItem = (render) => ({ renderItem: ({ label }) => render(label) });
const byColumn = (render) => ({
  columns: [{ key: 'label', render: (_, { label }) => render(label) }],
});

for (const [tag, rendering] of Object.entries({
  'x-list': byItem,
  'x-tree': byItem,
  'x-table': byColumn,
})) {
  describe(`async directives in the rows of ${tag}`, () => {
    async function show(render = bold, length = 1000) {
      const { subject, root } = await mount(`<${tag} id="subject" label="Rows"></${tag}>`);
      Object.assign(subject, { items: itemsOf(length), ...rendering(render) });
      await drawn(subject);
      return { subject, root };
    }

    async function expectLiveAsShown(subject, label) {
      await drawn(subject);
      expect(shownLabels(subject)).to.include(label);
      expect(liveLabels()).to.eql(shownLabels(subject));
    }

    it('are connected only while their rows are drawn', async () => {
      const { subject } = await show();
      const viewport = subject.shadowRoot.querySelector('.sheet').parentNode;
      for (const [top, label] of [
        [1e6, 'R999'],
        [0, 'R1'],
      ]) {
        viewport.scrollTop = top;
        viewport.dispatchEvent(new Event('scroll'));
        await expectLiveAsShown(subject, label);
      }
    });

    it('are disconnected when other items take their place, or none', async () => {
      const { subject } = await show();
      subject.items = itemsOf(3, 'S');
      await expectLiveAsShown(subject, 'S2');
      subject.items = [];
      await drawn(subject);
      expect(liveLabels()).to.eql([]);
      subject.items = itemsOf(3, 'S');
      await expectLiveAsShown(subject, 'S2');
    });

    it('are disconnected when the page renders nothing any more', async () => {
      const { subject } = await show();
      Object.assign(
        subject,
        rendering(() => null),
      );
      await drawn(subject);
      expect(liveLabels()).to.eql([]);
    });

    it('leave the document with the tag, and come back with it', async () => {
      const { subject, root } = await show();
      subject.remove();
      expect(liveLabels()).to.eql([]);
      root.append(subject);
      await expectLiveAsShown(subject, 'R1');
    });

    it('wait for the document, if they are rendered outside it', async () => {
      const { subject, root } = await show();
      subject.remove();
      subject.items = itemsOf(3, 'S');
      await drawn(subject);
      expect(liveLabels()).to.eql([]);
      root.append(subject);
      await expectLiveAsShown(subject, 'S2');
    });

    it('are disconnected when the rest of their template throws', async () => {
      const errors = await errorsFrom(() => show((label) => html`${bold(label)}${failing}`, 1));
      expect(errors).to.include('Broken');
      expect(liveLabels()).to.eql([]);
    });

    it('are all disconnected, even if one throws', async () => {
      const { subject } = await show((label) => tracked(label, fail), 2);
      expect(await errorsFrom(() => subject.remove())).to.eql(['Broken', 'Broken']);
      expect(liveLabels()).to.eql([]);
    });

    if (tag !== 'x-table') return;
    it('are disconnected when their column goes', async () => {
      const { subject } = await show();
      expect(liveLabels()).to.include('R1');
      subject.columns = [{ key: 'value' }];
      await drawn(subject);
      expect(liveLabels()).to.eql([]);
    });
  });
}
