import { describe, it } from 'node:test';
import { Column } from '../../../src/widgets/table/columns/column.ts';
import { expect } from '../expect.js';
import { contextIn } from './support.js';

const columnOf = (definition, values = [], language) =>
  new Column(
    { key: 0, ...definition },
    { itemCount: values.length, itemAt: (index) => [values[index]] },
    contextIn(language),
  );

describe('a column', () => {
  for (const [value, type] of [
    [1.5, 'number'],
    [2n, 'number'],
    [false, 'boolean'],
    ['2024-03-05', 'date'],
    [new Date(0), 'date'],
    ['#336699', 'color'],
    ['2024-13-05', 'text'],
    ['12', 'text'],
  ]) {
    it(`takes the type ${type} from the ${typeof value} ${value}`, () => {
      expect(columnOf({}, [null, '', value]).type.name).to.equal(type);
    });
  }

  for (const [type, text, parsed] of [
    ['text', ' a ', { value: ' a ' }],
    ['text', '', { value: '' }],
    ['number', ' 1,000.5 ', { value: 1000.5 }],
    ['number', ' ', { value: null }],
    ['number', 'many', { problem: 'Not a number' }],
    ['boolean', 'WAHR', { value: true }],
    ['boolean', 'no', { value: false }],
    ['boolean', 'maybe', { problem: 'Neither true nor false' }],
    ['date', '2024-03-05', { value: '2024-03-05' }],
    ['date', '2001-02-30', { problem: 'Not a date' }],
    ['color', 'f80', { value: '#f80' }],
    ['color', ' ', { value: '' }],
  ]) {
    it(`of the type ${type} parses "${text}"`, () => {
      expect(columnOf({ type }).parse(text, ['old'])).to.eql(parsed);
    });
  }

  it('gives a Date or a BigInt where its values are such', () => {
    expect(columnOf({}, [new Date(0)]).parse('2024-03-05', [null])).to.eql({
      value: new Date('2024-03-05'),
    });
    expect(columnOf({}, [1n]).parse('9007199254740993', [1n])).to.eql({
      value: 9007199254740993n,
    });
  });

  it('shows and exports a value of another type as it is, and lets it stay', () => {
    const column = columnOf({ type: 'number' });
    expect([column.textIn(['n/a']), column.plainText(true)]).to.eql(['n/a', 'TRUE']);
    expect(column.parse('n/a', ['n/a'])).to.eql({ value: 'n/a' });
  });
});
