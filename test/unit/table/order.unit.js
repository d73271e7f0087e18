import { describe, it } from 'node:test';
import fc from 'fast-check';
import { expect } from '../expect.js';
import { modelOf, names, shownItems } from './support.js';

const isEmpty = (value) => value === null || value === '';

describe('sorting thousands of rows', () => {
  const pieces = fc.constantFrom(...'a B ch É ä z 0 07 12 9 - ß ss 😀 中'.split(' '), ' ');
  const words = fc.array(pieces, { maxLength: 5 }).map((letters) => letters.join(''));
  const numbers = fc.option(fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -3, max: 3 })));
  const byLength = (a, b) => a.length - b.length;

  for (const [title, values, column, compare] of [
    ['numbers', numbers, { type: 'number' }, (a, b) => (a < b ? -1 : +(a > b))],
    ['by the page’s compare', words, { compare: byLength }, byLength],
  ]) {
    it(`orders ${title} as the built-in sort does, and keeps ties as they came`, async () => {
      const items = fc
        .sample(values, { seed: 1997, numRuns: 3000 })
        .map((value, id) => ({ id, value }));
      const { model } = modelOf({ items, columns: [{ key: 'value', ...column }] });
      for (const sign of [1, -1]) {
        model.sort = [{ key: 'value', descending: sign < 0 }];
        const shown = await shownItems(model);
        const expected = items.toSorted(({ value: a }, { value: b }) =>
          isEmpty(a) || isEmpty(b) ? isEmpty(a) - isEmpty(b) : sign * compare(a, b),
        );
        expect(shown).to.have.length(3000);
        expect(shown.findIndex((item, at) => item !== expected[at])).to.equal(-1);
      }
    });
  }
});

describe('sorting a column', () => {
  it('puts values of its type first, then the others as text, then the empty ones', async () => {
    const items = [null, 'n/a', 10, '9', 'few', ''].map((value) => ({ value }));
    const { model } = modelOf({ items, columns: [{ key: 'value', type: 'number' }] });
    model.sort = [{ key: 'value' }];
    expect((await shownItems(model)).map(({ value }) => value)).to.eql([
      '9',
      10,
      'few',
      'n/a',
      null,
      '',
    ]);
  });

  it('may go by a member that no column shows', async () => {
    const { model } = modelOf({ columns: [{ key: 'name' }] });
    model.sort = [{ key: 'port' }, { key: 'since', descending: true }];
    expect(names(await shownItems(model))).to.equal('Lyon Évora Ghent Bergen');
  });
});
