import { expect } from '@open-wc/testing';
import { UndoManager } from 'swing-elements';
import { blocksIn } from '../../docs/markdown.js';
import { deepShown } from '../../support/deep.js';
import { mount, nextTask, part } from '../../support/dom.js';
import { click, press, resetInput, type } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import { waitUntil } from '../../support/wait.js';
import { cell, drawn } from '../table/support.js';

afterEach(resetInput);

const manual = await (await fetch(new URL('../../../docs/values.md', import.meta.url))).text();
const recipe = blocksIn(manual, 'html').find(({ code }) => code.includes('setValueAt')).code;

async function typeAtEnd(field, text) {
  await click(field);
  await press('End');
  await type(text);
}

describe('the manual’s row in a form', () => {
  /** Runs the recipe, after `adapt` has changed its script. */
  async function runRecipe(adapt = (script) => script) {
    const [markup, script] = recipe.split(/<\/?script>/);
    const { tasks, details, undo } = await mount(markup);
    const run = new Function('SwingElements', `${adapt(script)}; return changes;`);
    const history = run({ UndoManager });
    await drawn(tasks);
    const titles = () => tasks.items.map(({ title }) => title);
    return { tasks, details, undo, history, titles, title: details.firstElementChild };
  }

  const withTwin = (script) =>
    script.replace("'Mend the gate', hours: 2", "'Paint the hall!?', hours: 12");
  const formOnly = (script) => script.replace('changes.track(tasks);', '');

  it('undoes and redoes a run of typing while its row is shown', async () => {
    const { undo, history, titles, title } = await runRecipe();
    await typeAtEnd(title, '!?');
    await click(undo);
    expect([titles()[0], title.value, history.canUndo]).to.eql([
      'Paint the hall',
      'Paint the hall',
      false,
    ]);
    history.redo();
    expect([titles()[0], title.value]).to.eql(['Paint the hall!?', 'Paint the hall!?']);
  });

  for (const [rows, adapt, second] of [
    ['that differs', (script) => script, 'Mend the gate'],
    ['with the same values', withTwin, 'Paint the hall!?'],
  ]) {
    it(`undoes and redoes in the edited row, while another ${rows} is shown`, async () => {
      const { tasks, undo, history, titles, title } = await runRecipe(adapt);
      await typeAtEnd(title, '!?');
      await click(cell(tasks, 1, 0));
      await click(undo);
      expect([titles(), title.value, history.canUndo]).to.eql([
        ['Paint the hall', second],
        second,
        false,
      ]);
      history.redo();
      expect([titles(), title.value]).to.eql([['Paint the hall!?', second], second]);
    });

    it(`leaves alone another row ${rows}, if only the form is tracked`, async () => {
      const { tasks, history, titles, title } = await runRecipe((it) => formOnly(adapt(it)));
      await typeAtEnd(title, '!?');
      await click(cell(tasks, 1, 0));
      const [warning] = await warningsFrom(() => history.undo());
      expect(warning).to.include('"title" now shows another record');
      expect([titles(), title.value]).to.eql([['Paint the hall!?', second], second]);
      expect([history.canUndo, history.canRedo]).to.eql([false, false]);
    });
  }

  it('does not redo in another row that holds the undone value', async () => {
    const { tasks, history, titles, title } = await runRecipe((script) =>
      formOnly(script).replace("'Mend the gate', hours: 2", "'Paint the hall', hours: 3"),
    );
    await typeAtEnd(title, '!');
    history.undo();
    await click(cell(tasks, 1, 0));
    expect(await warningsFrom(() => history.redo())).to.have.lengthOf(1);
    expect(titles()).to.eql(['Paint the hall', 'Paint the hall']);
  });

  it('undoes once the edited row is shown again', async () => {
    const { tasks, history, titles, title } = await runRecipe(formOnly);
    await typeAtEnd(title, '!');
    for (const row of [1, 0]) await click(cell(tasks, row, 0));
    history.undo();
    expect(titles()).to.eql(['Paint the hall', 'Mend the gate']);
  });

  for (const hours of [55, 2.5]) {
    it(`gives a cell back ${hours}, which its control could not show`, async () => {
      const { tasks, details, history } = await runRecipe((it) => it.replace('12', hours));
      details.lastElementChild.focus();
      await press('Home');
      history.undo();
      expect(tasks.items[0].hours).to.equal(hours);
      history.redo();
      expect(tasks.items[0].hours).to.equal(0);
    });
  }

  it('keeps with its row a number that the click on another row commits', async () => {
    const { tasks, details, history } = await runRecipe();
    const hours = () => tasks.items.map((task) => task.hours);
    await click(part(details.lastElementChild, 'input'));
    await press('Control+a');
    await type('7');
    await click(cell(tasks, 1, 0));
    expect(hours()).to.eql([7, 2]);
    history.undo();
    expect([hours(), history.canUndo]).to.eql([[12, 2], false]);
  });
});

describe('a tracked step', () => {
  async function trackedForm() {
    const found =
      await mount(`<x-layout id="box"><x-text-field id="field" name="title" label="Title">
      </x-text-field><input id="other" name="size"></x-layout>`);
    const history = new UndoManager();
    history.track(found.box);
    found.box.values = { id: 1, title: 'a', size: '1' };
    return { ...found, history };
  }

  for (const [when, schedule] of [
    ['at once', (echo) => echo()],
    ['in a microtask', queueMicrotask],
  ]) {
    it(`outlasts a copy that the page corrects and assigns ${when}`, async () => {
      const { box, field, history } = await trackedForm();
      box.addEventListener('change', () => {
        const title = field.value.replace('b', 'B');
        schedule(() => (box.values = { id: 1, title, size: `${title.length}` }));
      });
      await typeAtEnd(field, 'bc');
      history.undo();
      await nextTask();
      expect([box.values, history.canUndo]).to.eql([{ title: 'a', size: '1' }, false]);
      history.redo();
      expect(field.value).to.equal('aBc');
    });
  }

  it('outlasts a correction as the focus leaves', async () => {
    const { box, field, history } = await trackedForm();
    box.addEventListener('focusout', () => (box.values = { title: field.value.trim() }));
    await typeAtEnd(field, 'b ');
    await press('Tab');
    history.undo();
    expect(field.value).to.equal('a');
  });

  it('outlasts copies of a state that the page writes to', async () => {
    const { box, field, history } = await trackedForm();
    const state = box.values;
    box.values = state;
    box.addEventListener('change', () => (box.values = { ...Object.assign(state, box.values) }));
    await typeAtEnd(field, 'bc');
    history.undo();
    expect(field.value).to.equal('a');
  });

  it('outlasts a saved copy with the same id and a new version', async () => {
    const { box, field, history } = await trackedForm();
    await typeAtEnd(field, 'b');
    for (const version of [1, 2]) box.values = { ...box.values, id: 1, version };
    history.undo();
    expect(field.value).to.equal('a');
  });

  it('outlasts a late echo, and an assignment to another name', async () => {
    const { box, field, other, history } = await trackedForm();
    await typeAtEnd(field, 'b');
    await click(other);
    box.values = { id: 1, ...box.values };
    box.values = { size: '9' };
    field.value = 'ab';
    history.undo();
    expect(box.values).to.eql({ title: 'a', size: '9' });
  });

  for (const [what, replace, cause] of [
    [
      'a record with another id',
      ({ box }) => (box.values = { id: 2, ...box.values }),
      'another record',
    ],
    [
      'a record that differs elsewhere',
      ({ box }) => (box.values = { title: 'ab', size: '2' }),
      'another record',
    ],
    ['the control’s own value', ({ field }) => (field.value = 'new'), 'has been replaced'],
  ]) {
    it(`is dropped after the page has assigned ${what}`, async () => {
      const form = await trackedForm();
      const { box, field, other, history } = form;
      await typeAtEnd(field, 'b');
      // Before the blur, which still ends the edit with a `change`.
      other.addEventListener('pointerdown', () => replace(form));
      await click(other);
      const { values } = box;
      const [warning] = await warningsFrom(() => history.undo());
      expect(warning).to.include(cause);
      expect([box.values, history.canUndo]).to.eql([values, false]);
    });
  }

  it('applies again once the page’s own step has brought its values back', async () => {
    const { box, field, other, history } = await trackedForm();
    await typeAtEnd(field, 'b');
    await click(other);
    const [before, preset] = [box.values, { title: 'preset', size: '5' }];
    box.values = preset;
    history.add({ undo: () => (box.values = before), redo: () => (box.values = preset) });
    await typeAtEnd(field, '!');
    const replay = (direction) => [1, 2, 3].map(() => (history[direction](), field.value));
    expect(replay('undo')).to.eql(['preset', 'ab', 'a']);
    expect(replay('redo')).to.eql(['ab', 'preset', 'preset!']);
  });
});

describe('a pending edit', () => {
  const TABLE = `<x-table id="subject" label="Sizes" items='[{ "size": 5 }]'
    columns='[{ "key": "size", "editable": true }]'></x-table>`;

  for (const markup of [
    TABLE,
    TABLE.replace('5', '"5"').replace('true', 'true, "type": "text"'),
    '<x-spinner id="subject" name="size" label="Size" value="5"></x-spinner>',
    '<x-slider id="subject" name="size" label="Size" value="5" editable></x-slider>',
  ]) {
    it(`is committed before undo() and redo() in ${markup}`, async () => {
      const { subject, root } = await mount(markup);
      await drawn(subject);
      const history = new UndoManager();
      history.track(root);
      const isTable = subject.localName === 'x-table';
      const read = () => +(isTable ? subject.items[0].size : subject.value);
      const typeOver = async (text) => {
        (isTable ? subject : part(subject, 'input')).focus();
        if (!isTable) await press('Control+a');
        await type(text);
      };
      await typeOver('7');
      history.undo();
      expect([read(), history.canUndo, history.canRedo]).to.eql([5, false, true]);
      history.redo();
      expect(read()).to.equal(7);
      history.undo();
      await drawn(subject);
      await typeOver('9');
      history.redo();
      expect([read(), history.canUndo, history.canRedo]).to.eql([9, true, false]);
    });
  }

  it('is committed before undo() in a colour cell’s chooser', async () => {
    const { subject, root } = await mount(`<x-table id="subject" label="Inks"
      items='[{ "ink": "#123456" }]'
      columns='[{ "key": "ink", "type": "color", "editable": true }]'></x-table>`);
    await drawn(subject);
    const history = new UndoManager();
    history.track(root);
    subject.focus();
    await press('F2');
    const findField = () => deepShown(subject, 'input[part~=field]')[0];
    await waitUntil(findField);
    await click(findField());
    await press('Control+a');
    await type('#00ff00');
    history.undo();
    expect(subject.items[0].ink).to.equal('#123456');
    history.redo();
    expect(subject.items[0].ink).to.equal('#00ff00');
  });
});

describe('a key in a tracked form', () => {
  it('reads no control but its own', async () => {
    const { root, field, slider, other } = await mount(`<input id="field" name="field">
      <x-slider id="slider" name="slider"></x-slider><input id="other" name="other">`);
    const history = new UndoManager();
    history.track(root);
    let reads = 0;
    Object.defineProperty(other, 'value', { get: () => `${reads++}` });
    field.focus();
    field.value = 'a';
    await type('bC');
    await press('Tab');
    slider.value = 10;
    await press('ArrowRight');
    expect(reads).to.equal(0);
    history.undo();
    history.undo();
    expect([field.value, slider.value]).to.eql(['a', 10]);
  });
});
