import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Action, XButton } from 'swing-elements';
import { violations } from '../../support/axe.js';
import { deepShown } from '../../support/deep.js';
import { isShown, mount, part, settle } from '../../support/dom.js';
import { policyFrame } from '../../support/frames.js';
import { waitUntil } from '../../support/wait.js';

const ADDRESS = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
const drawing = (name) => () => html`<svg data-name=${name} viewBox="0 0 1 1"></svg>`;
const shownIcon = (button) =>
  deepShown(button, 'svg,img')
    .map((icon) => icon.dataset.name ?? icon.getAttribute('src'))
    .join();
const wording = ({ text, ariaLabel, tooltip }) => `${text}|${ariaLabel}|${tooltip}`;
const IN_BAR = '<x-tool-bar><x-button id="button"></x-button></x-tool-bar>';

async function share(markup, icon = drawing('disk')) {
  const { root, ...buttons } = await mount(markup);
  const action = new Action({ label: 'Save', icon });
  for (const button of Object.values(buttons)) button.action = action;
  await settle(root);
  return { root, action, ...buttons };
}

describe('Action: icon', () => {
  for (const tag of ['button', 'toggle-button', 'checkbox', 'radio-button', 'menu-item']) {
    it(`shows on x-${tag}, follows a change, and leaves with the action`, async () => {
      const { root, button, action } = await share(`<x-${tag} id="button"></x-${tag}>`);
      expect([shownIcon(button), button.text]).to.deep.equal(['disk', 'Save']);
      expect(deepShown(button, 'svg')[0].getBoundingClientRect().width).to.equal(16);
      if (/checkbox|radio/.test(tag)) expect(isShown(part(button, 'box'))).to.equal(true);
      action.icon = ADDRESS;
      await settle(root);
      expect(shownIcon(button)).to.equal(ADDRESS);
      for (const next of [new Action(), null]) {
        button.action = action;
        button.action = next;
        await settle(root);
        expect(shownIcon(button)).to.equal('');
      }
    });
  }

  it('gives each button a copy of a node that is shared', async () => {
    const node = Object.assign(new Image(), { src: ADDRESS });
    const { a, b } = await share(
      '<x-button id="a"></x-button><x-button id="b"></x-button>',
      () => node,
    );
    expect([a, b].map(shownIcon)).to.deep.equal([ADDRESS, ADDRESS]);
  });

  it("yields to the page's own icon", async () => {
    const { root, button } = await share(
      '<x-button id="button"><svg slot="icon" data-name="own"></svg></x-button>',
    );
    expect(shownIcon(button)).to.equal('own');
    button.firstElementChild.remove();
    await settle(root);
    expect(shownIcon(button)).to.equal('disk');
  });

  it('reports a function that throws, and shows the label', async () => {
    const { root, button, action } = await share(IN_BAR);
    const { onerror } = window;
    const errors = [];
    window.onerror = (message) => !!errors.push(message);
    try {
      action.icon = () => {
        throw new Error('No ink');
      };
      await settle(root);
    } finally {
      window.onerror = onerror;
    }
    expect(errors).to.have.lengthOf(1);
    expect([shownIcon(button), wording(button)]).to.deep.equal(['', 'Save|null|']);
  });

  it('stands alone in a tool bar, named and hinted by the label', async () => {
    const { root, button, action } = await share(IN_BAR);
    expect(await violations(root)).to.deep.equal([]);
    const bar = button.parentNode;
    for (const [step, expected] of [
      [() => {}, '|Save|Save'],
      [() => (action.label = 'Keep'), '|Keep|Keep'],
      [() => (action.tooltip = 'Keeps it'), '|Keep|Keeps it'],
      [() => (action.tooltip = null), '|Keep|Keep'],
      [() => (action.icon = null), 'Keep|null|'],
      [() => (action.icon = ADDRESS), '|Keep|Keep'],
      [() => root.append(button), 'Keep|null|'],
      [() => bar.append(button), '|Keep|Keep'],
      [() => (button.action = null), 'Keep|null|'],
    ]) {
      step();
      await settle(root);
      expect(wording(button), `${step}`).to.equal(expected);
    }
  });

  it('lasts through a morph', async () => {
    const { root, button } = await share(IN_BAR);
    button.replaceChildren();
    for (const name of button.getAttributeNames()) button.removeAttribute(name);
    await settle(root);
    expect([shownIcon(button), wording(button)]).to.deep.equal(['disk', '|Save|Save']);
  });

  it("works from a subclass's constructor", async () => {
    class SaveButton extends XButton {
      constructor() {
        super();
        this.action = new Action({ label: 'Save', icon: drawing('disk') });
      }
    }
    customElements.define('save-button', SaveButton);
    const { root, bar } = await mount(
      '<x-tool-bar id="bar"><save-button></save-button></x-tool-bar>',
    );
    bar.append(document.createElement('save-button'));
    await settle(root);
    for (const button of bar.children) {
      expect([shownIcon(button), wording(button)]).to.deep.equal(['disk', '|Save|Save']);
    }
  });

  it('keeps to a strict content policy', async () => {
    const policy = "default-src 'self'; img-src data:; require-trusted-types-for 'script'";
    const { contentDocument, contentWindow } = await policyFrame(policy, IN_BAR);
    const button = contentDocument.getElementById('button');
    button.action = new contentWindow.library.Action({ label: 'Save', icon: ADDRESS });
    await settle(contentDocument.body);
    expect(deepShown(button, 'img')[0].offsetWidth).to.equal(16);
    // Reports arrive late and in order, so one made on purpose marks the end.
    contentDocument.body.setAttribute('style', 'color: red');
    await waitUntil(() => contentWindow.violations.length > 0);
    expect([...contentWindow.violations]).to.have.lengthOf(1);
  });
});
