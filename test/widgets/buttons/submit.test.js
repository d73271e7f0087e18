import { expect } from '@open-wc/testing';
import 'swing-elements';
import { entries, mount, settle } from '../../support/dom.js';
import { cancel, record, whileListening } from '../../support/events.js';
import { click, resetInput } from '../../support/input.js';

async function mountForm(content) {
  const page = await mount(`<form id="form">${content}</form>`);
  return { ...page, log: record(page.root, ['action', 'submit', 'reset']) };
}

afterEach(resetInput);

describe('x-button in a form', () => {
  for (const [attributes, expected] of [
    ['', ['button action']],
    ['type="submit"', ['button action', 'form submit']],
    ['type="reset"', ['button action', 'form reset']],
  ]) {
    it(`gives ${expected.join(', ')} for ${attributes || 'no type'}`, async () => {
      const { button, log } = await mountForm(`<x-button id="button" ${attributes}>Go</x-button>`);
      await click(button);
      expect(log.take()).to.deep.equal(expected);
    });
  }

  for (const type of ['submit', 'reset']) {
    it(`does not ${type} when action or click is cancelled`, async () => {
      const { button, log } = await mountForm(`<x-button id="button" type="${type}">Go</x-button>`);
      await whileListening(document, 'action', cancel, () => click(button));
      expect(log.take()).to.deep.equal(['button action']);
      await whileListening(document, 'click', cancel, () => click(button));
      expect(log.take()).to.deep.equal([]);
    });
  }

  it('sends only the pair of the pressed button, and only during that submission', async () => {
    const { form, second } = await mountForm(`<input name="q" value="1">
      <x-button type="submit" name="do" value="save">Save</x-button>
      <x-button id="second" type="submit" name="do" value="send">Send</x-button>`);
    const markup = () => [...form.querySelectorAll('*')].map(({ localName }) => localName);
    const before = markup();
    const seen = [];
    form.addEventListener('submit', ({ submitter }) =>
      seen.push(submitter.name, submitter.value, entries(form, submitter)),
    );
    await click(second);
    expect(seen).to.deep.equal(['do', 'send', ['q=1', 'do=send']]);
    expect(entries(form)).to.deep.equal(['q=1']);
    expect(markup()).to.deep.equal(before);
  });

  it('lets no second click out of a submission', async () => {
    const { root, button } = await mountForm('<x-button id="button" type="submit">Go</x-button>');
    const clicks = record(root, ['click']);
    await click(button);
    expect(clicks.take()).to.deep.equal(['button click']);
  });

  it('validates first, unless it has formnovalidate', async () => {
    const { button, log } = await mountForm(
      '<x-button id="button" type="submit">Go</x-button><input required>',
    );
    button.doClick(0);
    expect(log.take()).to.deep.equal(['button action']);
    button.formNoValidate = true;
    button.doClick(0);
    expect(log.take()).to.deep.equal(['button action', 'form submit']);
  });

  it('submits the form that it names', async () => {
    const { root, button } = await mount(`<form id="form"></form>
      <form><x-button id="button" type="submit" form="form">Go</x-button></form>`);
    const log = record(root, ['submit']);
    await click(button);
    expect(log.take()).to.deep.equal(['form submit']);
  });

  it('submits and resets a form whose fields hide those methods', async () => {
    const { send, clear, log } = await mountForm(`<input name="submit">
      <x-button id="send" type="submit">Send</x-button>
      <x-button id="clear" type="reset" name="reset">Clear</x-button>`);
    send.doClick(0);
    clear.doClick(0);
    expect(log.take()).to.deep.equal(['send action', 'form submit', 'clear action', 'form reset']);
  });

  it('closes a dialog with its value', async () => {
    const { dialog, form, button } =
      await mount(`<dialog id="dialog"><form id="form" method="dialog">
      <x-button id="button" type="submit" value="yes">Yes</x-button>
    </form></dialog>`);
    form.addEventListener('submit', (event) => event.stopPropagation());
    dialog.showModal();
    await click(button);
    expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'yes']);
  });

  it('only fires action when there is no form', async () => {
    const { root, button } = await mount('<x-button id="button" type="submit">Go</x-button>');
    const log = record(root, ['action', 'submit']);
    await click(button);
    expect(log.take()).to.deep.equal(['button action']);
  });
});

for (const tag of ['x-button', 'x-toggle-button', 'x-checkbox', 'x-radio-button']) {
  describe(`the value of ${tag}`, () => {
    it('outlasts a form reset', async () => {
      const { form, button } = await mountForm(`<${tag} id="button" value="old">A</${tag}>`);
      button.value = 'new';
      form.reset();
      await settle(form);
      expect(button.value).to.equal('new');
    });
  });
}
