// The HTML that spreadsheets put on the clipboard. Unlike their text, it tells a cell's type and its
// unrounded value. `sdval` and `sdnum` are LibreOffice's, `mso-` is Excel's, `data-sheets-` is Google's.
import { isCurrency, readAmount } from '../../../i18n/amounts.js';
import { DAY, readISO, writeISO } from '../../../i18n/dates.js';
import { isDecimal, shiftDecimal } from '../../../models/decimals.js';
import type { CellType } from '../table-types.js';
import { attributeOf, type HtmlCell } from './html-table.js';
import { guardFormula } from './spreadsheet-text.js';

/** A cell on its way to or from the clipboard. */
export interface SheetCell {
  readonly text: string;
  /** The value for each type of column that the source knew it for, in no language and not rounded. */
  readonly exact?: Partial<Record<CellType, string>>;
}

/** Marks a table's own copy, whose texts are plain values and not what the cells showed. */
const OWN_START = '<table data-plain-values';
/** A spreadsheet counts days from this one. Before March 1900, spreadsheets disagree on the count. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_COUNTED_DAY = Date.UTC(1900, 2, 1);
/** A year in a format's code, in English, German and the Romance languages. */
const YEAR_CODE = /;.*;.*(YY|JJ|AA)/;
const AS_TEXT = ` sdnum="1033;0;@" style='mso-number-format:"\\@"'`;
/** White space that HTML would drop or change. */
const FRAGILE_SPACE = /^\s|\s$|\s\s|[^\S ]|\0/;
const SPARE_SPACE = /^ | $| {2}/m;

export const isOwnHtml = (html: string): boolean => html.includes(OWN_START);

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function dateAttributes(iso: string): string | undefined {
  const { day = -Infinity, time, offset } = readISO(iso) ?? {};
  if (day < FIRST_COUNTED_DAY || offset !== undefined || (time ?? 0) % 1) return;
  const clock = time === undefined ? '' : time % 1000 ? ' HH:MM:SS.000' : ' HH:MM:SS';
  return ` sdval="${(day + (time ?? 0) - DAY_ZERO) / DAY}" sdnum="1033;0;YYYY-MM-DD${clock}"`;
}

function attributesFor({ text, exact = {} }: SheetCell): string {
  if (!text) return '';
  if (exact.boolean) return ` sdval="${+(exact.boolean === 'TRUE')}" sdnum="1033;0;BOOLEAN"`;
  if (exact.number) {
    const number = ` sdval="${exact.number}" sdnum="1033;"`;
    if (!exact.text) return number;
    // The cell is text to a spreadsheet, which would round it, and a number to another table.
    return `${AS_TEXT} data-number="${exact.number}"`;
  }
  const date = exact.date && dateAttributes(exact.date);
  if (date) return date;
  if (!FRAGILE_SPACE.test(text) && guardFormula(text) === text) return AS_TEXT;
  return `${AS_TEXT} data-sheets-value="${escape(JSON.stringify({ 1: 2, 2: text }))}"`;
}

function cellHtml(cell: SheetCell): string {
  const content = escape(cell.text).replace(
    /\r\n?|\n/g,
    '<br style="mso-data-placement:same-cell">',
  );
  // LibreOffice keeps spare spaces only in a <pre>, whatever the style says.
  const kept = SPARE_SPACE.test(cell.text) ? `<pre>${content}</pre>` : content;
  return `<td${attributesFor(cell)}>${kept}</td>`;
}

/** Rows of cells as a table, or nothing if that would be longer than `maxLength`. */
export function writeSheetHtml(rows: SheetCell[][], maxLength: number): string | undefined {
  const [start, end] = [
    `<meta charset="utf-8">${OWN_START} style="white-space:pre-wrap">`,
    '</table>',
  ];
  let html = start;
  for (const row of rows) {
    html += '<tr>';
    for (const cell of row) {
      if (html.length + cell.text.length > maxLength) return;
      html += cellHtml(cell);
    }
    html += '</tr>';
  }
  return html.length + end.length > maxLength ? undefined : html + end;
}

/** Google's attribute has a text under the key 2, and a number under the key 3. */
function sheetsValueOf(cell: HtmlCell): Record<number, unknown> {
  const json = attributeOf(cell, 'data-sheets-value');
  try {
    return json ? Object(JSON.parse(json)) : {};
  } catch {
    return {};
  }
}

/** A cell's unrounded number, with the unit that the cell showed, which a column's `format` may need. */
function exactAmount(decimal: string, text: string): string | undefined {
  // Accountants write zero as a dash, and a narrow column shows "###".
  if (!/[\p{L}\p{N}]/u.test(text)) return decimal;
  const unit = readAmount(text, '.')?.unit;
  if (unit === '%') return `${shiftDecimal(decimal, 2)}%`;
  // A letter may stand for a scale, as in "1.2M", which the number no longer has.
  return unit === undefined || (unit && !isCurrency(unit)) ? undefined : decimal + unit;
}

function exactDate(days: number, text: string): string | undefined {
  // LibreOffice gives 15 digits, which is to a hundredth of a millisecond.
  const clock = DAY_ZERO + Math.round(days * DAY);
  const year = new Date(clock).getUTCFullYear();
  // A document may count from 1904 instead, and then the year that it shows is another.
  const showsYear = text.match(/\d+/g)?.some((run) => +run === year || +run === year % 100);
  if (!showsYear || clock < FIRST_COUNTED_DAY) return;
  const time = ((clock % DAY) + DAY) % DAY;
  return writeISO({ day: clock - time, time: time || (text.includes(':') ? 0 : undefined) });
}

/** What a cell's attributes tell of it. `text` is the cell's text, as well as it is known. */
export function readSheetCell(cell: HtmlCell, text: string): SheetCell {
  const { 2: exactText, 3: number } = sheetsValueOf(cell);
  if (typeof exactText === 'string') return { text: exactText };
  const written = attributeOf(cell, 'sdval') ?? attributeOf(cell, 'data-number') ?? `${number}`;
  // LibreOffice writes this with the decimal mark of its own language.
  const decimal = written.replace(',', '.');
  if (!isDecimal(decimal) || readISO(text)) return { text };
  const isDate = YEAR_CODE.test(attributeOf(cell, 'sdnum') ?? '');
  const exact = isDate
    ? { date: exactDate(+decimal, text) }
    : { number: exactAmount(decimal, text) };
  return { text, exact };
}
