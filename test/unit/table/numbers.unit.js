import { describe, it } from 'node:test';
import { parseNumber } from '../../../src/models/parse-number.ts';
import { expect } from '../expect.js';
import { listOf, pasted, sheetOf } from './sheets.js';

const intl = (language, options) => new Intl.NumberFormat(language, options).format;
const dollars = intl('en', { style: 'currency', currency: 'USD' });

describe('a pasted number', () => {
  for (const [text, value, language] of [
    ['$1,250.50', 1250.5],
    ['($20.00)', -20],
    ['$ (20.00)', -20],
    ['-US$5', -5],
    ['20.00-', -20],
    ['CHF 1’250.50', 1250.5],
    ['12.5%', 0.125],
    ['1.1%', 0.011],
    ['-1.250,50 €', -1250.5, 'de'],
    ['12,5 %', 0.125, 'fr'],
    ['1e3', 1000],
    ['.5', 0.5],
  ]) {
    it(`may be ${text}`, () => expect(pasted(text, [7], {}, { language })).to.equal(value));
  }

  it('is refused with any other word or sign', () => {
    for (const text of [
      '5 kg',
      '1.2M',
      '$5k',
      '50¢',
      '(5',
      '-(5)',
      '--5',
      '$5%',
      '<5',
      '5-7',
      'ABC 5',
      '5²',
      '1/2',
    ]) {
      expect(pasted(text, [7]), text).to.equal('Not a number');
    }
  });

  it('has no currency or percent in a spinner', () => {
    expect(['$5', '5%', '(5)'].map((text) => parseNumber(text, '.'))).to.eql([
      undefined,
      undefined,
      undefined,
    ]);
  });

  for (const [format, text, value] of [
    [(share) => `${share.toFixed(1)}%`, '12%', 12],
    [intl('en', { style: 'percent' }), '12.5%', 0.125],
    [(cents) => dollars(cents / 100), '$12.5', 1250],
    [(cents) => dollars(cents / 100), '-$0.001', -0.1],
    [(cents) => dollars(cents / 100), '1250', 1250],
    [dollars, '$1,250.505', 1250.505],
    [dollars, '€5', 'Not the currency of this column'],
    [intl('de', { style: 'currency', currency: 'EUR' }), '1.250 €', 1250],
    [intl('sv', { style: 'currency', currency: 'SEK' }), '−1 250,50 kr', -1250.5],
    [intl('en', { notation: 'compact' }), '1.25M', 1_250_000],
    [(mass) => `${mass} kg`, '5kg', 5],
    [(mass) => `${mass} kg`, '5 g', 'Not a number'],
    [(sum) => `${Math.abs(sum)} ${sum < 0 ? 'CR' : 'DR'}`, '20 CR', -20],
    [(time) => `${Math.floor(time / 60)}:${`${time % 60}`.padStart(2, 0)}`, '1:30', 90],
  ]) {
    it(`is ${value} for ${text} where 7 shows as ${format(7)}`, () => {
      expect(pasted(text, [7], { format })).to.equal(value);
    });
  }

  it('has the decimal mark that the others in the paste prove', () => {
    for (const [text, values] of [
      ['1,234\n1,5', [1.234, 1.5]],
      ['1.234\n1.234.567', [1234, 1234567]],
      ['1,234\n5', [1234, 5]],
    ]) {
      const list = listOf([1.234, 0]);
      expect([list.paste(text), list.values()]).to.eql([undefined, values]);
    }
    expect(pasted('1.5\n1,5', [0, 0])).to.include('mix decimal points');
  });

  it('takes no decimal mark from a column of text', () => {
    const sheet = sheetOf([['', 0]], [{}, {}]);
    sheet.paste('1,5\t1,234');
    expect(sheet.items).to.eql([['1,5', 1234]]);
  });
});

describe('a long number', () => {
  const long = ['9007199254740993', '-0.12345678901234567891', '123456789012345678901234567890'];

  it('is pasted as text, which shows and exports every digit', () => {
    const list = listOf([1, 2, 3]);
    list.paste(long.join('\n'));
    list.assign({});
    expect([list.values(), list.csv()]).to.eql([long, long]);
    expect(list.texts()).to.eql([
      '9,007,199,254,740,993',
      long[1],
      '123,456,789,012,345,678,901,234,567,890',
    ]);
    expect(
      listOf([long[1], 10n ** 24n + 1n], { type: 'number' }, { language: 'de' }).texts(),
    ).to.eql(['-0,12345678901234567891', '1.000.000.000.000.000.000.000.001']);
  });

  it('is a BigInt among BigInts, and is refused past a hundred digits', () => {
    expect(pasted('$9,007,199,254,740,993', [1n])).to.equal(9007199254740993n);
    expect(['1e400', '1e-400'].map((text) => pasted(text, [1]))).to.eql(
      Array(2).fill('Too many digits to keep'),
    );
  });

  it('sorts by its last digit', async () => {
    const values = [
      0.1,
      '0.10000000000000000001',
      2 ** 53,
      '9007199254740993',
      9007199254740994n,
      Infinity,
    ];
    for (const type of ['number', 'text']) {
      expect(await listOf(values.toReversed(), { type }).sorted()).to.eql(values);
      expect(await listOf(values, { type }).sorted(true)).to.eql(values.toReversed());
    }
  });
});

describe('texts that are numbers', () => {
  it('sort by value, and export with no guard', async () => {
    const list = listOf(['1.5', 'n/a', '-2', '1.25', '-8', '-2+1', '+44']);
    expect(list.csv()).to.eql(['1.5', 'n/a', '-2', '1.25', '-8', "'-2+1", "'+44"]);
    expect(await list.sorted()).to.eql(['-8', '-2', '1.25', '1.5', '+44', '-2+1', 'n/a']);
  });

  it('sort as text among house numbers and versions', async () => {
    expect(await listOf(['13', '12a', '12']).sorted()).to.eql(['12', '12a', '13']);
    expect(await listOf(['1.10', '1.9.1', '1.9']).sorted()).to.eql(['1.9', '1.9.1', '1.10']);
  });

  it('keep a plus and leading zeros in a column of numbers', () => {
    const list = listOf(['007', '+442079460958', '0x10', '1.50'], { type: 'number' });
    expect(list.texts()).to.eql(list.values());
    expect(list.csv()).to.eql(['007', "'+442079460958", '0x10', '1.50']);
  });
});
