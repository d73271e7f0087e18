import { expect } from '@open-wc/testing';
import { entries, mount, nextTask } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { cancel, record } from '../../support/events.js';
import { leaveAndGoBack, pageFrame } from '../../support/frames.js';
import { press, resetInput } from '../../support/input.js';
import { COMPOSING, paste, retype, sendKey } from './support.js';

afterEach(resetInput);

const SEND = '<x-button id="send" type="submit">Send</x-button>';

async function mountForm(tag, attributes = '', rest = SEND) {
  const page = await mount(
    `<form id="form"><${tag} id="field" name="n" ${attributes}></${tag}>${rest}</form>`,
  );
  page.field.focus();
  return { ...page, log: record(page.root, ['change', 'action', 'submit']) };
}

describe('Enter in x-text-field', () => {
  it('ends typing, fires action with the text, then presses the default button', async () => {
    const { field, log } = await mountForm('x-text-field');
    await retype(field, 'a', 'Enter');
    expect(log.events[2].detail).to.include({ command: 'a', user: true });
    field.blur();
    expect(log.take().join()).to.equal(
      'field change,field change,field action,send action,form submit',
    );
  });

  it('carries action-command and the modifiers', async () => {
    const { log } = await mountForm('x-text-field', 'value="a" action-command="find"', '');
    await press('Shift+Enter');
    expect(log.detail('action').command).to.equal('find');
    expect(log.detail('action').modifiers.shift).to.equal(true);
  });

  it('does no more when its action is cancelled', async () => {
    const { field, log } = await mountForm('x-text-field');
    field.addEventListener('action', cancel);
    await press('Enter');
    expect(log.take()).to.eql(['field action']);
  });

  const forms = {
    'a native submit button': ['<input><button>Send</button>', ['form submit']],
    'a default button': [`${SEND}<x-button id="ok" default>OK</x-button>`, ['ok action']],
    'a disabled submit button': ['<x-button type="submit" disabled>Send</x-button>', []],
    'no button': ['', ['form submit']],
    'no button and a second field': ['<x-text-field></x-text-field>', []],
    'an empty required field': [`<x-text-field required></x-text-field>${SEND}`, ['send action']],
  };
  for (const [what, [rest, expected]] of Object.entries(forms)) {
    it(`acts as natively in a form with ${what}`, async () => {
      const { log } = await mountForm('x-text-field', '', rest);
      await press('Enter');
      expect(log.take()).to.eql(['field action', ...expected]);
    });
  }
});

describe('a password', () => {
  it('never appears in an action, even once revealed', async () => {
    const { field, form, log } = await mountForm('x-text-field', 'type="password"');
    await retype(field, 'pw9', 'Enter');
    field.type = 'text';
    await press('Enter');
    const actions = log.events.filter(({ type }) => type === 'action');
    expect(actions).to.have.lengthOf(4);
    expect(JSON.stringify(actions.map(({ detail }) => detail))).not.to.include('pw9');
    expect(entries(form)).to.eql(['n=pw9']);
    expect(field.outerHTML + field.shadowRoot.innerHTML).not.to.include('pw9');
  });

  it('does not come back after Back, nor does text with autocomplete="off"', async function () {
    skipIn(this, ['firefox'], 'in this frame it restores no custom element, even a bare one');
    const frame = await pageFrame(`<form><x-text-field name="a"></x-text-field>
      <x-text-field name="b" type="password"></x-text-field>
      <x-text-area name="c" autocomplete="off"></x-text-area></form>`);
    const fields = () => [...frame.contentDocument.forms[0].elements];
    for (const field of fields()) field.value = 'text';
    await leaveAndGoBack(frame);
    expect(fields().map(({ value }) => value)).to.eql(['text', '', '']);
  });
});

describe('Enter in x-text-area', () => {
  it('starts a line and presses no button', async () => {
    const { field, log } = await mountForm('x-text-area');
    await press('Enter');
    expect([field.value, log.take()]).to.eql(['\n', ['field change']]);
  });
});

describe('Enter in x-spinner', () => {
  it('takes the number, then presses the default button', async () => {
    const { field, log } = await mountForm('x-spinner');
    await retype(field, '7', 'Enter');
    expect(log.take()).to.eql(['field change', 'send action', 'form submit']);
  });

  it('presses nothing while the text is no number', async () => {
    const { field, log } = await mountForm('x-spinner');
    await retype(field, 'x', 'Enter');
    await press('Enter');
    expect(log.take()).to.eql([]);
  });
});

describe('a key during composition', () => {
  for (const tag of ['x-text-field', 'x-spinner']) {
    for (const init of COMPOSING) {
      it(`does nothing in ${tag}, marked by ${Object.keys(init)}`, async () => {
        const { field, log } = await mountForm(tag);
        paste(field, '12');
        log.take();
        const cancelled = ['Enter', 'ArrowUp', 'Escape'].filter((key) => sendKey(field, key, init));
        await nextTask();
        expect([cancelled, log.take()]).to.eql([[], []]);
      });
    }
  }
});
