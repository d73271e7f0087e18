import { describe, it } from 'node:test';
import { predicateFor } from '../../../src/widgets/table/data/row-filter.ts';
import { orderRows } from '../../../src/widgets/table/data/row-order.ts';
import { expect } from '../expect.js';
import { listOf, pasted, sheetOf } from './sheets.js';

const sizes = [
  { value: 1, label: 'Small' },
  { value: 2, label: 'Large' },
  { value: 3, label: 'Medium' },
];
const harbour = (port) => (port ? 'Harbour' : 'Inland');

describe('a filter', () => {
  it('finds a number or a date by its text or by its plain value', async () => {
    for (const [value, other, language, ...filters] of [
      [48213, 5, 'en', '48213', '48,213', '821'],
      [-48213.5, 5, 'de', '48213,5', '-48213.5', '48.213,5'],
      [-48213, 5, 'sv', '-48 213'],
      ['2025-03-14', '2024-01-01', 'en', '2025-03-14', '2025-03', '3/14'],
      [new Date(2025, 2, 14, 9, 30), new Date(9), 'ar', '2025-03-14', '14/3', '2025-03-14 09:30'],
    ]) {
      const list = listOf([value, other], {}, { language });
      for (const filter of filters) expect(await list.found(filter), filter).to.eql([value]);
    }
    expect(await listOf([1250.5, 3], { format: () => '$' }).found('1250.5')).to.eql([1250.5]);
  });

  it('finds any other hidden value only as a whole', async () => {
    const boxes = listOf([true, false]);
    expect([await boxes.found('e'), await boxes.found('true')]).to.eql([[], [true]]);
    const lands = listOf(['deu', 'che'], { items: [{ value: 'deu', label: 'Germany' }] });
    expect([await lands.found('germ'), await lands.found('DEU'), await lands.found('eu')]).to.eql([
      ['deu'],
      ['deu'],
      [],
    ]);
  });

  it('pauses after a bounded number of cells, however wide the rows are', () => {
    let reads = 0;
    const item = new Proxy(Array(1000).fill(0), { get: () => ++reads });
    const { model, context, items } = sheetOf(Array(300).fill(item), Array(1000).fill({}));
    const passes = predicateFor('x', model.layout.columns, context);
    reads = 0;
    orderRows(items, items.length, passes, [], 'en').next();
    expect(reads).to.equal(1000);
  });
});

describe('a sort', () => {
  it('goes by labels, and by the names that a format gives', async () => {
    expect(await listOf([1, 2, 3], { items: sizes }).sorted()).to.eql([2, 3, 1]);
    expect(await listOf([1, 2, 3], { format: (id) => sizes[id - 1].label }).sorted()).to.eql([
      2, 3, 1,
    ]);
    expect(await listOf([false, true], { format: harbour }).sorted()).to.eql([true, false]);
    expect(await listOf(sizes, { format: ({ label }) => label }).sorted()).to.eql([
      sizes[1],
      sizes[2],
      sizes[0],
    ]);
  });

  it('goes by the value where a format writes a quantity', async () => {
    const format = (price) => (+price ? `$${(+price).toLocaleString('en')}` : 'Free');
    expect(await listOf([0, 1000, 20, -3], { format }).sorted()).to.eql([-3, 0, 20, 1000]);
    expect(await listOf(['1000', '20'], { format }).sorted()).to.eql(['20', '1000']);
    const times = ['2024-12-01T10:00', '2025-01-01T10:00'];
    expect(
      await listOf(times, { format: (iso) => new Date(iso).toLocaleString('en') }).sorted(),
    ).to.eql(times);
  });
});

describe('pasted text', () => {
  it('may be what a format shows for a boolean or a choice', () => {
    expect(pasted('harbour', [false], { format: harbour })).to.equal(true);
    expect(pasted('Size 2', [1], { items: sizes, format: (id) => `Size ${id}` })).to.equal(2);
  });

  it('is a label before it is a value, unless a table copied it', () => {
    const items = [0, 1, 2].map((value) => ({ value, label: `${value + 1}` }));
    expect(pasted('1', [1], { items })).to.equal(0);
    expect(pasted(listOf([1], { items }).copy(), [2], { items })).to.equal(1);
  });

  it('is refused if it names several choices', () => {
    const items = ['Résumé', 'Resume', 'Other'];
    expect(pasted('Resume', ['Other'], { items })).to.equal('Resume');
    expect(pasted('resume', ['Other'], { items })).to.equal('Several choices have this name');
  });
});

describe('a getter that throws', () => {
  function broken() {
    const list = listOf([0, 2, 1]);
    Object.defineProperty(list.items[0], 0, {
      get() {
        throw new Error('gone');
      },
    });
    list.assign({});
    return list;
  }

  it('leaves the rest to be shown, sorted and filtered, with a warning', () => {
    const { model, texts, items, context } = broken();
    const shown = () => model.update().rows.shownItems.map((item) => items.indexOf(item));
    expect(texts()).to.eql(['Cannot be read', '2', '1']);
    model.sort = [{ key: 0 }];
    expect(shown()).to.eql([2, 1, 0]);
    model.filter = '2';
    expect(shown()).to.eql([1]);
    expect([...context.warnings.values()]).to.eql(['cannot read "0" of an item: Error: gone']);
  });

  it('is never exported, copied or overwritten', () => {
    const list = broken();
    expect(list.csv).to.throw('index 0');
    expect(list.copy()).to.eql({ problem: 'Nothing was copied. Row 1, 0 cannot be read.' });
    for (const text of ['5', '\n']) expect(list.paste(text)).to.include('Cannot be read');
  });
});
