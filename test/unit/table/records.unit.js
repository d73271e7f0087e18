import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { modelOf, shownItems } from './support.js';

const numbered = (length) => Array.from({ length }, (_, id) => ({ id, rank: id }));
const at = (viewRow, viewColumn = 0) => ({ viewRow, viewColumn });
const selectedIds = ({ cursor }) => cursor.selection.items.map(({ id }) => id);

/** A table of cells sorted by rank, with a person's range from one view row to another. */
async function sheet(length, top, bottom) {
  const table = modelOf({ items: numbered(length), mode: 'cells', itemKey: 'id' });
  table.model.sort = [{ key: 'rank' }];
  await shownItems(table.model);
  table.model.cursor.moveTo(at(top));
  table.model.cursor.selectCells(at(top), at(bottom, 1));
  return table;
}

async function rerank({ model, items }, index, rank) {
  items[index].rank = rank;
  model.valuesChanged(['rank']);
  await shownItems(model);
}

describe("a table's range", () => {
  it('shrinks to the active cell when a new order would stretch it', async () => {
    const table = await sheet(1000, 0, 1);
    await rerank(table, 1, 5000);
    expect(table.model.cursor.rectangle).to.eql({ top: 0, bottom: 0, start: 0, end: 0 });
    expect([selectedIds(table.model), table.shrinks.length]).to.eql([[0], 1]);
  });

  it('keeps its records when they only change places with each other', async () => {
    const table = await sheet(9, 2, 4);
    await rerank(table, 2, 3.5);
    expect(table.model.cursor.rectangle).to.eql({ top: 2, bottom: 4, start: 0, end: 1 });
    expect([selectedIds(table.model), table.shrinks]).to.eql([[2, 3, 4], []]);
  });

  it('stays all the rows through an edit, a filter and a removal', async () => {
    const table = await sheet(9, 0, 8);
    const { model, items, assign } = table;
    await rerank(table, 0, 4.5);
    expect(selectedIds(model)).to.have.length(9);
    model.filter = ({ id }) => id % 2;
    await shownItems(model);
    expect(model.cursor.rectangle).to.include({ top: 0, bottom: 3 });
    model.filter = '';
    assign({ items: items.slice(0, -1) });
    expect([selectedIds(model.update()).length, table.shrinks]).to.eql([8, []]);
  });

  it('does not take in a row that arrives, or that a filter had hidden', async () => {
    const { model, items, assign, shrinks } = await sheet(9, 2, 3);
    assign({ items: [...items, { id: 9, rank: 2.5 }] });
    expect(selectedIds(model.update())).to.eql([2]);
    model.filter = ({ id }) => id !== 4;
    model.update().cursor.selectAll();
    model.filter = '';
    expect([selectedIds(model.update()), shrinks.length]).to.eql([[2], 2]);
  });

  it('does not take in a column that is moved into it', () => {
    const { model, shrinks } = modelOf({ mode: 'cells' });
    model.cursor.selectCells(at(0), at(1, 1));
    model.arrangeColumns((layout) => layout.move(1, 0));
    expect(model.cursor.rectangle).to.eql({ top: 0, bottom: 1, start: 0, end: 1 });
    model.arrangeColumns((layout) => layout.move(3, 1));
    const { top, bottom, start, end } = model.cursor.rectangle;
    expect([bottom - top, end - start, shrinks.length]).to.eql([0, 0, 1]);
  });

  it('takes from scattered selectedItems only those that show together', () => {
    const { model, items } = modelOf({ items: numbered(9), mode: 'cells' });
    model.selectItems([items[1], items[2], items[8]]);
    expect(selectedIds(model)).to.eql([1, 2]);
  });

  it('lies between the corners that the page gave, in the order that the page gave', async () => {
    const { model, shrinks } = modelOf({ mode: 'cells' });
    model.sort = [{ key: 'name' }];
    model.selectRange({ from: { index: 3, key: 'name' }, to: { index: 2, key: 'name' } });
    await shownItems(model);
    expect([model.cursor.selection.items.length, shrinks]).to.eql([4, []]);
  });
});

describe('records with the same key', () => {
  for (const filler of [0, 20_000]) {
    const tableOf = () => {
      const others = numbered(filler).map(({ id }) => ({ id: id + 100 }));
      const items = [...others, { id: 1 }, { id: 5 }, { id: 1 }];
      const table = modelOf({ items, itemKey: 'id' });
      table.model.cursor.moveTo(at(filler + 2));
      table.model.beginEdit();
      return table;
    };

    it(`are told apart as objects, with a warning, after ${filler} others`, () => {
      const { model, items, assign, context } = tableOf();
      assign({ items: [{ id: 9 }, ...items] });
      expect(model.update().cursor.row.item).to.equal(items.at(-1));
      expect([...context.warnings.values()].join()).to.include('id is 1');
    });

    it(`do not stand in for each other, after ${filler} others`, () => {
      const { model, items, assign } = tableOf();
      const { recordSerial } = model.cursor;
      assign({ items: items.slice(0, -1) });
      expect(model.update().cursor.recordSerial).not.to.equal(recordSerial);
    });
  }
});

describe('odd items', () => {
  it('give their columns past holes, with one warning', () => {
    const items = new Array(3);
    items[2] = { name: 'a', size: 1 };
    const { model, context } = modelOf({ items });
    expect(model.layout.tracks.map(({ column, width }) => [column.id, width > 0])).to.eql([
      ['name', true],
      ['size', true],
    ]);
    model.rows.rowAt(1);
    expect(context.warnings.size).to.equal(1);
  });

  it('say so when they have more members than there can be columns', () => {
    const { model, context } = modelOf({ items: [new Array(1001).fill(1)] });
    expect(model.layout.tracks).to.have.length(1000);
    expect([...context.warnings.values()]).to.eql([
      "shows only the first 1,000 of its items' 1,001 members.",
    ]);
  });
});
