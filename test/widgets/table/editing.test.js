import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { UndoManager } from 'swing-elements';
import { violations } from '../../support/axe.js';
import { deepFocus, deepSettle } from '../../support/deep.js';
import { focusedId, mount, part } from '../../support/dom.js';
import { skipIn } from '../../support/engine.js';
import { cancel } from '../../support/events.js';
import { click, resetInput, type } from '../../support/input.js';
import { waitUntil } from '../../support/wait.js';
import {
  cell,
  doubleClick,
  drawn,
  editable,
  editorOf,
  focusedAt,
  keys,
  messageOf,
  names,
  numbered,
  pointIn,
  scroll,
  show,
  texts,
  towns,
  typedText,
} from './support.js';

afterEach(resetInput);

async function sheet(properties, attributes) {
  const columns = editable('name', 'people', 'port', 'since');
  const shown = await show({ columns, ...properties }, attributes);
  shown.table.focus();
  return shown;
}

const edits = (log) => log.events.filter(({ detail }) => detail?.kind === 'cells');

describe('editing a cell', () => {
  it('begins with typing, which replaces the text, and Enter writes it with one change', async () => {
    const { table, log } = await sheet();
    await type('Gent');
    expect([editorOf(table).localName, typedText(), table.items[0].name]).to.eql([
      'x-text-field',
      'Gent',
      'Ghent',
    ]);
    expect(await violations(table)).to.eql([]);
    await keys('Enter');
    expect(log.types()).to.eql(['change']);
    expect(log.detail('change')).to.deep.include({
      kind: 'cells',
      user: true,
      changes: [{ item: table.items[0], index: 0, key: 'name', value: 'Gent', oldValue: 'Ghent' }],
    });
    expect([texts(table)[0], editorOf(table), focusedAt(table)]).to.eql([
      'Gent',
      undefined,
      [0, 0],
    ]);
  });

  it('begins with F2, Enter or a double click, and writes nothing if nothing changed', async () => {
    const { table, log } = await sheet();
    for (const begin of [
      () => keys('F2'),
      () => keys('Enter'),
      () => doubleClick(cell(table, 0, 0)),
    ]) {
      await begin();
      expect(typedText()).to.equal('Ghent');
      await keys('Enter');
    }
    expect([edits(log), log.types().includes('action')]).to.eql([[], false]);
  });

  it('ends with Escape, which leaves a dialog open, and Enter presses no button', async () => {
    const { dialog, table } = await mount(`<x-dialog id="dialog" heading="Towns">
      <x-table id="table"></x-table><x-button slot="buttons" value="ok" default>OK</x-button></x-dialog>`);
    Object.assign(table, { items: towns(), columns: editable('name') });
    dialog.showModal();
    await drawn(table);
    table.focus();
    await keys('x', 'Escape', 'ArrowDown', 'y', 'Enter');
    expect([names(table.items), dialog.open]).to.eql(['Ghent y Lyon Bergen', true]);
    await keys('Escape');
    await waitUntil(() => !dialog.open);
  });

  it('goes on with Tab through every kind of editor, and into the next row', async () => {
    const { table } = await sheet();
    await keys('A', 'Tab');
    expect(editorOf(table).localName).to.equal('x-spinner');
    await keys('ArrowUp', 'Tab');
    expect(editorOf(table).localName).to.equal('x-checkbox');
    await keys('Space', 'Tab');
    await type('2/3/2001');
    await keys('Tab');
    expect(table.items[0]).to.eql({ name: 'A', people: 270001, port: false, since: '2001-02-03' });
    expect([focusedAt(table), typedText()]).to.eql([[1, 0], 'Évora']);
    await keys('Shift+Tab');
    expect(focusedAt(table)).to.eql([0, 3]);
  });

  it('goes on down a sheet with Enter, and with an arrow after typing', async () => {
    const { table } = await sheet({ selectionMode: 'cells' });
    await keys('ArrowRight', '1', 'Enter', '2', 'ArrowDown');
    expect([texts(table, 1), focusedAt(table)]).to.eql([
      ['1', '2', '520,000', '290,000'],
      [2, 1],
    ]);
  });

  it('is there for a Save button, even one that does not take the focus', async () => {
    const { table, after } = await sheet();
    const saved = [];
    after.addEventListener('click', () => saved.push(table.items[0].name));
    await keys('A');
    await click(after);
    after.addEventListener('mousedown', cancel);
    table.focus();
    await keys('B');
    await click(after);
    expect(saved).to.eql(['A', 'B']);
  });

  it('is written by a click on another cell, and not by one in the editor', async () => {
    const { table } = await sheet();
    await keys('A');
    await click(pointIn(cell(table, 0, 0)));
    expect(typedText()).to.equal('A');
    await click(cell(table, 2, 1));
    expect([table.items[0].name, focusedAt(table)]).to.eql(['A', [2, 1]]);
  });

  it("reads numbers and dates in the page's language, keeps a Date, and empties to null", async () => {
    const items = [{ size: 1.5, day: new Date(2020, 0, 1), more: 3 }];
    const { table } = await sheet({ items, columns: editable('size', 'day', 'more') }, 'lang="de"');
    await keys('F2');
    expect(typedText()).to.equal('1,5');
    await type('0,25');
    await keys('Tab');
    await type('2.3.2001');
    await keys('Tab', 'Backspace', 'Enter');
    expect(table.items).to.eql([{ size: 0.25, day: new Date(2001, 2, 2), more: null }]);
  });

  it('keeps the line breaks of a text', async () => {
    const { table } = await sheet({ items: [{ name: 'a\nb' }], columns: editable('name') });
    await keys('F2', 'End', 'c', 'Enter');
    expect(table.items[0].name).to.equal('a\nbc');
  });

  it('keeps text that is refused, and says why, until it is mended', async () => {
    const validate = (people, { name }) => people < 0 && `${name} needs people.`;
    const { table, log } = await sheet({ columns: [{ key: 'people', editable: true, validate }] });
    await keys('z', 'Enter');
    expect([messageOf(table), typedText(), deepFocus().ariaInvalid]).to.eql([
      'Not a number',
      'z',
      'true',
    ]);
    await keys('Backspace', '-', '1');
    expect(messageOf(table)).to.equal(undefined);
    await click(cell(table, 2, 0));
    expect([messageOf(table), typedText(), focusedAt(table)]).to.eql([
      'Ghent needs people.',
      '-1',
      [0, 0],
    ]);
    await click(document.getElementById('before'));
    expect([focusedId(), !!editorOf(table), edits(log)]).to.eql(['before', true, []]);
    table.focus();
    await keys('Home', 'Delete', 'Enter');
    expect([messageOf(table), table.items[0].people]).to.eql([undefined, 1]);
  });

  it('toggles a box with Space or a click on it', async () => {
    const { table, log } = await sheet();
    await click(pointIn(cell(table, 1, 2), 0.1));
    await keys('Space');
    await click(cell(table, 0, 2).firstChild);
    expect([table.items[0].port, table.items[1].port, edits(log).length]).to.eql([false, true, 2]);
  });

  it('picks among choices from a combo box, whose list is no way out', async () => {
    const items = [
      { value: 1, label: 'Low' },
      { value: 2, label: 'High' },
    ];
    const { table, log } = await sheet({
      items: [{ rank: 1 }],
      columns: [{ key: 'rank', editable: true, items }],
    });
    expect(texts(table)).to.eql(['Low']);
    await keys('Enter', 'Escape');
    expect(editorOf(table).localName).to.equal('x-combo-box');
    await keys('Escape', 'h', 'Enter');
    expect([table.items[0].rank, texts(table), editorOf(table)]).to.eql([2, ['High'], undefined]);
    await keys('Enter');
    await deepSettle(table);
    await click(part(editorOf(table), 'option'));
    expect([table.items[0].rank, log.types(), focusedAt(table)]).to.eql([
      1,
      ['change', 'change'],
      [0, 0],
    ]);
  });

  it('picks a colour from a chooser, whose popover is no way out', async () => {
    const { table, log, before } = await sheet({
      items: [{ ink: '#336699' }],
      columns: editable('ink'),
    });
    await keys('Enter');
    const chooser = () => part(editorOf(table), 'popup').firstElementChild;
    await waitUntil(() => chooser()?.matches(':focus-within'));
    await click(part(chooser(), 'field'));
    part(chooser(), 'field').select();
    await keys(...'red', 'Shift+Tab');
    expect(log.take()).to.eql([]);
    await click(before);
    expect([table.items[0].ink, log.types(), editorOf(table)]).to.eql([
      '#ff0000',
      ['change'],
      undefined,
    ]);
  });

  it('leaves its row in place until the keyboard leaves that row', async () => {
    const { table } = await sheet({ sort: [{ key: 'name' }] });
    await keys('Z', 'Tab', '7', 'Enter');
    expect(texts(table)).to.eql(['Z', 'Évora', 'Ghent', 'Lyon']);
    await keys('ArrowDown');
    await drawn(table);
    expect([texts(table), focusedAt(table)]).to.eql([
      ['Évora', 'Ghent', 'Lyon', 'Z'],
      [0, 1],
    ]);
    await keys('Home', 'Y', 'Enter', 'Tab');
    await drawn(table);
    expect(texts(table)).to.eql(['Ghent', 'Lyon', 'Y', 'Z']);
  });

  it('holds its row against a new sort or filter only while the editor is open', async () => {
    const { table } = await sheet();
    await keys('Z');
    Object.assign(table, { sort: [{ key: 'people' }], filter: 'r' });
    await drawn(table);
    expect([names(table.shownItems), typedText()]).to.eql(['Ghent Évora Bergen', 'Z']);
    await keys('Enter');
    table.filter = '';
    expect(names(table.shownItems)).to.equal('Évora Z Bergen Lyon');
  });

  it('follows its record through new items and out of view, and ends with it', async () => {
    const { table, log } = await sheet({
      items: numbered(500),
      itemKey: 'id',
      columns: editable('name'),
    });
    await keys('ArrowDown', 'a');
    table.items = numbered(500).reverse();
    await scroll(table, { top: 3000 });
    await keys('b', 'Enter');
    expect(log.detail('change').changes[0]).to.include({ index: 498, value: 'ab' });
    await keys('c');
    table.items = numbered(1);
    await drawn(table);
    expect([editorOf(table), focusedAt(table), edits(log).length]).to.eql([undefined, [0, 0], 1]);
  });

  it("goes through the page's write, for data that is immutable, and can be undone", async () => {
    const items = towns().map((town, id) => Object.freeze({ ...town, id }));
    const { table, root, log } = await sheet({ items, itemKey: 'id', sort: [{ key: 'name' }] });
    table.write = ([{ item, index, key, value }]) =>
      (table.items = table.items.with(index, Object.freeze({ ...item, [key]: value })));
    const history = new UndoManager();
    history.track(root);
    await keys('Z', 'Enter');
    expect(texts(table)).to.eql(['Z', 'Évora', 'Ghent', 'Lyon']);
    table.items = table.items.toReversed();
    history.undo();
    expect([names(table.items), log.detail('change').user]).to.eql([
      'Bergen Lyon Évora Ghent',
      false,
    ]);
    history.redo();
    expect(table.items[0].name).to.equal('Z');
  });

  it("begins with an input method's first key, whose Enter ends only the composition", async function () {
    skipIn(this, ['firefox', 'webkit'], 'only Chromium can be sent a composition');
    const send = (...command) => executeServerCommand('input', ['devTools', ...command]);
    const compose = (text) =>
      send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    const enter = { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 };
    const { table } = await sheet();
    await keys('ArrowDown');
    for (const text of ['k', 'か']) await compose(text);
    expect(texts(table)[1]).to.equal('か');
    await send('Input.dispatchKeyEvent', enter);
    await send('Input.insertText', { text: '蚊' });
    await waitUntil(() => typedText() === '蚊');
    await compose('に');
    await send('Input.dispatchKeyEvent', enter);
    await send('Input.insertText', { text: 'に' });
    expect([typedText(), table.items[1].name]).to.eql(['蚊に', 'Évora']);
    await keys('Enter');
    await compose('ら');
    expect([texts(table)[1], table.items[1].name]).to.eql(['ら', '蚊に']);
    await click(document.getElementById('after'));
    expect([table.items[1].name, focusedId()]).to.eql(['ら', 'after']);
  });
});
