import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { modelOf, names, shownItems, towns } from './support.js';

describe("a table's model", () => {
  it('reads new items when asked, but sorts by a new key only in update()', async () => {
    const { model, assign } = modelOf();
    assign({ items: towns().slice(1) });
    expect([model.rows.rowCount, model.current.rows.rowCount]).to.eql([4, 3]);
    model.sort = [{ key: 'people', descending: true }];
    expect(names(model.current.rows.shownItems)).to.equal('Évora Lyon Bergen');
    expect(names(await shownItems(model))).to.equal('Lyon Bergen Évora');
  });

  it('tells the view how to scroll for each kind of change', async () => {
    const { model, assign, scrolls } = modelOf();
    scrolls.length = 0;
    for (const change of [
      () => assign({ items: towns() }),
      () => (model.filter = 'n'),
      () => (model.sort = [{ key: 'people' }]),
      () => (model.filter = () => true),
    ]) {
      change();
      await shownItems(model);
    }
    expect(scrolls).to.eql(['keep-record', 'to-top', 'keep-offset', 'keep-record']);
  });

  it('holds an edited row in its place until the keyboard leaves it', async () => {
    const { model, items } = modelOf();
    model.sort = [{ key: 'people' }];
    await shownItems(model);
    model.holdActiveRow();
    items[1].people = 1e6;
    model.valuesChanged(['people']);
    expect(names(await shownItems(model))).to.equal('Évora Ghent Bergen Lyon');
    model.cursor.moveTo({ viewRow: 1, viewColumn: 0 });
    expect(names(await shownItems(model))).to.equal('Ghent Bergen Lyon Évora');
    expect(model.cursor.row).to.eql({ item: items[0], itemIndex: 0, viewRow: 0 });
  });

  it('keeps the selection with its records through copies that have the same keys', () => {
    const { model, items, assign } = modelOf({ mode: 'multiple', itemKey: 'name' });
    model.selectItems([items[0], items[2]]);
    const copies = towns().reverse();
    assign({ items: copies });
    const { selection } = model.current.cursor;
    expect([...selection.itemIndexes]).to.eql([1, 3]);
    expect(selection.items[0]).to.equal(copies[1]);
  });

  it('lets a selection wait for the first items, and no longer', () => {
    const { model, assign } = modelOf({ items: [] });
    const selectedAmong = (items) => {
      assign({ items });
      return names(model.current.cursor.selection.items);
    };
    model.selectIndex(2);
    expect([selectedAmong([]), selectedAmong(towns())]).to.eql(['', 'Lyon']);
    model.selectIndex(5);
    expect([selectedAmong(towns()), selectedAmong([...towns(), ...towns()])]).to.eql(['', '']);
  });
});
