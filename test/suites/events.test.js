import { expect } from '@open-wc/testing';
import { entries, mount, settle } from '../support/dom.js';
import { EVENT_TYPES, record } from '../support/events.js';
import { resetInput } from '../support/input.js';
import { describeTags, entriesFor, scriptEventsOf, SUBJECT } from './tags/index.js';

afterEach(resetInput);

describeTags('a value that an input listener corrects', ['use', 'state'], (description) => {
  const { markup, use, state } = description;
  if (!use.events.includes('input')) return;
  it('is the one that change reports', async () => {
    const { root, subject } = await mount(markup(SUBJECT));
    const log = record(root, ['change']);
    root.addEventListener('input', () => (subject[state.property] = state.initial));
    use.byScript(subject);
    const { detail } = log.events[0];
    const name = state.property in detail ? state.property : 'value';
    expect(detail[name]).to.deep.equal(subject[name]);
  });
});

describeTags('events', ['use'], ({ markup, use }) => {
  for (const [cause, act, user] of [
    ['a person', use.byUser, true],
    ['a script', use.byScript, false],
  ]) {
    it(`fires in order, with when and user, for ${cause}`, async () => {
      const { root, subject } = await mount(markup(SUBJECT));
      const log = record(root);
      const start = Date.now();
      await act(subject);
      expect(log.types()).to.deep.equal(user ? use.events : scriptEventsOf(use));
      for (const event of log.events) {
        const { type, bubbles, composed, cancelable, detail } = event;
        expect([bubbles, composed, cancelable], type).to.deep.equal([
          true,
          true,
          type === 'action',
        ]);
        expect(event instanceof CustomEvent, type).to.equal(type !== 'input');
        if (type === 'input') continue;
        expect(detail.user, type).to.equal(user);
        // Browsers blur their clocks by a few milliseconds.
        expect(detail.when, type).to.be.within(start - 50, Date.now() + 50);
      }
    });
  }

  it('fires before a method returns', async () => {
    const { root, subject } = await mount(markup(SUBJECT));
    const log = record(root);
    use.byScript(subject);
    expect(log.types()).to.deep.equal(scriptEventsOf(use));
  });

  it('is heard once outside a shadow root', async () => {
    const { root, host } = await mount('<div id="host"></div>');
    const shadow = host.attachShadow({ mode: 'closed' });
    shadow.innerHTML = markup(SUBJECT);
    await settle(shadow);
    const log = record(root);
    await use.byUser(shadow.firstElementChild);
    expect(log.types()).to.deep.equal(use.events);
  });

  it('is heard once outside a layout', async () => {
    const { root, subject } = await mount(`<x-layout>${markup(SUBJECT)}</x-layout>`);
    const log = record(root);
    await use.byUser(subject);
    expect(log.types()).to.deep.equal(use.events);
  });
});

describeTags('value events', ['use', 'state'], ({ markup, use, state }) => {
  const { property, defaultProperty, initial, sample } = state;
  const inForm = (attributes = '') =>
    `<form id="form">${markup(`${SUBJECT} ${attributes}`)}</form>`;

  it('has property, form data and validity up to date at every event', async () => {
    const { form, subject } = await mount(inForm(state.requirable ? 'required' : ''));
    const seen = [];
    for (const type of EVENT_TYPES) {
      form.addEventListener(type, () =>
        seen.push([subject[property], entries(form), subject.validity.valid]),
      );
    }
    await use.byUser(subject);
    expect(seen).to.deep.equal(use.events.map(() => [sample, entriesFor(state, sample), true]));
  });

  it('ends with a change that carries its value', async () => {
    const { form, subject } = await mount(inForm());
    const log = record(form);
    await use.byUser(subject);
    expect(log.detail('change').value).to.deep.equal(subject.value);
    expect(log.detail('change').adjusting).to.equal(false);
  });

  it('is silent for properties, attributes and reset', async () => {
    const { form, subject } = await mount(inForm());
    const log = record(form);
    subject[property] = sample;
    form.reset();
    subject[defaultProperty] = sample;
    subject[property] = initial;
    await settle(form);
    expect(log.take()).to.deep.equal([]);
  });

  it('notifies at once from its setter method, and not for the same value again', async () => {
    const { form, subject } = await mount(inForm());
    const log = record(form);
    state.notify(subject, sample);
    expect(log.types()).to.deep.equal(scriptEventsOf(use).filter((type) => type !== 'action'));
    expect(log.detail('change').user).to.equal(false);
    log.take();
    state.notify(subject, sample);
    await settle(form);
    expect(log.take()).to.deep.equal([]);
  });

  it('does not loop when a handler writes the value back', async () => {
    const { form, subject } = await mount(inForm());
    const log = record(form);
    form.addEventListener('input', () => (subject[property] = sample));
    form.addEventListener('change', () => state.notify(subject, sample));
    await use.byUser(subject);
    expect(log.types()).to.deep.equal(use.events);
    expect(subject[property]).to.deep.equal(sample);
  });

  it('keeps the old value when a change handler assigns it', async () => {
    const { form, subject } = await mount(inForm());
    form.addEventListener('change', () => (subject[property] = initial));
    await use.byUser(subject);
    await settle(form);
    expect(subject[property]).to.deep.equal(initial);
    expect(entries(form)).to.deep.equal(entriesFor(state, initial));
  });
});
