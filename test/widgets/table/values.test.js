import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { resetInput, type } from '../../support/input.js';
import { drawn, editable, keys, messageOf, show, texts, useClipboard } from './support.js';

afterEach(resetInput);

const sample = (values, count) => fc.sample(values, { seed: 1997, numRuns: count });
const asItems = (values) => values.map((value, id) => ({ id, value }));
const isEmpty = (value) => value === null || value === '';

describe('sorting thousands of rows', () => {
  const pieces = fc.constantFrom(...'a B ch É ä z 0 07 12 9 - ß ss 😀 中'.split(' '), ' ');
  const words = fc.array(pieces, { maxLength: 5 }).map((letters) => letters.join(''));

  for (const [title, lang] of [
    ['English text', 'en'],
    ['Czech text', 'cs'],
    ['Swedish text', 'sv'],
  ]) {
    it(`orders ${title} as the built-in sort does, and keeps ties as they came`, async () => {
      const { compare } = new Intl.Collator(lang, { numeric: true });
      const items = asItems(sample(words, 3000));
      const columns = [{ key: 'value', type: 'text' }];
      const { table } = await show({ items, columns }, `lang=${lang}`);
      for (const sign of [1, -1]) {
        table.sort = [{ key: 'value', descending: sign < 0 }];
        await table.updateComplete;
        const expected = items.toSorted(({ value: a }, { value: b }) =>
          isEmpty(a) || isEmpty(b) ? isEmpty(a) - isEmpty(b) : sign * compare(a, b),
        );
        expect(table.shownItems.findIndex((item, at) => item !== expected[at])).to.equal(-1);
      }
    });
  }
});

describe("a table's numbers and dates", () => {
  for (const lang of ['en', 'de', 'fr']) {
    it(`show numbers as Intl writes them in ${lang}`, async () => {
      const values = [0, -7, 2024, 12345, -1234567.125, 0.123456, 1e21, 2.5e-7, 10n ** 20n];
      const { table } = await show({ items: asItems(values), rows: 10 }, `lang=${lang}`);
      const options = { useGrouping: 'min2', maximumSignificantDigits: 21 };
      expect(texts(table, 1)).to.deep.equal(
        values.map(new Intl.NumberFormat(lang, options).format),
      );
    });
  }

  it('show the day of a Date that was made from text, or from its parts', async () => {
    for (const date of [new Date('2024-03-05'), new Date(2024, 2, 5, 23, 30)]) {
      const { table } = await show({ items: asItems([date, '2024-03-05']) });
      expect(texts(table, 1)).to.deep.equal(['3/5/2024', '3/5/2024']);
    }
  });

  it('take a typed amount, and every digit of a long number', async () => {
    const items = asItems([1, 2, 3, 4]);
    const { table } = await show({ items, columns: editable('value'), selectionMode: 'cells' });
    table.focus();
    for (const text of ['$1,250.50', '($20.00)', '12.5%', '9007199254740993']) {
      await type(text);
      await keys('Enter');
    }
    expect(items.map(({ value }) => value)).to.eql([1250.5, -20, 0.125, '9007199254740993']);
    expect(texts(table).at(-1)).to.equal('9,007,199,254,740,993');
  });

  it('are found by typing the label that a cell shows', async () => {
    const columns = [
      {
        key: 'value',
        items: [
          { value: 1, label: 'Low' },
          { value: 2, label: 'High' },
        ],
      },
    ];
    const { table } = await show({ items: asItems([1, 2]), columns });
    table.focus();
    await keys('h');
    expect(table.selectedIndex).to.equal(1);
  });

  for (const [lang, pasted, refused] of [
    [
      'en',
      ['3/5/2024', '3/5/24', '5-Mar-24', 'March 5, 2024', '3/5/2024 12:00 AM'],
      '3/5/2024 10:00 AM',
    ],
    ['en-GB', ['05/03/2024', '5 March 2024', ' 2024-03-05T00:00:00Z'], '30/2/2024'],
    ['de', ['5.3.2024', '05.03.24', 'Di., 5. März 2024'], '5.3.'],
    ['ja', ['2024/3/5', '2024年3月5日', '２０２４／３／５'], '2024/13/5'],
  ]) {
    it(`read a date as it is written in ${lang}`, async () => {
      const items = asItems(pasted.map(() => '2000-01-01'));
      const columns = [{ key: 'value', label: 'Day', editable: true }];
      const { table } = await show({ items, columns }, `lang=${lang}`);
      table.focus();
      useClipboard('paste', pasted.join('\r\n'));
      useClipboard('paste', refused);
      await drawn(table);
      expect(messageOf(table)).to.include('Day');
      expect(items.map(({ value }) => value)).to.deep.equal(pasted.map(() => '2024-03-05'));
    });
  }
});
