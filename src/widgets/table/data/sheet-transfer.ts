// What a paste, a fill or a cut would write to a table's cells. Nothing here writes to an item.
import { decimalMarkIn } from '../../../i18n/amounts.js';
import type { Column, Parsed } from '../columns/column.js';
import { formatNumber } from '../columns/number-format.js';
import { fitsInText } from '../columns/values.js';
import { MAX_CELLS } from '../limits.js';
import type { CellRectangle } from '../selection/cell-address.js';
import type { TableContext } from '../table-context.js';
import type { TableState } from '../table-state.js';
import type { CellChange, PageData } from '../table-types.js';
import { readClipboard, type ClipboardContent } from './pasted-sheet.js';
import { copiedColumnIds, selectedViewRows } from './sheet-export.js';
import type { SheetCell } from './spreadsheet-html.js';
import { limitProblem, placeOf } from './transfer-problems.js';

/** The cells to write, and what to tell the person. There may be both. */
export interface Fill {
  readonly changes: CellChange[];
  readonly problem?: string;
}

/** Gives the value for a cell, by its place in an area. Nothing leaves the cell as it is. */
type CellReader = (
  column: Column,
  item: PageData,
  down: number,
  across: number,
) => Parsed | undefined;

/** Cells to write. With `viewRows`, those are the rows, and they need not be neighbours. */
interface Area extends CellRectangle {
  readonly viewRows?: number[];
}

const refusal = (problem: string): Fill => ({ changes: [], problem });

const heightOf = ({ top, bottom }: CellRectangle): number => bottom - top + 1;
const widthOf = ({ start, end }: CellRectangle): number => end - start + 1;

/** The changes to the editable cells of an area. If one cell is refused, all are. */
function fill(
  { rows, layout }: TableState,
  area: Area,
  read: CellReader,
  context: TableContext,
): Fill {
  const columns = layout.columns.slice(area.start, area.end + 1);
  const height = area.viewRows?.length ?? Math.min(area.bottom, rows.rowCount - 1) - area.top + 1;
  if (height * columns.length > MAX_CELLS) {
    return refusal(limitProblem('tooManyCells', context));
  }
  const changes: CellChange[] = [];
  for (let down = 0; down < height; down++) {
    const viewRow = area.viewRows?.[down] ?? area.top + down;
    const { item, itemIndex: index } = rows.rowAt(viewRow)!;
    for (const [across, column] of columns.entries()) {
      const parsed = column.editable && read(column, item, down, across);
      if (!parsed) continue;
      if (parsed.problem !== undefined) {
        const place = placeOf(viewRow, column, context);
        return refusal(context.word('cellProblem', { ...place, cause: parsed.problem }));
      }
      const oldValue = column.valueIn(item);
      changes.push({ item, index, key: column.key, value: parsed.value, oldValue });
    }
  }
  return changes.length ? { changes } : refusal(context.word('noEditableCell'));
}

/** Where a block of cells lands: from the selection's first corner, and repeated if it fits evenly. */
function pasteArea(
  state: TableState,
  height: number,
  width: number,
): Area | 'tooManyCells' | 'rowsDoNotFit' | undefined {
  const { cursor, layout } = state;
  let area = cursor.targetArea;
  if (!area) return;
  // In a row mode a copy is of whole rows, whichever cell has the focus.
  if (cursor.mode !== 'cells' && width === layout.columns.length) {
    const viewRows = selectedViewRows(state, MAX_CELLS / width);
    if (!viewRows) return 'tooManyCells';
    const [top, bottom] = [viewRows[0] ?? area.top, viewRows.at(-1) ?? area.top];
    area = { top, bottom, start: 0, end: width - 1 };
    const hasGaps = viewRows.length > 0 && viewRows.length < heightOf(area);
    if (hasGaps) return viewRows.length % height ? 'rowsDoNotFit' : { ...area, viewRows };
  }
  const fits = (room: number, size: number): boolean => room < size || room % size === 0;
  const repeats = fits(heightOf(area), height) && fits(widthOf(area), width);
  return {
    ...area,
    bottom: Math.max(area.top + height - 1, repeats ? area.bottom : 0),
    end: Math.max(area.start + width - 1, repeats ? area.end : 0),
  };
}

/** Whole rows keep their columns, even if those have moved since the copy. */
function inShownOrder(rows: SheetCell[][], text: string, state: TableState): SheetCell[][] {
  const ids = state.cursor.mode === 'cells' ? undefined : copiedColumnIds(text);
  const sources = state.layout.columns.map(({ id }) => ids?.indexOf(id) ?? -1);
  if (sources.length !== ids?.length || sources.includes(-1)) return rows;
  return rows.map((cells) => sources.map((at) => cells[at]));
}

/** The decimal mark that the first telling number of a paste has. */
function decimalMarkOfPaste(
  rows: SheetCell[][],
  columns: Column[],
  width: number,
): string | undefined {
  for (const cells of rows) {
    for (const [across, column] of columns.entries()) {
      const cell = cells[across % width];
      const mark = column.editable && cell && decimalMarkFor(column, cell);
      if (mark) return mark;
    }
  }
}

const decimalMarkFor = (
  { type, choices }: Column,
  { text, exact }: SheetCell,
): string | undefined =>
  type.name === 'number' && !choices && !exact?.number ? decimalMarkIn(text) : undefined;

/** What pasting would write, or nothing when there is no cell to paste into. */
export function pasteCells(
  state: TableState,
  content: ClipboardContent,
  context: TableContext,
): Fill | undefined {
  const sheet = readClipboard(content);
  if (typeof sheet === 'string') return refusal(limitProblem(sheet, context));
  const { isOwn } = sheet;
  const rows = inShownOrder(sheet.rows, content.text, state);
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const area = pasteArea(state, rows.length, width);
  if (!area) return;
  if (area === 'tooManyCells') return refusal(limitProblem(area, context));
  if (area === 'rowsDoNotFit') return refusal(context.word(area));
  const columns = state.layout.columns.slice(area.start, area.end + 1);
  const rowsThatFit = state.rows.rowCount - area.top;
  const decimalMark = decimalMarkOfPaste(rows.slice(0, rowsThatFit), columns, width);

  const read: CellReader = (column, item, down, across) => {
    const cell = rows[down % rows.length][across % width];
    if (!cell) return;
    const exact = column.choices ? undefined : cell.exact?.[column.type.name];
    if (exact) return column.parse(exact, item, { decimalMark: '.' });
    if ((decimalMarkFor(column, cell) ?? decimalMark) !== decimalMark) {
      return { problem: context.word('mixedDecimalMarks') };
    }
    return column.parse(cell.text, item, { decimalMark, isShownText: !isOwn });
  };
  const result = fill(state, area, read, context);
  const leftOut = rows.reduce(
    (sum, { length }, down) =>
      sum + (down < rowsThatFit ? Math.max(0, length - columns.length) : length),
    0,
  );
  if (result.problem || !leftOut) return result;
  const count = formatNumber(leftOut, context.language);
  return { ...result, problem: context.word('cellsLeftOut', { count }) };
}

function fillTarget(state: TableState, read: CellReader, context: TableContext): Fill | undefined {
  const area = state.cursor.targetArea;
  return area && fill(state, area, read, context);
}

/** What entering one text in the whole selected range would write, or nothing when there is no cell. */
export const fillCells = (
  state: TableState,
  text: string,
  context: TableContext,
): Fill | undefined => fillTarget(state, (column, item) => column.parse(text, item), context);

export const clearCells = (state: TableState, context: TableContext): Fill | undefined =>
  fillCells(state, '', context);

/** As `clearCells`, but refused if the clipboard has only a description of a value, as of an object. */
export function cutCells(state: TableState, context: TableContext): Fill | undefined {
  const read: CellReader = (column, item) =>
    fitsInText(column.valueIn(item))
      ? column.parse('', item)
      : { problem: context.word('cannotCut') };
  return fillTarget(state, read, context);
}
