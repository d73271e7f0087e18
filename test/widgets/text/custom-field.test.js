// A control from outside the library's list of tags, written as the manual describes.
import { expect } from '@open-wc/testing';
import { CustomField, html, UndoManager } from 'swing-elements';
import { deepFocus, deepSettle } from '../../support/deep.js';
import { entries, mount, nextTask, part } from '../../support/dom.js';
import { record } from '../../support/events.js';
import { click, press, resetInput, type } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';

afterEach(resetInput);

class StarRating extends CustomField {
  parseValue(input) {
    const stars = Number(input);
    return [1, 2, 3, 4, 5].includes(stars) ? stars : undefined;
  }

  renderControl() {
    const stars = this.value ?? 0;
    return html`<button part="input" @click=${() => this.commitValue((stars % 5) + 1)}>
      ${stars}
    </button>`;
  }
}
customElements.define('star-rating', StarRating);

class WordList extends CustomField {
  parseValue(input) {
    return Array.isArray(input) ? input.map(String) : String(input).split(' ');
  }

  renderControl() {
    return html`<input
      part="input"
      .value=${this.value?.join(' ') ?? ''}
      @change=${({ target }) => this.commitValue(target.value)}
    />`;
  }
}
customElements.define('word-list', WordList);

const mountField = (attributes = '', tag = 'star-rating') =>
  mount(`<form id="form"><x-layout id="box" type="form">
    <${tag} id="field" name="n" label="Rating" ${attributes}></${tag}>
    <x-text-field id="other" label="A longer label"></x-text-field>
  </x-layout></form>`);

async function messageOf(control) {
  await nextTask();
  await deepSettle(control);
  return part(control, 'message')?.textContent ?? '';
}

describe('a subclass of CustomField', () => {
  it('is read and silently assigned through values', async () => {
    const { box, field } = await mountField('value="3"');
    const heard = record(box);
    expect(box.values).to.deep.equal({ n: 3 });
    box.values = { n: '5' };
    await field.updateComplete;
    expect([box.values, part(field, 'input').textContent.trim()]).to.deep.equal([{ n: 5 }, '5']);
    box.values = { n: null };
    expect([box.values, heard.types()]).to.deep.equal([{ n: null }, []]);
  });

  it('refuses what parseValue() does', async () => {
    const { box, field } = await mountField('value="3"');
    expect(await warningsFrom(() => (box.values = { n: 9 }))).to.have.lengthOf(1);
    expect(await warningsFrom(() => (field.value = 'many'))).to.have.lengthOf(1);
    expect(() => field.setValue(9)).to.throw(TypeError, 'setValue()');
    expect(field.value).to.equal(3);
  });

  it('gets a value that was assigned before its tag was defined', async () => {
    const { box, field } = await mountField('', 'late-rating');
    box.values = { n: 4 };
    customElements.define('late-rating', class extends StarRating {});
    expect(field.value).to.equal(4);
  });

  it('has each change by a person undone and redone, with its events', async () => {
    const { box, field } = await mountField();
    const history = new UndoManager();
    history.track(box);
    await click(part(field, 'input'));
    await press('Space');
    expect([field.value, history.undoAction.label]).to.deep.equal([2, 'Undo Rating']);
    const heard = record(box);
    history.undo();
    expect(heard.detail('change')).to.include({ value: 1, user: false });
    expect(heard.take()).to.deep.equal(['field input', 'field change']);
    history.undo();
    expect([field.value, history.canUndo]).to.deep.equal([null, false]);
    history.redo();
    expect(field.value).to.equal(1);
  });

  it('fires for setValue(), which is no undo step, unless nothing changes', async () => {
    const { box, field } = await mountField();
    const history = new UndoManager();
    history.track(box);
    const heard = record(box);
    field.setValue(2);
    field.setValue(2);
    expect([heard.types(), history.canUndo]).to.deep.equal([['input', 'change'], false]);
  });

  it('shows its message in a form layout from a check until it is valid', async () => {
    const { box, field } = await mountField('required hint="One to five."');
    expect(await messageOf(field)).to.equal('');
    expect(box.reportValidity()).to.equal(false);
    const message = await messageOf(field);
    expect(message).to.equal(field.validationMessage).and.not.be.empty;
    const input = part(field, 'input');
    expect(deepFocus() === input).to.equal(true);
    expect(input.getAttribute('aria-label')).to.equal('Rating');
    expect(input.getAttribute('aria-description')).to.equal(`${message} One to five.`);
    await press('Space');
    expect([await messageOf(field), box.checkValidity()]).to.deep.equal(['', true]);
  });

  it('shows the page’s own message once a person has changed it and moved on', async () => {
    const { field } = await mountField();
    field.addEventListener('change', () => field.setCustomValidity('Too few.'));
    await click(part(field, 'input'));
    expect(await messageOf(field)).to.equal('');
    await press('Tab');
    expect(await messageOf(field)).to.equal('Too few.');
  });

  it('lines up with the built-in fields', async () => {
    const { field, other } = await mountField();
    const [own, builtIn] = [field, other].map((it) => part(it, 'field').getBoundingClientRect());
    expect([own.left, own.right]).to.deep.equal([builtIn.left, builtIn.right]);
  });

  it('is submitted, reset and restored with its form', async () => {
    const { form, field } = await mountField();
    expect(entries(form)).to.deep.equal(['n=']);
    field.defaultValue = '2';
    field.value = 4;
    expect(entries(form)).to.deep.equal(['n=4']);
    form.reset();
    expect([field.value, entries(form)]).to.deep.equal([2, ['n=2']]);
    field.formStateRestoreCallback('5');
    expect(field.value).to.equal(5);
  });

  it('takes no change by a person while it is disabled', async () => {
    const { field } = await mountField('value="3" disabled');
    field.commitValue(4);
    expect([field.value, part(field, 'input').disabled]).to.deep.equal([3, true]);
  });

  it('holds an array, and keeps the events of its inner input inside', async () => {
    const { box, form, field } = await mountField('', 'word-list');
    const history = new UndoManager();
    history.track(box);
    const heard = record(box);
    await click(part(field, 'input'));
    await type('a b');
    await press('Tab');
    expect(heard.take()).to.deep.equal(['field input', 'field change']);
    expect([box.values, entries(form)]).to.deep.equal([{ n: ['a', 'b'] }, ['n=["a","b"]']]);
    history.undo();
    expect([field.value, history.canUndo]).to.deep.equal([null, false]);
  });
});
