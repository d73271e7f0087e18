import { expect } from '@open-wc/testing';
import { mount } from '../../support/dom.js';
import { resetInput } from '../../support/input.js';
import { waitUntil } from '../../support/wait.js';
import {
  drawn,
  editable,
  editorOf,
  inView,
  keys,
  messageOf,
  names,
  numbered,
  scroll,
  show,
  texts,
  typedText,
  useClipboard,
} from './support.js';

afterEach(resetInput);

/** Gives a table a `write` that leaves the old items as they are. */
function writeCopies(table) {
  table.write = (changes) => {
    const items = [...table.items];
    for (const { index, key, value } of changes) items[index] = { ...items[index], [key]: value };
    table.items = items;
  };
}

/** Assigns items whose order takes more than one slice of time, on any machine. */
async function assignSlowly(table, items) {
  let time = performance.now();
  performance.now = () => (time += 1000);
  table.items = items;
  table.focus({ preventScroll: true });
  delete performance.now;
  expect(table.ariaBusy).to.equal('true');
  await drawn(table);
}

describe("a table's lone cell", () => {
  for (const name of ['a\nb\tc', '"a"']) {
    it(`is pasted as it was copied, with ${JSON.stringify(name)}`, async () => {
      const items = [{ name }, { name: 'x' }, { name: 'y' }];
      const { table } = await show({ items, columns: editable('name'), selectionMode: 'cells' });
      table.focus();
      await keys('Control+c', 'ArrowDown', 'Control+v');
      await waitUntil(() => items[1].name !== 'x');
      expect(items).to.eql([{ name }, { name }, { name: 'y' }]);
    });
  }
});

describe("a table's column with no type", () => {
  it('keeps its type through what a person enters and empties', async () => {
    const items = [{ id: 1, name: 'a', size: 1, day: new Date(0) }];
    const { table } = await show({
      items,
      itemKey: 'id',
      columns: editable('name', 'size', 'day'),
    });
    writeCopies(table);
    table.focus();
    useClipboard('paste', '2001-01-01\t\t');
    useClipboard('paste', 'b\t5\t2001-01-01');
    expect(table.items).to.eql([{ id: 1, name: 'b', size: 5, day: new Date('2001-01-01') }]);
    table.items = [{ id: 1, name: 7 }];
    useClipboard('paste', '8');
    expect(table.items[0].name).to.equal(8);
  });
});

describe("a table's items", () => {
  it('may have, or lack, members with the names that all objects inherit', async () => {
    const items = [{}, { constructor: 'Lotus' }];
    const columns = editable('constructor', '__proto__');
    const { table } = await show({ items, columns, sort: [{ key: 'constructor' }] });
    expect([...texts(table, 0), ...texts(table, 1)]).to.eql(['Lotus', '', '', '']);
    expect(table.getValueAt(0, 'constructor')).to.equal(undefined);
    table.setValueAt('x', 0, '__proto__');
    expect(JSON.stringify(items[0])).to.equal('{"__proto__":"x"}');
  });

  it('all stay as they were when one refuses a pasted value', async () => {
    const items = [{ name: 'a' }, Object.freeze({ name: 'b' })];
    const { table } = await show({ items, columns: editable('name') });
    table.focus();
    const { onerror } = window;
    let failures = 0;
    window.onerror = () => ++failures > 0;
    useClipboard('paste', 'x\ny');
    window.onerror = onerror;
    expect([names(items), failures]).to.eql(['a b', 1]);
    await table.updateComplete;
    expect(messageOf(table)).to.include('could not be written');
  });

  it('keep an open editor while a filter takes long over new ones', async () => {
    const items = numbered(2000);
    const filter = ({ id }) => id % 2 === 0;
    const { table } = await show({ items, filter, itemKey: 'id', columns: editable('name') });
    table.focus();
    await keys('ArrowDown', 'x');
    await assignSlowly(table, [{ id: -1, name: 'new' }, ...items]);
    expect(editorOf(table) && typedText()).to.equal('x');
    await keys('Enter');
    expect(names(items.slice(0, 4))).to.equal('R0 R1 x R3');
  });

  it('stay in view while a sort and a filter take long over new ones', async () => {
    const items = numbered(2000);
    const filter = ({ id }) => id < 1000;
    const { table } = await show({ items, filter, sort: [{ key: 'id' }] });
    await scroll(table, { top: 5000 });
    const namesInView = () => inView(table).map((row) => row.textContent);
    const before = namesInView();
    await assignSlowly(table, [...items.slice(1000, 1400), ...items.slice(0, 1000).reverse()]);
    expect(namesInView()).to.eql(before);
    await assignSlowly(table, [...items].reverse());
    expect(namesInView()).to.eql(before);
  });

  it('come from a child table with cells that span rows', async () => {
    const { table } = await mount(`<x-table id="table" label="Towns"><table>
      <thead>
        <tr><th rowspan="2">Land</th><th colspan="2">Town</th></tr>
        <tr><th>Name</th><th>Code</th></tr>
      </thead>
      <tr><td rowspan="2">France</td><td>Nice</td><td>6000</td></tr>
      <tr><td>Lyon</td><td>69001</td></tr>
      <tr><td>Belgium</td><td>Ghent</td><td>9000</td></tr>
    </table></x-table>`);
    expect(table.toCSV().split('\r\n')).to.eql([
      'Land,Name,Code',
      'France,Nice,6000',
      'France,Lyon,69001',
      'Belgium,Ghent,9000',
    ]);
  });
});
