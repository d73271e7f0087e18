// A table's cells to and from the text of a spreadsheet. Nothing here writes to an item.
import type { Column } from '../columns/column.js';
import { formatNumber } from '../columns/number-type.js';
import { MAX_CELLS } from '../limits.js';
import type { CellAddress } from '../selection/cell-address.js';
import type { TableContext } from '../table-context.js';
import type { TableState } from '../table-state.js';
import type { CellChange, PageData } from '../table-types.js';
import { guardFormula, readSheet, unguardFormula, writeSheet } from './spreadsheet-text.js';

export type Copy = { text: string; problem?: undefined } | { problem: string };

/** The cells to write, and what to tell the person. There may be both. */
export interface Fill {
  readonly changes: CellChange[];
  readonly problem?: string;
}

/** The last copy, if it was of one cell. That is plain text, which a paste must not split or unquote. */
let loneCell: string | undefined;

/** A clipboard may change the kind of line break. */
const isLoneCell = (text: string): boolean =>
  text.replaceAll('\r\n', '\n') === loneCell?.replaceAll('\r\n', '\n');

const tooManyCells = ({ word, language }: TableContext): string =>
  word('tooManyCells', { limit: formatNumber(MAX_CELLS, language) });

function cellText(column: Column, item: PageData, language?: string): string {
  const value = column.valueIn(item);
  const text = column.plainText(value, language);
  return column.type.exportsAsNumber(value) ? text : guardFormula(text);
}

/** Commas separate the cells, so numbers have a decimal point in every language. */
export function toCSV({ rows, layout: { columns } }: TableState): string {
  function* lines(): Generator<string[]> {
    if (!columns.length) return;
    yield columns.map(({ label }) => guardFormula(label));
    for (let viewRow = 0; viewRow < rows.rowCount; viewRow++) {
      const { item } = rows.rowAt(viewRow)!;
      yield columns.map((column) => cellText(column, item, 'en'));
    }
  }
  return writeSheet(lines(), ',');
}

/** The selected cells that are shown, or else the active cell. */
function cellsToCopy({
  rows,
  layout: { columns },
  cursor,
}: TableState): { itemIndexes: Uint32Array; columns: Column[] } | undefined {
  if (cursor.mode !== 'cells' && rows.rowCount) {
    const shown = rows.itemIndexesBetween(0, rows.rowCount - 1);
    const itemIndexes = shown.filter((itemIndex) => cursor.selection.has(itemIndex));
    if (itemIndexes.length) return { itemIndexes, columns };
  }
  const area = cursor.targetArea;
  if (!area) return;
  const itemIndexes = rows.itemIndexesBetween(area.top, area.bottom);
  return { itemIndexes, columns: columns.slice(area.start, area.end + 1) };
}

/** The text for the clipboard, or nothing when there is no cell to copy. */
export function copyCells(state: TableState, context: TableContext): Copy | undefined {
  const cells = cellsToCopy(state);
  if (!cells) return;
  const { itemIndexes, columns } = cells;
  const count = itemIndexes.length * columns.length;
  if (count > MAX_CELLS) return { problem: tooManyCells(context) };
  const lineOf = (itemIndex: number): string[] =>
    columns.map((column) => cellText(column, state.rows.itemAt(itemIndex)));
  const text = writeSheet(Array.from(itemIndexes, lineOf), '\t');
  loneCell = count === 1 ? text : undefined;
  return { text };
}

/** Parses texts into the editable cells from a corner on. If one text is refused, all are. */
function fill(
  { rows, layout }: TableState,
  corner: CellAddress,
  sheet: string[][],
  { word, language }: TableContext,
): Fill {
  const columns = layout.columns.slice(corner.viewColumn);
  const changes: CellChange[] = [];
  let leftOut = 0;
  for (const [down, texts] of sheet.entries()) {
    const row = rows.rowAt(corner.viewRow + down);
    for (const [across, text] of texts.entries()) {
      const column = columns[across];
      if (!row || !column) leftOut++;
      if (!row || !column?.editable) continue;
      const { item, itemIndex: index } = row;
      const parsed = column.parse(text, item);
      if (parsed.problem !== undefined) {
        const where = { row: formatNumber(row.viewRow + 1, language), column: column.label };
        return { changes: [], problem: word('cellProblem', { ...where, cause: parsed.problem }) };
      }
      const oldValue = column.valueIn(item);
      changes.push({ item, index, key: column.key, value: parsed.value, oldValue });
    }
  }
  if (!changes.length) return { changes, problem: word('noEditableCell') };
  if (!leftOut) return { changes };
  return { changes, problem: word('cellsLeftOut', { count: formatNumber(leftOut, language) }) };
}

/** What pasting some text at the active cell would write. */
export function pasteCells(state: TableState, text: string, context: TableContext): Fill {
  const sheet = isLoneCell(text) ? [[loneCell!]] : readSheet(text, MAX_CELLS);
  if (!sheet) return { changes: [], problem: tooManyCells(context) };
  const texts = sheet.map((line) => line.map(unguardFormula));
  return fill(state, state.cursor.address, texts, context);
}

/** What entering one text in the whole selected range would write, or nothing when there is no cell. */
export function fillCells(
  state: TableState,
  text: string,
  context: TableContext,
): Fill | undefined {
  const area = state.cursor.targetArea;
  if (!area) return;
  const [height, width] = [area.bottom - area.top + 1, area.end - area.start + 1];
  if (height * width > MAX_CELLS) return { changes: [], problem: tooManyCells(context) };
  const corner = { viewRow: area.top, viewColumn: area.start };
  return fill(state, corner, Array(height).fill(Array(width).fill(text)), context);
}

export const clearCells = (state: TableState, context: TableContext): Fill | undefined =>
  fillCells(state, '', context);
