import { expect } from '@open-wc/testing';
import { UndoManager } from 'swing-elements';
import { click, resetInput, type } from '../../support/input.js';
import {
  cell,
  drawn,
  editable,
  editorOf,
  keys,
  messageOf,
  names,
  sheet,
  typedText,
  useClipboard,
} from './support.js';

afterEach(resetInput);

describe('a cell with choices', () => {
  const choose = (items, name) =>
    sheet({ items: [{ name }], columns: [{ key: 'name', editable: true, items }] });

  for (const name of [null, 'Legacy']) {
    it(`keeps ${name} when Tab or Enter only passes through its editor`, async () => {
      const { table } = await choose(['Open', 'Closed'], name);
      await keys('F2', 'Tab', 'F2', 'Enter');
      expect([table.items[0].name, editorOf(table)]).to.eql([name, undefined]);
    });
  }

  for (const [items, typed, stored] of [
    [['Old', 'A+', 'A', 'A-'], 'A', 'A'],
    [[5, 11, 12, 1], '11', 11],
    [[5, 10, 1], '1', 1],
    [['Old', 'New York', 'New'], 'new', 'New'],
    [['Old', 'Austria', 'Australia'], 'Austri', 'Austria'],
  ]) {
    it(`gets ${stored} for ${typed} among ${items}`, async () => {
      const { table } = await choose(items, items[0]);
      await type(typed);
      await keys('Enter');
      expect([table.items[0].name, editorOf(table)]).to.eql([stored, undefined]);
    });
  }

  for (const typed of ['Austin', 'Austr']) {
    it(`refuses ${typed}, which names no one choice`, async () => {
      const { table } = await choose(['Old', 'Austria', 'Australia'], 'Old');
      await type(typed);
      await keys('Enter');
      expect([table.items[0].name, typedText(), messageOf(table)]).to.eql([
        'Old',
        typed,
        'Not one of the choices',
      ]);
    });
  }
});

describe('lines that are pasted into an editor', () => {
  it('stay lines in a text, and are refused as a number', async () => {
    const { table } = await sheet({ columns: editable('name', 'people'), selectionMode: 'single' });
    await keys('F2');
    useClipboard('paste', '12 High St\nLondon\n');
    await keys('Tab');
    useClipboard('paste', '12\n345');
    await table.updateComplete;
    expect([table.items[0].name, typedText(), messageOf(table)]).to.eql([
      '12 High St\nLondon',
      '270000',
      'Not a number',
    ]);
  });
});

describe('the row that takes the place of a removed one', () => {
  it('is not emptied, pasted into or typed over until someone chooses it', async () => {
    const { table } = await sheet();
    await click(cell(table, 1, 0));
    await drawn(Object.assign(table, { items: table.items.toSpliced(1, 1) }));
    useClipboard('paste', 'x');
    await keys('Delete');
    expect(messageOf(table)).to.include('is gone');
    await keys('y', 'z', 'Enter');
    expect(names(table.items)).to.equal('Ghent Lyon Bergen');
    await keys('y', 'Enter');
    expect(names(table.items)).to.equal('Ghent y Bergen');
  });

  it('gets the next entry when Enter has led to the removal', async () => {
    const { table } = await sheet();
    table.addEventListener('change', () => (table.items = table.items.slice(1)), { once: true });
    await keys('a', 'Enter', 'b', 'Enter');
    expect(names(table.items)).to.equal('b Lyon Bergen');
  });

  it('can be typed over at once if the page selects it', async () => {
    const { table } = await sheet({ selectionMode: 'single', selectedIndex: 1 });
    Object.assign(table, { items: table.items.toSpliced(1, 1), selectedIndex: 1 });
    await keys('y', 'Enter');
    expect(names(table.items)).to.equal('Ghent y Bergen');
  });
});

describe("undoing a table's edit", () => {
  async function edited(properties) {
    const { table, root } = await sheet(properties);
    const history = new UndoManager();
    history.track(root);
    await keys('a', 'Enter');
    return { table, history };
  }

  it('leaves alone a value that the page has written since, and says so', async () => {
    const { table, history } = await edited();
    table.setValueAt('From the server', 0, 'name');
    history.undo();
    await table.updateComplete;
    expect(table.items[0].name).to.equal('From the server');
    expect(messageOf(table)).to.include('left as they are');
  });

  it('works when write() has corrected the value', async () => {
    const write = ([{ item, key, value }]) => (item[key] = value.toUpperCase());
    const { table, history } = await edited({ write, items: [{ name: 'OLD' }] });
    history.undo();
    expect(table.items[0].name).to.equal('OLD');
    history.redo();
    expect(table.items[0].name).to.equal('A');
  });
});
