import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount, settle } from '../../support/dom.js';
import { policyFrame } from '../../support/frames.js';
import { click, resetInput } from '../../support/input.js';
import { warningsFrom } from '../../support/spies.js';
import { waitUntil } from '../../support/wait.js';
import {
  cell,
  editable,
  keys,
  messageOf,
  names,
  show,
  texts,
  towns,
  useClipboard,
} from './support.js';

afterEach(resetInput);

async function sheet(properties, attributes) {
  const columns = editable('name', 'people', 'port', 'since');
  const shown = await show({ columns, selectionMode: 'cells', ...properties }, attributes);
  shown.table.focus();
  return shown;
}

async function paste(table, text) {
  useClipboard('paste', text);
  await table.updateComplete;
}

describe('copying from a table', () => {
  it('goes through the real clipboard, both ways', async () => {
    const { table } = await sheet();
    const { area } = await mount('<textarea id="area"></textarea>');
    await click(cell(table, 0, 1));
    await keys('Shift+ArrowRight', 'Shift+ArrowDown', 'Control+c');
    area.focus();
    await keys('Control+v');
    await waitUntil(() => area.value === '270000\tTRUE\n53000\tFALSE');
    area.value = '1\tno';
    await keys('Control+a', 'Control+c');
    for (const column of [1, 0]) {
      await click(cell(table, 3 - column, column));
      await keys('Control+v');
    }
    await waitUntil(() => messageOf(table));
    expect(table.items[2]).to.include({ people: 1, port: false });
    expect(messageOf(table)).to.include('Row 4, people');
  });

  it('takes the selected rows that are shown, as they are shown', async () => {
    const { table } = await show({
      selectionMode: 'multiple',
      columns: [{ key: 'name' }, { key: 'since' }],
      columnState: [{ key: 'since' }],
      sort: [{ key: 'name' }],
      filter: 'en',
    });
    table.selectedItems = table.items;
    table.focus();
    expect(useClipboard('copy')).to.equal('1070-01-01\tBergen\n1830-10-04\tGhent');
  });

  it('quotes a line break in a range, but not in a lone cell', async () => {
    await sheet({ items: [{ name: 'a\nb', people: -1.5 }] }, 'lang="fr"');
    expect(useClipboard('copy')).to.equal('a\nb');
    await keys('Shift+ArrowRight');
    expect(useClipboard('copy')).to.equal('"a\nb"\t-1,5');
  });

  it('keeps formulas text and numbers numbers, in CSV too', async () => {
    const items = [
      { name: '=1+1', people: -2.5 },
      { name: 'a,"b"', people: '@x' },
      { name: 'out' },
    ];
    const columns = [{ key: 'name', label: '+Town' }, { key: 'people' }];
    const { table } = await sheet({ items, columns, filter: (it) => it.people }, 'lang="de"');
    expect(table.toCSV()).to.equal(`'+Town,people\r\n'=1+1,-2.5\r\n"a,""b""",'@x`);
    expect(useClipboard('copy')).to.equal("'=1+1");
  });

  it('is refused past a million cells, as pasting is', async () => {
    const { table } = await sheet({ items: new Array(250_001).fill(towns()[0]) });
    await keys('Control+a');
    expect(useClipboard('copy')).to.equal('');
    await table.updateComplete;
    expect(messageOf(table)).to.include('1,000,000');
    await keys('ArrowDown');
    await paste(table, 'a\n'.repeat(1_000_001));
    expect([messageOf(table), table.items[0].name]).to.eql([
      'Too many cells at once. The limit is 1,000,000.',
      'Ghent',
    ]);
  });
});

describe("a table's HTML on the clipboard", () => {
  it('carries values exactly to a table in another language', async () => {
    const items = [
      ['"a ""b"""', 1.234, new Date(2025, 0, 15, 9, 30, 1, 2)],
      [' =1\t2\n', '9007199254740993', new Date(2025, 6, 1)],
    ];
    const { table } = await sheet({ items, columns: editable(0, 1, 2) });
    await keys('Control+a', 'Control+c');
    const others = items.map(() => ['', 0, new Date(2000, 0, 1, 12)]);
    await Object.assign(table, { items: others, lang: 'de' }).updateComplete;
    await click(cell(table, 0, 0));
    await keys('Control+v');
    await waitUntil(() => others[0][1]);
    expect(others).to.eql(items);
  });

  it('is read and written under a strict policy, and nothing in it loads', async () => {
    const frame = await policyFrame(
      "default-src 'self'; require-trusted-types-for 'script'",
      `<x-table label="Towns" selection-mode="cells" items='[["old"]]'
        columns='[{"key":0,"editable":true}]'></x-table>`,
    );
    const { body } = frame.contentDocument;
    const table = body.firstElementChild;
    const send = (type, clipboardData) => {
      const event = new Event(type, { bubbles: true, composed: true, cancelable: true });
      table.shadowRoot.activeElement.dispatchEvent(Object.assign(event, { clipboardData }));
    };
    const [given, copied] = [new DataTransfer(), new DataTransfer()];
    given.setData('text/plain', 'plain');
    // The policy forbids these addresses, so any attempt to load one would be reported.
    given.setData(
      'text/html',
      `<style>@import "data:text/css,";</style><table><tr><td style="color: red">"Heroes"
      <img src="data:," onerror="top.ran = true"><script>top.ran = true</script></table>`,
    );
    table.focus();
    send('paste', given);
    await settle(body);
    send('copy', copied);
    expect([table.items[0][0], window.ran]).to.eql(['"Heroes"', undefined]);
    expect(copied.getData('text/html')).to.include('Heroes');

    // Reports arrive late and in order, so one made on purpose marks the end.
    const { violations } = frame.contentWindow;
    body.setAttribute('style', 'color: red');
    await waitUntil(() => violations.length > 0, 'the policy is not enforced');
    expect([...violations]).to.have.lengthOf(1);
  });
});

describe('pasting into a table', () => {
  it('starts at the top of a range that was selected upwards', async () => {
    const { table } = await sheet({ items: [[1], [2], [3]], columns: editable(0) });
    await keys('ArrowDown', 'Shift+ArrowUp');
    await paste(table, '8\n9');
    expect(table.items.flat()).to.eql([8, 9, 3]);
  });

  it('puts a copied row in the same columns', async () => {
    const { table } = await sheet({ selectionMode: 'single' });
    await click(cell(table, 0, 1));
    const text = useClipboard('copy');
    await keys('ArrowDown');
    await paste(table, text);
    expect(table.items[1]).to.eql(towns()[0]);
  });

  it('has Cut empty nothing when the copy is refused', async () => {
    const items = [{ name: 'a' }, Object.defineProperty({}, 'name', { get: () => null.name })];
    const warnings = await warningsFrom(async () => {
      const { table } = await sheet({ items, columns: editable('name') });
      await keys('Control+a');
      expect([useClipboard('cut'), items[0].name]).to.eql(['', 'a']);
      await table.updateComplete;
      expect(texts(table)).to.eql(['a', 'Cannot be read']);
      expect(messageOf(table)).to.equal('Nothing was copied. Row 2, name cannot be read.');
    });
    expect(warnings).to.have.length(1);
  });

  it("changes one cell for Excel's text of one", async () => {
    const { table, log } = await sheet();
    await paste(table, 'a\r\n');
    expect([names(table.items), log.types()]).to.eql(['a Évora Lyon Bergen', ['change']]);
  });

  it('starts at the focus, goes by the order shown, and writes once', async () => {
    const writes = [];
    const write = (changes) =>
      writes.push(changes.map(({ index, key, value }) => [index, key, value]));
    const { table } = await sheet({ sort: [{ key: 'name' }], write });
    await keys('ArrowDown');
    await paste(table, '"a ""b""\nc"\t1,000.5\r\nGhent\t\r\n');
    expect(writes).to.eql([
      [
        [1, 'name', 'a "b"\nc'],
        [1, 'people', 1000.5],
        [0, 'people', null],
      ],
    ]);
  });

  it('changes nothing if one cell is refused, and names that cell', async () => {
    const validate = (name) => (name.length > 3 ? 'Too long' : '');
    const columns = [
      { key: 'name', label: 'Town', editable: true, validate },
      ...editable('since'),
    ];
    const { table, log } = await sheet({ columns });
    await paste(table, 'a\t2001-01-01\nb\t2001-02-30');
    expect(messageOf(table)).to.equal('Nothing was changed. Row 2, since: Not a date');
    await paste(table, 'a\nb\nlonger');
    expect(messageOf(table)).to.equal('Nothing was changed. Row 3, Town: Too long');
    expect([table.items, log.take()]).to.eql([towns(), []]);
  });

  it('skips cells that are not editable, and reports what does not fit', async () => {
    const { table } = await sheet({ columns: [{ key: 'name' }, ...editable('people')] });
    await keys('Control+End', 'Home');
    await paste(table, 'x');
    expect(messageOf(table)).to.equal('These cells cannot be edited.');
    await paste(table, 'x\t5\textra\ny\t6');
    expect(table.items[3]).to.include({ name: 'Bergen', people: 5 });
    expect(messageOf(table)).to.equal('Cells that did not fit in the table: 3');
  });

  it('takes a choice by its value or its label, and nothing else', async () => {
    const items = [
      { value: 's', label: 'Small' },
      { value: 'l', label: 'Large' },
    ];
    const { table } = await sheet({ columns: [{ key: 'name', editable: true, items }] });
    await paste(table, 's\nlarge');
    await paste(table, 'l\nHuge');
    expect(names(table.items)).to.equal('s l Lyon Bergen');
    expect(messageOf(table)).to.include('Not one of the choices');
  });

  it('is left to an open editor', async () => {
    const { table } = await sheet();
    await keys('F2');
    await paste(table, 'a\nb');
    expect(table.items).to.eql(towns());
  });

  it('has Delete and Cut empty a range', async () => {
    const { table } = await sheet();
    await keys('Shift+ArrowRight', 'Delete', 'ArrowDown');
    expect(useClipboard('cut')).to.equal('Évora');
    expect(table.items.slice(0, 2).map(({ name, people }) => [name, people])).to.eql([
      ['', null],
      ['', 53000],
    ]);
  });

  for (const lang of ['en', 'de', 'ar']) {
    it(`gives back what was copied, in ${lang}`, async () => {
      const day = fc.date({
        min: new Date('1000-01-02'),
        max: new Date('9999-01-01'),
        noInvalidDate: true,
      });
      const row = fc.tuple(
        fc.string({ unit: fc.constantFrom(...'a1 \t\n\r"\'=-+@,é'), maxLength: 5 }),
        fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)),
        fc.option(fc.boolean()),
        fc.option(day.map((date) => date.toISOString().slice(0, 10))),
        fc.constantFrom('#336699', 'tomato', ''),
      );
      const columns = ['text', 'number', 'boolean', 'date', 'color'].map((type, key) => ({
        key,
        type,
        editable: true,
      }));
      const { table } = await sheet({ columns }, `lang="${lang}"`);
      const property = fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (items) => {
        const selectedRange = {
          from: { index: 0, key: 0 },
          to: { index: items.length - 1, key: 4 },
        };
        Object.assign(table, { items, selectedRange });
        const text = useClipboard('copy');
        table.items = items.map(() => ['old', 7, true, '2000-01-01', '#000000']);
        table.selectedRange = selectedRange;
        useClipboard('paste', text);
        expect(table.items).to.eql(items);
      });
      fc.assert(property, { seed: 17, numRuns: 100 });
    });
  }
});
