import { describe, it } from 'node:test';
import { readClipboard } from '../../../src/widgets/table/data/pasted-sheet.ts';
import { cutCells } from '../../../src/widgets/table/data/sheet-transfer.ts';
import { expect } from '../expect.js';
import { listOf, pasted, sheetOf } from './sheets.js';

const grid = (height, width, options) =>
  sheetOf(
    Array.from({ length: height }, () => Array(width).fill('.')),
    undefined,
    options,
  );
const picture = ({ items }) => items.map((row) => row.join('')).join(' ');

describe('a paste', () => {
  for (const [title, from, to, text, result] of [
    ['starts at the top left of a range', [2, 2], [1, 1], 'a\tb\nc\td', '.... .ab. .cd. ....'],
    ['fills a range with one value', [1, 2], [0, 1], 'a', '.aa. .aa. .... ....'],
    ['tiles a block that fits evenly', [0, 0], [3, 3], 'a\tb\nc\td', 'abab cdcd abab cdcd'],
    ['repeats a row down a column', [0, 0], [2, 0], 'a\tb', 'ab.. ab.. ab.. ....'],
    ['puts any other block once', [2, 3], [0, 0], 'a\tb\nc\td', 'ab.. cd.. .... ....'],
    ['leaves the cells that a short line lacks', [0, 0], [0, 0], 'a\tb\nc', 'ab.. c... .... ....'],
  ]) {
    it(title, () => {
      const sheet = grid(4, 4);
      sheet.select(from, to);
      expect([sheet.paste(text), picture(sheet)]).to.eql([undefined, result]);
    });
  }

  it('of whole rows lands in the same columns, from the first selected row', () => {
    const sheet = grid(4, 3, { mode: 'multiple' });
    sheet.model.selectItems(sheet.items.slice(1, 3));
    sheet.model.cursor.moveTo({ viewRow: 2, viewColumn: 2 });
    expect([sheet.paste('a\tb\tc\nd\te\tf'), picture(sheet)]).to.eql([
      undefined,
      '... abc def ...',
    ]);
    sheet.paste('x');
    expect(picture(sheet)).to.equal('... abc dex ...');
  });

  it('keeps quotes that plain text does not need', () => {
    expect(['"Heroes"', '"a""b"', '"a\nb"'].map((text) => pasted(text, ['']))).to.eql([
      '"Heroes"',
      'a"b',
      'a\nb',
    ]);
  });
});

describe("the clipboard's HTML", () => {
  const read = (html, text = 'plain') => {
    const sheet = readClipboard({ text, html });
    return sheet.rows?.map((row) => row.map((cell) => cell.text)) ?? sheet;
  };

  it('gives the text of cells, and nothing that would not show', () => {
    const html = `<!doctype html><style>td { content: "<td>" }</style><!-- <td> --><TABLE>
      <tr><th title="a>b">"x ""y"""<script>alert("<td>")</script><td><b>a</b>
        &amp;&#x1F600;<br>1 < 2<img src="x" onerror='f(">")'><tr><td>&nbsp;<td><p>a</p><p>b</p></table>`;
    expect(read(html)).to.eql([
      ['"x ""y"""', 'a &😀\n1 < 2'],
      ['', 'a\nb'],
    ]);
  });

  it('leaves the other places of a merged cell empty', () => {
    expect(read('<table><tr><td rowspan=2>a<td colspan="2">b<tr><td>c<td>d</table>')).to.eql([
      ['a', 'b', ''],
      ['', 'c', 'd'],
    ]);
  });

  it('takes white space from the plain text', () => {
    expect(read('<table><tr><td>a&nbsp; b<td>c</table>', 'a  b\t c\r\n')).to.eql([['a  b', ' c']]);
  });

  it('yields to the plain text unless it is one table that can be read exactly', () => {
    const table = '<table><tr><td>a</table>';
    for (const html of [
      '<b>a</b>',
      `Note ${table}`,
      table + table,
      table.replace('>a', '>&eacute;'),
    ]) {
      expect(read(html), html).to.eql([['plain']]);
    }
  });

  it('has limits on its cells and its length', () => {
    expect(read('<table><tr><td colspan=99999999999>a</table>')).to.equal('tooManyCells');
    const html = '<td>'.padEnd(100_000_001);
    expect(listOf(['']).paste({ text: '', html })).to.include('100,000,000 characters');
  });
});

describe('a copy', () => {
  it('has no line that a spreadsheet would run', () => {
    const texts = ['note\n=1+1', 'a\t@b', '"=1+1"', 'a\nb'].map(
      (text) => listOf([text]).copy().text,
    );
    expect(texts).to.eql(['"note\n=1+1"', '"a\t@b"', '"""=1+1"""', 'a\nb']);
  });

  it('has no markup from its cells', () => {
    expect(listOf(['=<img src="x">']).copy().html).not.to.include('<img');
  });

  it('of too many rows is refused without a look at them', () => {
    const { model, copy } = sheetOf(Array(2000).fill([]), Array(1000).fill({}), {
      mode: 'multiple',
    });
    model.cursor.selectAll();
    model.cursor.moveTo({ viewRow: 0, viewColumn: 0 });
    model.rows.rowAt = model.rows.itemIndexesBetween = () => expect.fail('It read rows');
    expect(copy().problem).to.include('Too many cells');
  });

  it('of many rows counts only those that are shown', () => {
    const items = Array.from({ length: 2000 }, (_, id) => [id]);
    const { model, copy } = sheetOf(items, Array(1000).fill({}), { mode: 'multiple' });
    model.cursor.selectAll();
    model.filter = ([id]) => id % 1000 === 7;
    expect(copy().text.replaceAll('\t', '')).to.equal('7\n1007');
  });
});

describe('a cut', () => {
  it('empties nothing if the clipboard cannot hold a value', () => {
    const list = listOf(['a', { name: 'b' }]);
    list.select([0, 0], [1, 0]);
    expect(cutCells(list.model, list.context)).to.eql({
      changes: [],
      problem: 'Nothing was changed. Row 2, 0: The clipboard cannot hold this value',
    });
  });
});
