import {
  selectionChange,
  type RowPick,
  type SelectionMode as RowMode,
} from '../../../behaviors/selection-rules.js';
import { clamp } from '../../../models/numbers.js';
import type { ReadonlyLayout } from '../columns/column-layout.js';
import type { Column } from '../columns/column.js';
import { relocate, type Row, type Rows } from '../data/rows.js';
import type { ColumnKey, TableRange } from '../table-types.js';
import { contains, HEADER_ROW, type CellAddress, type CellRectangle } from './cell-address.js';
import { RowSelection, type ReadonlySelection } from './row-selection.js';

export type SelectionMode = RowMode | 'cells';

interface Grid {
  readonly rows: Rows;
  readonly layout: ReadonlyLayout;
}

/** One corner of a range, by record and column, so that it outlasts a new order. */
interface Corner {
  readonly row: Row;
  readonly key: ColumnKey;
}

export interface ReadonlyCursor extends Pick<
  TableCursor,
  | 'mode'
  | 'row'
  | 'column'
  | 'address'
  | 'range'
  | 'lead'
  | 'rectangle'
  | 'targetArea'
  | 'isSelected'
> {
  readonly selection: ReadonlySelection;
}

const ifShown = (row?: Row): Row | undefined => (row && row.viewRow >= 0 ? row : undefined);

const cornerOf = (row?: Row, column?: Column): Corner | undefined =>
  row && column && { row, key: column.key };

/** The active cell, where the keyboard is, and the selection. Both stay with their records. */
export class TableCursor {
  readonly selection: RowSelection;

  readonly #grid: Grid;
  #mode: SelectionMode = 'single';
  /** Absent until a row is chosen. Whichever row comes first is active meanwhile. */
  #activeRow?: Row;
  #activeKey?: ColumnKey;
  #inHeader = false;
  /** The row from which Shift extends a selection of rows. */
  #anchor?: Row;
  #range?: { from: Corner; to: Corner };

  constructor(grid: Grid) {
    this.#grid = grid;
    this.selection = new RowSelection(grid);
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  /** The active row, unless the keyboard is in the header. */
  get row(): Row | undefined {
    return this.#inHeader ? undefined : (this.#activeRow ?? this.#grid.rows.rowAt(0));
  }

  get column(): Column | undefined {
    return this.#grid.layout.columnAt(this.address.viewColumn);
  }

  get address(): CellAddress {
    const viewColumn = Math.max(0, this.#grid.layout.viewColumnOf(this.#activeKey));
    return { viewRow: this.row?.viewRow ?? HEADER_ROW, viewColumn };
  }

  /** The selected range, as the page sees it. */
  get range(): TableRange | null {
    if (!this.#range) return null;
    const [from, to] = this.#corners.map(({ row, key }) => ({ index: row.itemIndex, key }));
    return { from, to };
  }

  /** The corner of the range that Shift moves. */
  get lead(): CellAddress {
    const to = this.#range && this.#addressOf(this.#range.to);
    return to && to.viewRow >= 0 ? to : this.address;
  }

  /** The cells between the range's corners. If one corner is filtered out, only the other's row counts. */
  get rectangle(): CellRectangle | undefined {
    const addresses = this.#corners.map((corner) => this.#addressOf(corner));
    const rows = addresses.map(({ viewRow }) => viewRow).filter((viewRow) => viewRow >= 0);
    const columns = addresses.map(({ viewColumn }) => viewColumn);
    if (!rows.length) return;
    const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
    return { top, bottom, start: Math.min(...columns), end: Math.max(...columns) };
  }

  /** The cells that Copy and Delete act on: the selected range, or else the active cell. */
  get targetArea(): CellRectangle | undefined {
    const { viewRow, viewColumn } = this.address;
    const active = { top: viewRow, bottom: viewRow, start: viewColumn, end: viewColumn };
    return this.rectangle ?? (viewRow === HEADER_ROW ? undefined : active);
  }

  isSelected(address: CellAddress): boolean {
    if (this.#mode !== 'cells') return this.#isRowSelected(address.viewRow);
    const { rectangle } = this;
    return !!rectangle && contains(rectangle, address);
  }

  moveTo({ viewRow, viewColumn }: CellAddress): void {
    const { rows, layout } = this.#grid;
    this.#inHeader = viewRow === HEADER_ROW;
    this.#activeRow = rows.rowAt(viewRow) ?? this.#activeRow;
    this.#activeKey = layout.columnAt(viewColumn)?.key;
  }

  /** Makes the active row the anchor, if there is no anchor yet. */
  ensureAnchor(): void {
    this.#anchor ??= this.row;
  }

  /** Selects as a click on the active cell does. */
  pickActive(pick: RowPick = {}): void {
    const { row, mode, selection, address } = this;
    if (!row) return;
    if (mode === 'cells') return this.selectCells(address, address);
    const { extendsFromAnchor, operation } = selectionChange(mode, pick, {
      hasAnchor: !!this.#anchor,
      isSelected: selection.has(row.itemIndex),
    });
    if (!extendsFromAnchor) this.#anchor = row;
    const covered = this.#grid.rows.itemIndexesBetween(this.#anchor!.viewRow, row.viewRow);
    if (operation === 'deselect') this.#deselect(row);
    else if (operation === 'add') selection.add(covered);
    else selection.set(covered);
  }

  selectAll(): void {
    const { rows, layout } = this.#grid;
    const last = { viewRow: rows.rowCount - 1, viewColumn: layout.tracks.length - 1 };
    if (last.viewRow < 0 || this.#mode === 'single') return;
    if (this.#mode === 'cells') this.selectCells({ viewRow: 0, viewColumn: 0 }, last);
    else this.selection.set(rows.itemIndexesBetween(0, last.viewRow));
  }

  selectCells(from: CellAddress, to: CellAddress): void {
    this.#setRange(this.#cornerAt(from), this.#cornerAt(to));
  }

  /** Moves the range's second corner. With no range, the active cell is the first corner. */
  extendTo(address: CellAddress): void {
    const from = this.#range?.from;
    this.#setRange(
      ifShown(from?.row) ? from : this.#cornerAt(this.address),
      this.#cornerAt(address),
    );
  }

  /** Selects rows for the page, as far as the mode allows, and moves to the first. */
  assignRows(itemIndexes: ArrayLike<number>): void {
    const { selection, mode } = this;
    const { rows, layout } = this.#grid;
    selection.set(itemIndexes);
    if (mode === 'single') selection.set(selection.itemIndexes.subarray(0, 1));
    const [first, last] = [0, -1].map((at) => rows.rowOfItem(selection.itemIndexes.at(at) ?? -1));
    if (mode === 'cells') {
      const { columns } = layout;
      this.#setRange(cornerOf(first, columns[0]), cornerOf(last, columns.at(-1)));
    }
    if (ifShown(first) && !selection.has(this.#activeRow?.itemIndex ?? -1)) {
      this.#activeRow = this.#anchor = first;
    }
  }

  /** Selects a range for the page, and moves to its first corner. */
  assignRange(range: TableRange | null): void {
    const { rows, layout } = this.#grid;
    const [from, to] = [range?.from, range?.to].map(
      (cell) =>
        cell &&
        cornerOf(rows.rowOfItem(cell.index), layout.columnAt(layout.viewColumnOf(cell.key))),
    );
    this.#setRange(from, to);
    if (from && to && ifShown(from.row)) [this.#activeRow, this.#activeKey] = [from.row, from.key];
  }

  setMode(mode: SelectionMode): void {
    if (mode === this.#mode) return;
    this.#mode = mode;
    this.#range = undefined;
    this.assignRows(this.selection.itemIndexes);
  }

  /**
   * Finds the active row, the anchor and the range again after the rows have moved. If the active
   * record no longer shows, the row at `fallbackViewRow` becomes active.
   */
  relocate(fallbackViewRow = this.#activeRow?.viewRow ?? 0): void {
    const { rows, layout } = this.#grid;
    const fallback = rows.rowAt(clamp(fallbackViewRow, 0, rows.rowCount - 1));
    this.#activeRow &&= ifShown(relocate(rows, this.#activeRow)) ?? fallback;
    this.#anchor &&= ifShown(relocate(rows, this.#anchor)) ?? this.#activeRow;
    if (!this.#range) return;
    const [from, to] = this.#corners.map(({ row, key }) => {
      const found = relocate(rows, row);
      return found && layout.viewColumnOf(key) >= 0 ? { row: found, key } : undefined;
    });
    this.#setRange(from ?? to, to ?? from);
  }

  get #corners(): Corner[] {
    return this.#range ? [this.#range.from, this.#range.to] : [];
  }

  #addressOf({ row, key }: Corner): CellAddress {
    return { viewRow: row.viewRow, viewColumn: this.#grid.layout.viewColumnOf(key) };
  }

  #cornerAt({ viewRow, viewColumn }: CellAddress): Corner | undefined {
    return cornerOf(this.#grid.rows.rowAt(viewRow), this.#grid.layout.columnAt(viewColumn));
  }

  #isRowSelected(viewRow: number): boolean {
    return this.selection.has(this.#grid.rows.rowAt(viewRow)?.itemIndex ?? -1);
  }

  /** The selected rows are those of the range, and of any corner that is filtered out. */
  #setRange(from?: Corner, to?: Corner): void {
    this.#range = from && to && { from, to };
    const { rectangle: area, selection } = this;
    const hidden = this.#corners.filter(({ row }) => !ifShown(row));
    selection.set(area ? this.#grid.rows.itemIndexesBetween(area.top, area.bottom) : []);
    if (hidden.length) selection.add(hidden.map(({ row }) => row.itemIndex));
  }

  /** As in a list, an interval ends before the row that is taken out of it. */
  #deselect({ itemIndex, viewRow }: Row): void {
    const splitsInterval = this.#mode === 'interval' && this.#isRowSelected(viewRow - 1);
    if (!splitsInterval) return this.selection.remove(itemIndex);
    let top = viewRow - 1;
    while (this.#isRowSelected(top - 1)) top--;
    this.selection.set(this.#grid.rows.itemIndexesBetween(top, viewRow - 1));
  }
}
