import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { html } from 'swing-elements';
import { isShown, mount, part } from '../../support/dom.js';
import { click, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import {
  all,
  cell,
  clickWith,
  drawn,
  errorsFrom,
  header,
  headers,
  keys,
  names,
  numbered,
  show,
  texts,
  towns,
} from './support.js';

afterEach(resetInput);

const fail = (message) => () => {
  throw new Error(message);
};

describe("a table's columns", () => {
  it('come from the first item, with the type of the first value that is not empty', async () => {
    const items = [
      { name: 'a', size: null, on: true, day: '2024-03-04', ink: '#336699' },
      { name: 'b', size: 12345.5, on: false, day: new Date(2024, 11, 31), ink: '' },
    ];
    const { table } = await show({ items });
    expect(headers(table)).to.eql(['name', 'size', 'on', 'day', 'ink']);
    expect(texts(table, 1)).to.eql(['', '12,345.5']);
    expect(texts(table, 3)).to.eql(['3/4/2024', '12/31/2024']);
    expect(all(table, '[role=img]').map((it) => it.ariaLabel)).to.eql(['Yes', 'No']);
    expect(getComputedStyle(cell(table, 1, 1)).textAlign).to.equal('end');
    expect(getComputedStyle(cell(table, 0, 4).firstChild).backgroundColor).to.equal(
      'rgb(51, 102, 153)',
    );
    table.lang = 'de';
    await drawn(table);
    expect([texts(table, 1)[1], texts(table, 3)[1]]).to.eql(['12.345,5', '31.12.2024']);
  });

  it('write numbers in English just as the browser does', async () => {
    const options = { useGrouping: 'min2', maximumSignificantDigits: 15 };
    const { table } = await show({}, 'lang="en-GB"');
    const numbers = fc.oneof(
      fc.integer(),
      fc.integer({ min: -20_000, max: 20_000 }).map((number) => number / 100),
      fc.double({ min: -1e14, max: 1e14, noNaN: true }).filter((it) => Math.abs(it) > 1e-12),
    );
    const property = fc.asyncProperty(numbers, async (number) => {
      await Object.assign(table, { items: [{ number }] }).updateComplete;
      expect(texts(table)).to.eql([(+number.toPrecision(15)).toLocaleString('en-GB', options)]);
    });
    await fc.assert(property, { seed: 17, numRuns: 200 });
  });

  it('index arrays, and never follow a path', async () => {
    const { table } = await show({ items: [['a', 'b']], columns: [{ key: 1 }, { key: 0 }] });
    expect([texts(table, 0), table.getValueAt(0, 1)]).to.eql([['b'], 'b']);
    Object.assign(table, {
      items: [{ 'a.b': 'flat', a: { b: 'deep' } }],
      columns: [{ key: 'a.b' }],
    });
    await drawn(table);
    expect(texts(table)).to.eql(['flat']);
  });

  it('come from a child table, follow its changes, and yield to items', async () => {
    const { table, body } = await mount(`<x-table id="table" sort='[{"key":1}]'><table>
      <thead><tr><th>Agent</th><th>Code</th></tr></thead>
      <tbody id="body"><tr><th>B</th><td>1,200</td></tr><tr><td>A</td><td>7.0</td></tr></tbody>
      <tfoot><tr><td>Sum</td><td>1,207</td></tr></tfoot></table></x-table>`);
    expect([headers(table), texts(table, 1)]).to.eql([
      ['Agent', 'Code'],
      ['7.0', '1,200'],
    ]);
    expect(table.items[0]).to.eql(['B', 1200]);
    body.insertAdjacentHTML('beforeend', '<tr><td>C</td><td>30</td></tr>');
    await drawn(table);
    expect(texts(table)).to.eql(['A', 'C', 'B']);
    table.items = [{ name: 'Own' }];
    await drawn(table);
    expect([headers(table), texts(table)]).to.eql([['name'], ['Own']]);
  });

  it('keep the leading zeros of codes in a child table', async () => {
    const { table } = await mount(`<x-table id="table"><table><tr><th>Zip<th>Share
      <tr><td>02134<td>0.5<tr><td>90210<td>0</table></x-table>`);
    expect(table.items).to.eql([
      ['02134', 0.5],
      ['90210', 0],
    ]);
    expect(table.toCSV()).to.contain('02134,0.5');
  });

  it('keep pluses, long numbers and units in a child table, with one decimal mark', async () => {
    const { table } = await mount(`<x-table id="table" sort='[{"key":4}]'><table>
      <tr><td>+442079460958<td>9007199254740993<td>1,234<td>+2<td>$1,250.50
      <tr><td>+15550100<td>1<td>1,5<td>-3<td>$20</table></x-table>`);
    expect(table.shownItems).to.eql([
      ['+15550100', 1, 1.5, -3, '$20'],
      ['+442079460958', '9007199254740993', 1.234, 2, '$1,250.50'],
    ]);
    expect(table.toCSV()).to.contain("'+442079460958,9007199254740993,1.234");
  });

  it('keep text as text, from a value, a label, format and render', async () => {
    const markup = '<u>x</u>';
    const { table } = await show({
      items: [{ a: markup }],
      columns: [
        { key: 'a', label: markup },
        { key: 'b', format: () => markup },
        { key: 'c', render: () => markup },
      ],
    });
    expect([0, 1, 2].flatMap((at) => texts(table, at))).to.eql([markup, markup, markup]);
    expect(all(table, 'u')).to.eql([]);
  });

  it('render nodes and templates, which a selection leaves in place', async () => {
    const node = (name) => Object.assign(document.createElement('b'), { textContent: name });
    const columns = [
      { key: 'name', render: node },
      { key: 'people', render: (people, { name }) => html`<i>${name} ${people}</i>` },
    ];
    const { table } = await show({ columns });
    const [first] = all(table, 'b');
    await click(cell(table, 0, 1));
    expect([first.isConnected, texts(table, 1)[0]]).to.eql([true, 'Ghent 270000']);
  });

  it('report a function that throws once, and go on', async () => {
    const errors = await errorsFrom(async () => {
      const { table } = await show({
        columns: [
          { key: 'name', format: fail('format'), compare: fail('compare') },
          { key: 'people', render: fail('render') },
        ],
        sort: [{ key: 'name' }],
        filter: fail('filter'),
      });
      table.refresh();
      await drawn(table);
      expect([texts(table, 0)[0], texts(table, 1)[0]]).to.eql(['Ghent', '270,000']);
      expect(table.shownItems).to.have.length(4);
    });
    expect(errors).to.have.members(['format', 'compare', 'render', 'filter']);
  });

  it('are refused whole when one makes no sense or there are too many, as items are', async () => {
    const { table } = await show({ columns: [{ key: 'name' }] });
    const { items, columns } = table;
    const warnings = await warningsFrom(() => {
      table.columns = [{ key: 'a' }, { key: 'a' }];
      table.columns = [{ label: 'No key' }];
      table.columns = [{ key: 'a', type: 'money' }];
      table.columns = Array.from({ length: 1001 }, (_, key) => ({ key }));
      table.items = new Array(10_000_001);
      table.items = ['text'];
    });
    expect(warnings).to.have.length(6);
    expect(warnings[3]).to.include('1,000 columns');
    expect(warnings[4]).to.include('10,000,000 items');
    expect([table.items === items, table.columns === columns]).to.eql([true, true]);
  });
});

describe("a table's items", () => {
  it('are never copied or reordered', async () => {
    const items = Object.freeze(towns());
    const { table } = await show({ items, sort: [{ key: 'name' }] });
    expect([table.items === items, names(table.shownItems)]).to.eql([
      true,
      'Bergen Évora Ghent Lyon',
    ]);
  });

  it('are read again by refresh(), with the selection on the same record', async () => {
    const { table } = await show({ selectedIndex: 2 });
    table.items.shift();
    table.items[0].name = 'Porto';
    table.refresh();
    await drawn(table);
    expect([texts(table), table.selectedIndex]).to.eql([['Porto', 'Lyon', 'Bergen'], 1]);
  });

  it('are written by setValueAt(), which notifies once and sorts again', async () => {
    const { table, log } = await show({ sort: [{ key: 'people' }] });
    table.setValueAt(1, 2, 'people');
    table.setValueAt(1, 2, 'people');
    expect(log.types()).to.eql(['change']);
    expect(log.detail('change')).to.deep.include({
      kind: 'cells',
      user: false,
      adjusting: false,
      changes: [{ item: table.items[2], index: 2, key: 'people', value: 1, oldValue: 520000 }],
    });
    await drawn(table);
    expect(texts(table)[0]).to.equal('Lyon');
  });

  it('have methods that refuse a cell that is not there', async () => {
    const { table } = await show();
    expect(() => table.getValueAt(4, 'name')).to.throw(RangeError, 'below 4');
    expect(() => table.getValueAt('x', 'name')).to.throw(TypeError);
    expect(() => table.setValueAt(1, 0, '__proto__')).to.throw(RangeError, 'key');
    expect(() => table.scrollToIndex(-1)).to.throw(RangeError);
  });

  it('show the slot "empty" while none is shown', async () => {
    const { table, note } = await mount(
      '<x-table id="table"><p id="note" slot="empty">Nothing</p></x-table>',
    );
    const seen = [isShown(note)];
    for (const change of [{ items: towns() }, { filter: 'nowhere' }]) {
      await drawn(Object.assign(table, change));
      seen.push(isShown(note));
    }
    expect(seen).to.eql([true, false, true]);
  });

  it('may come after the selection, the sort and the mode, with no event', async () => {
    const items = towns();
    const range = { from: { index: 1, key: 'name' }, to: { index: 2, key: 'people' } };
    for (const [given, selected] of [
      [{ selectedIndex: 2 }, 'Lyon'],
      [{ selectedItems: [items[3], items[0]], selectionMode: 'multiple' }, 'Ghent Bergen'],
      [{ selectedRange: range, selectionMode: 'cells' }, 'Évora Lyon'],
    ]) {
      for (const entries of [[...Object.entries(given), ['items', items]]].flatMap((order) => [
        order,
        [order.at(-1), ...order.slice(0, -1)],
        order.toReversed(),
      ])) {
        const { table, log } = await show({ items: [] });
        for (const [name, value] of entries) table[name] = value;
        expect(names(table.selectedItems), `${entries.map(([name]) => name)}`).to.equal(selected);
        expect(log.take()).to.eql([]);
      }
    }
  });
});

describe('sorting a table', () => {
  it('goes up, down and off by click or Enter, and Shift adds a key', async () => {
    const { table, log } = await show();
    const state = () => [names(table.shownItems), header(table, 0).ariaSort];
    await click(header(table, 0));
    expect(state()).to.eql(['Bergen Évora Ghent Lyon', 'ascending']);
    await keys('Enter');
    expect(state()).to.eql(['Lyon Ghent Évora Bergen', 'descending']);
    await keys('Enter');
    expect(state()).to.eql(['Ghent Évora Lyon Bergen', null]);
    header(table, 2).click();
    await clickWith('Shift', header(table, 1));
    await keys('Shift+Enter');
    expect(table.sort).to.eql([
      { key: 'port', descending: false },
      { key: 'people', descending: true },
    ]);
    expect(texts(table)).to.eql(['Lyon', 'Évora', 'Bergen', 'Ghent']);
    expect(log.events.map(({ detail }) => detail.kind)).to.eql(Array(6).fill('sort'));
  });

  it('follows the language, with numbers by value and empty values last', async () => {
    const items = ['z', null, 'v10', 'É', '', 'B', 'v2', 'a'].map((name) => ({ name }));
    const { table } = await show({ items, sort: [{ key: 'name' }] });
    expect(texts(table)).to.eql(['a', 'B', 'É', 'v2', 'v10', 'z', '', '']);
    table.sort = [{ key: 'name', descending: true }];
    await drawn(table);
    expect(texts(table)).to.eql(['z', 'v10', 'v2', 'É', 'B', 'a', '', '']);
  });

  it('is busy while it takes long, and a newer sort cancels an older one', async () => {
    const { table, viewport } = await show({ items: numbered(3000) });
    // Every reading of the clock ends a slice of the work.
    let time = 0;
    performance.now = () => (time += 13);
    try {
      table.sort = [{ key: 'name', descending: true }];
      await Promise.resolve().then().then();
      expect([table.ariaBusy, viewport.ariaBusy, texts(table)[0]]).to.eql(['true', 'true', '0']);
      Object.assign(table, { sort: [{ key: 'id', descending: true }], filter: 'r1' });
      await table.updateComplete;
    } finally {
      delete performance.now;
    }
    expect([table.ariaBusy, viewport.ariaBusy, texts(table)[0]]).to.eql([null, null, '1999']);
  });
});

describe('filtering a table', () => {
  it('finds what a row shows, ignoring case and accents', async () => {
    const columns = [
      { key: 'name' },
      { key: 'people' },
      { key: 'port', format: (port) => (port ? 'Harbour' : '') },
    ];
    const { table } = await show({ columns });
    const found = (filter) => names(Object.assign(table, { filter }).shownItems);
    expect(['EVO', '520,0', 'harb', '1830', ' ', (it) => it.people < 1e5].map(found)).to.eql([
      'Évora',
      'Lyon',
      'Ghent Bergen',
      '',
      'Ghent Évora Lyon Bergen',
      'Évora',
    ]);
  });

  it('leaves the selection alone, and selecting all takes the rows that pass', async () => {
    const { table } = await show({ selectionMode: 'multiple', selectedIndex: 2, filter: 'en' });
    expect(names(table.selectedItems)).to.equal('Lyon');
    table.focus();
    await keys('Control+a');
    table.filter = '';
    expect(names(table.selectedItems)).to.equal('Ghent Bergen');
  });
});

describe('a table beside a naive model', () => {
  const value = fc.option(fc.integer({ min: 0, max: 4 }));
  const rows = fc.uniqueArray(fc.record({ id: fc.nat(15), a: value, b: value }), {
    selector: ({ id }) => id,
    maxLength: 8,
  });
  const sort = fc.uniqueArray(
    fc.record({ key: fc.constantFrom('a', 'b'), descending: fc.boolean() }),
    { selector: ({ key }) => key },
  );
  const step = fc.oneof(
    fc.record({ items: rows }),
    fc.record({ sort }),
    fc.record({ filter: fc.constantFrom('', '1', '3') }),
    fc.record({ toggle: fc.nat(7) }),
    fc.record({ write: fc.tuple(fc.nat(7), value) }),
  );

  function naive({ items, sort, filter }) {
    const order = (one, other, { key, descending }) =>
      one[key] === null || other[key] === null
        ? (one[key] === null) - (other[key] === null)
        : (one[key] - other[key]) * (descending ? -1 : 1);
    return items
      .filter(({ a, b }) => `${a ?? ''} ${b ?? ''}`.includes(filter))
      .sort((one, other) => sort.map((by) => order(one, other, by)).find(Boolean) ?? 0);
  }

  it('shows and selects the same rows after any steps', async () => {
    const columns = ['a', 'b'].map((key) => ({ key, type: 'number' }));
    const { table } = await show({ columns, itemKey: 'id', selectionMode: 'multiple' });
    const property = fc.asyncProperty(
      rows,
      fc.array(step, { size: 'medium', maxLength: 20 }),
      async (items, steps) => {
        const state = { items, sort: [], filter: '' };
        let selected = new Set();
        Object.assign(table, state, { selectedItems: [] });
        for (const { toggle, write, ...assigned } of [{}, ...steps]) {
          const toggled = naive(state)[toggle];
          if (toggled) {
            const init = { bubbles: true, ctrlKey: true };
            cell(table, toggle, 0).dispatchEvent(new MouseEvent('click', init));
            if (!selected.delete(toggled.id)) selected.add(toggled.id);
          }
          if (state.items[write?.[0]]) table.setValueAt(write[1], write[0], 'a');
          Object.assign(table, assigned);
          Object.assign(state, assigned);
          await table.updateComplete;
          const kept = state.items.filter(({ id }) => selected.has(id));
          selected = new Set(kept.map(({ id }) => id));
          const shown = naive(state);
          expect(table.shownItems).to.eql(shown);
          expect(table.selectedItems).to.eql(kept);
          expect(
            all(table, '[part~=row]').map((row) => [row.textContent, row.ariaSelected]),
          ).to.eql(shown.map(({ id, a, b }) => [`${a ?? ''}${b ?? ''}`, `${selected.has(id)}`]));
          expect(part(table, 'viewport').ariaRowCount).to.equal(`${shown.length + 1}`);
        }
      },
    );
    await fc.assert(property, { seed: 17, numRuns: 60 });
  });
});
