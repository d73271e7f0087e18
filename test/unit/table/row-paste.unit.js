import { describe, it } from 'node:test';
import { expect } from '../expect.js';
import { pasted, sheetOf } from './sheets.js';

function rowsWith(selected) {
  const items = [...'abcd'].map((letter) => [letter, letter.toUpperCase()]);
  const sheet = sheetOf(items, undefined, { mode: 'multiple' });
  sheet.model.selectItems(selected.map((index) => items[index]));
  return sheet;
}

describe('pasting whole rows', () => {
  it('writes to the selected rows, and to none between them', () => {
    const sheet = rowsWith([0, 2]);
    expect(sheet.paste('x\tX\ny\tY')).to.equal(undefined);
    expect(sheet.values(0)).to.eql([...'xbyd']);
    sheet.paste('z\tZ');
    expect(sheet.values(1)).to.eql([...'ZBZD']);
  });

  it('is refused if the rows do not fit a selection that has gaps', () => {
    const sheet = rowsWith([0, 2]);
    expect(sheet.paste('x\tX\ny\tY\nz\tZ')).to.include('do not fit');
    expect(sheet.values(0)).to.eql([...'abcd']);
  });

  it('goes by the selection when the focus is on another row', () => {
    const sheet = rowsWith([0]);
    sheet.model.cursor.moveTo({ viewRow: 2, viewColumn: 1 });
    sheet.paste('x\tX');
    expect(sheet.values(0)).to.eql([...'xbcd']);
  });

  it('keeps to the columns of the copy after they have moved', () => {
    const sheet = rowsWith([0]);
    const copy = sheet.copy();
    sheet.model.arrangeColumns((layout) => layout.move(0, 1));
    sheet.model.selectIndex(1);
    sheet.paste(copy);
    expect(sheet.items[1]).to.eql(['a', 'A']);
  });
});

describe('a code in a column of numbers', () => {
  it('keeps its zeros or its plus through an edit', () => {
    const edit = (text, old) => pasted(text, [old, 10115], { type: 'number' });
    expect([edit('01069', '01067'), edit('+4930124', '+4930123')]).to.eql(['01069', '+4930124']);
  });
});
