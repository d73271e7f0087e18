// A table's cells as CSV, and for the clipboard.
import { SAFE_DIGITS } from '../../../models/decimals.js';
import type { Column } from '../columns/column.js';
import { UNREADABLE } from '../columns/values.js';
import { MAX_CELLS, MAX_HTML_LENGTH } from '../limits.js';
import type { TableContext } from '../table-context.js';
import type { TableState } from '../table-state.js';
import type { ClipboardContent } from './pasted-sheet.js';
import { writeSheetHtml, type SheetCell } from './spreadsheet-html.js';
import { guardFormula, writeSheet } from './spreadsheet-text.js';
import { limitProblem, placeOf } from './transfer-problems.js';

export type Copy = (Required<ClipboardContent> & { problem?: undefined }) | { problem: string };

/** Up to this many selected rows are looked up one by one, which is quicker than a pass over all rows. */
const FEW_ROWS = 16;

/** Commas separate the cells, so numbers have a decimal point in every language. */
export function toCSV({ rows, layout: { columns } }: TableState): string {
  function* lines(): Generator<string[]> {
    if (!columns.length) return;
    yield columns.map(({ label }) => guardFormula(label));
    for (let viewRow = 0; viewRow < rows.rowCount; viewRow++) {
      const { item, itemIndex } = rows.rowAt(viewRow)!;
      yield columns.map((column) => {
        const value = column.valueIn(item);
        if (value !== UNREADABLE) return guardFormula(column.plainText(value, '.'));
        throw new Error(`toCSV() cannot read "${column.id}" of the item at index ${itemIndex}.`);
      });
    }
  }
  return writeSheet(lines(), ',');
}

/** The selected rows that are shown, from the top down. Nothing if there are more than `limit`. */
export function selectedViewRows(
  { rows, cursor }: TableState,
  limit: number,
): number[] | undefined {
  const { selection } = cursor;
  const { length } = selection.itemIndexes;
  if (length - (rows.itemCount - rows.rowCount) > limit) return;
  if (length <= FEW_ROWS) {
    return Array.from(selection.itemIndexes, (index) => rows.rowOfItem(index)?.viewRow ?? -1)
      .filter((viewRow) => viewRow >= 0)
      .sort((a, b) => a - b);
  }
  const viewRows = [];
  for (let viewRow = 0; viewRow < rows.rowCount && viewRows.length < length; viewRow++) {
    if (selection.has(rows.rowAt(viewRow)!.itemIndex) && viewRows.push(viewRow) > limit) return;
  }
  return viewRows;
}

/** The selected cells that are shown, or else the active cell. */
function cellsToCopy(
  state: TableState,
): { viewRows: number[]; columns: Column[] } | 'too-many' | undefined {
  const { cursor, layout } = state;
  if (cursor.mode !== 'cells') {
    const viewRows = selectedViewRows(state, MAX_CELLS / layout.columns.length);
    if (!viewRows) return 'too-many';
    if (viewRows.length) return { viewRows, columns: layout.columns };
  }
  const area = cursor.targetArea;
  if (!area) return;
  const columns = layout.columns.slice(area.start, area.end + 1);
  const length = area.bottom - area.top + 1;
  if (length * columns.length > MAX_CELLS) return 'too-many';
  return { viewRows: Array.from({ length }, (_, down) => area.top + down), columns };
}

function sheetCellOf(column: Column, value: unknown): SheetCell {
  const text = column.plainText(value);
  if (typeof value === 'boolean') return { text, exact: { boolean: text } };
  if (value instanceof Date || column.type.name === 'date') return { text, exact: { date: text } };
  if (!column.type.exportsAsNumber(value)) return { text };
  const number = `${value}`;
  // A spreadsheet shows 15 digits, so it must get a longer whole number or a longer text as text.
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  const isLong = !isFraction && number.replace(/\D/g, '').length > SAFE_DIGITS;
  return { text, exact: isLong ? { number, text } : { number } };
}

/** The last copy, if it was of whole rows, with its columns in their order at that time. */
let lastRowCopy: { text: string; ids: string[] } | undefined;

/** The ids of the columns that some text was copied from, if it is the last copy of whole rows. */
export const copiedColumnIds = (text: string): string[] | undefined =>
  // A clipboard may change the kind of line break.
  lastRowCopy?.text.replaceAll('\r', '') === text.replaceAll('\r', '')
    ? lastRowCopy.ids
    : undefined;

/** What to put on the clipboard, or nothing when there is no cell to copy. */
export function copyCells(state: TableState, context: TableContext): Copy | undefined {
  const cells = cellsToCopy(state);
  if (!cells) return;
  if (cells === 'too-many') return { problem: limitProblem('tooManyCells', context) };
  const sheet: SheetCell[][] = [];
  for (const viewRow of cells.viewRows) {
    const { item } = state.rows.rowAt(viewRow)!;
    const values = cells.columns.map((column) => column.valueIn(item));
    const unreadable = cells.columns[values.indexOf(UNREADABLE)];
    if (unreadable)
      return { problem: context.word('cannotCopy', placeOf(viewRow, unreadable, context)) };
    sheet.push(cells.columns.map((column, at) => sheetCellOf(column, values[at])));
  }
  const html = writeSheetHtml(sheet, MAX_HTML_LENGTH);
  if (!html) return { problem: limitProblem('tooMuchText', context) };
  const guarded = ({ text, exact }: SheetCell): string =>
    exact?.number ? text : guardFormula(text);
  const isOfRows = state.cursor.mode !== 'cells' && cells.columns.length > 1;
  const copy = {
    text: writeSheet(
      sheet.map((row) => row.map(guarded)),
      '\t',
    ),
    html,
  };
  lastRowCopy = isOfRows ? { text: copy.text, ids: cells.columns.map(({ id }) => id) } : undefined;
  return copy;
}
