import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { inZone, listOf, pasted } from './sheets.js';

const inNewYork = (title, test) => it(title, inZone('America/New_York', test));
const morning = () => new Date(2025, 0, 15, 9, 30);
const evening = () => new Date(2025, 0, 15, 19);

describe('a column of Dates', () => {
  inNewYork('has days in UTC only if all of them are', async () => {
    const local = listOf([evening(), morning(), new Date(2025, 0, 15, 20)]);
    expect(local.texts()).to.eql(Array(3).fill('1/15/2025'));
    expect((await local.sorted()).map((date) => date.getHours())).to.eql([9, 19, 20]);
    expect(listOf([new Date('2025-01-16')]).texts()).to.eql(['1/16/2025']);
  });

  inNewYork('keeps its days when an edit leaves only midnights in UTC', () => {
    const list = listOf([morning(), evening()]);
    list.paste('2025-01-10 19:00');
    list.assign({});
    expect(list.texts()).to.eql(['1/10/2025', '1/15/2025']);
    list.assign({ items: [[new Date('2030-01-01')]] });
    expect(list.csv()).to.eql(['2030-01-01']);
  });

  it('reads only a sample of its items to tell', () => {
    let reads = 0;
    const item = {
      get 0() {
        reads++;
        return new Date(0);
      },
    };
    listOf([], {}, { items: Array(100_000).fill(item) });
    expect(reads).to.be.within(1, 300);
  });

  inNewYork('exports the time, to the millisecond', () => {
    const dates = [
      morning(),
      new Date(2025, 0, 2),
      new Date(2025, 0, 2, 3, 4, 5),
      new Date(2025, 0, 2, 3, 4, 0, 6),
    ];
    expect(listOf(dates).csv()).to.eql([
      '2025-01-15 09:30',
      '2025-01-02 00:00',
      '2025-01-02 03:04:05',
      '2025-01-02 03:04:00.006',
    ]);
    expect(listOf([dates[1]]).csv()).to.eql(['2025-01-02']);
  });

  inNewYork('takes a time and its offset, and a new day leaves the time alone', () => {
    expect(pasted('2025-02-01 16:45', [morning()])).to.eql(new Date(2025, 1, 1, 16, 45));
    expect(pasted('2025-02-01T01:00:02.003+02:00', [morning()])).to.eql(
      new Date('2025-01-31T23:00:02.003Z'),
    );
    expect(pasted('7/1/2025', [morning()])).to.eql(new Date(2025, 6, 1, 9, 30));
    expect(pasted('7/1/2025', [null, morning()])).to.eql(new Date(2025, 6, 1));
    expect(pasted('2025-02-01 16:45:00.0001', [morning()])).to.equal('Too many digits to keep');
  });

  inNewYork('refuses a time that the clocks skip or repeat', () => {
    expect(pasted('2025-03-09 02:30', [morning()])).to.include('skip');
    expect(pasted('2025-11-02 01:30', [morning()])).to.include('twice');
    const repeated = [new Date('2025-11-02T05:30Z'), new Date('2025-11-02T06:30Z')];
    const texts = listOf(repeated).csv();
    expect(texts).to.eql(['2025-11-02 01:30-04:00', '2025-11-02 01:30-05:00']);
    expect(texts.map((text) => pasted(text, [morning()]))).to.eql(repeated);
  });

  it(
    'takes a day that has no midnight',
    inZone('America/Sao_Paulo', () => {
      const list = listOf([new Date(2018, 0, 1)]);
      list.paste('2018-11-04');
      list.assign({});
      expect([list.values(), list.csv()]).to.eql([[new Date(2018, 10, 4)], ['2018-11-04']]);
    }),
  );
});

describe('a column of days', () => {
  inNewYork('refuses a time, but for midnight', () => {
    for (const kind of [(iso) => iso, (iso) => new Date(iso)]) {
      const values = [kind('2000-01-01')];
      expect(pasted('3/5/2024 10:00 AM', values)).to.equal('This column takes a day with no time');
      expect(pasted('2024-03-05T00:00:00Z', values)).to.eql(kind('2024-03-05'));
    }
  });

  it('reads a date in the order of its format', () => {
    const formatIn = (language, options) => (iso) =>
      new Date(iso).toLocaleDateString(language, { timeZone: 'UTC', ...options });
    expect(pasted('3/4/2025', ['2000-01-01'], { format: formatIn('en-GB') })).to.equal(
      '2025-04-03',
    );
    const format = formatIn('de', { dateStyle: 'long' });
    expect(pasted('3. März 2025', ['2000-01-01'], { format })).to.equal('2025-03-03');
  });
});

describe('a date column of ISO text with a time', () => {
  const column = { type: 'date' };

  inNewYork('shows the local day, sorts by the instant and exports the text', async () => {
    const values = ['2025-01-16T03:00+09:00', '2025-01-15T18:00', '2025-01-16T00:00:00Z'];
    const list = listOf(values.toReversed(), column);
    expect(list.texts()).to.eql(Array(3).fill('1/15/2025'));
    expect([await list.sorted(), list.csv()]).to.eql([values, values]);
  });

  inNewYork('keeps its kind', () => {
    expect(pasted('2/1/2025 4:45 PM', ['2025-01-15T09:30'], column)).to.equal('2025-02-01T16:45');
    expect(pasted('2025-02-01 16:45', ['2025-01-15T09:30Z'], column)).to.equal(
      '2025-02-01T21:45:00.000Z',
    );
    const precise = '2025-02-01T16:45:00.123456+01:00';
    expect(pasted(precise, ['2025-01-15T09:30Z'], column)).to.equal(precise);
  });
});
