import {
  selectionChange,
  type RowPick,
  type SelectionMode as RowMode,
} from '../../../behaviors/selection-rules.js';
import { clamp } from '../../../models/numbers.js';
import type { Column } from '../columns/column.js';
import { relocate, type Row } from '../data/rows.js';
import type { ColumnKey, TableRange } from '../table-types.js';
import { contains, HEADER_ROW, type CellAddress, type CellRectangle } from './cell-address.js';
import { CellRange, type Corner, type Grid } from './cell-range.js';
import { RowSelection, type ReadonlySelection } from './row-selection.js';

export type SelectionMode = RowMode | 'cells';

export interface ReadonlyCursor extends Pick<
  TableCursor,
  | 'mode'
  | 'row'
  | 'recordSerial'
  | 'isDisplaced'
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
  #range?: CellRange;
  #recordSerial = 0;
  #isDisplaced = false;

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

  /** Changes whenever another record becomes the active one, and not when the same one moves or is copied. */
  get recordSerial(): number {
    return this.#recordSerial;
  }

  /** Whether the active row only stands in for a record that has gone, so that nobody has chosen it. */
  get isDisplaced(): boolean {
    return this.#isDisplaced;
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
    const [from, to] = [this.#range.from, this.#range.to].map(({ row, key }) => ({
      index: row.itemIndex,
      key,
    }));
    return { from, to };
  }

  /** The corner of the range that Shift moves. */
  get lead(): CellAddress {
    const to = this.#range?.addressOf(this.#range.to);
    return to && to.viewRow >= 0 ? to : this.address;
  }

  /** The selected range's cells that are shown. */
  get rectangle(): CellRectangle | undefined {
    return this.#range?.area;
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
    this.#setActiveRow(rows.rowAt(viewRow) ?? this.#activeRow);
    this.#activeKey = layout.columnAt(viewColumn)?.key;
  }

  acceptActiveRow(): void {
    this.#isDisplaced = false;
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

  /** Selects rows for the page, as far as the mode allows. With `movesKeyboard`, the first becomes active. */
  assignRows(itemIndexes: ArrayLike<number>, movesKeyboard = true): void {
    const { selection, mode } = this;
    selection.set(itemIndexes);
    if (mode === 'single') selection.set(selection.itemIndexes.subarray(0, 1));
    const first = this.#grid.rows.rowOfItem(selection.itemIndexes[0] ?? -1);
    if (mode === 'cells') this.#selectRunAround(first);
    if (movesKeyboard && ifShown(first) && !selection.has(this.#activeRow?.itemIndex ?? -1)) {
      this.#setActiveRow((this.#anchor = first));
    }
  }

  /** Selects a range for the page. With `movesKeyboard`, its first corner becomes active. */
  assignRange(range: TableRange | null, movesKeyboard = true): void {
    const { rows, layout } = this.#grid;
    const [from, to] = [range?.from, range?.to].map(
      (cell) =>
        cell &&
        cornerOf(rows.rowOfItem(cell.index), layout.columnAt(layout.viewColumnOf(cell.key))),
    );
    this.#setRange(from, to);
    if (!movesKeyboard || !from || !to || !ifShown(from.row)) return;
    this.#setActiveRow(from.row);
    this.#activeKey = from.key;
  }

  setMode(mode: SelectionMode, movesKeyboard: boolean): void {
    if (mode === this.#mode) return;
    this.#mode = mode;
    this.#range = undefined;
    this.assignRows(this.selection.itemIndexes, movesKeyboard);
  }

  /** Finds the selected records among new items. `relocate()` must follow once they have an order. */
  itemsChanged(): void {
    this.selection.relocate();
    this.#range?.itemsChanged();
  }

  /**
   * Finds the active row and the anchor again after the rows have moved. If the active record no
   * longer shows, the row at `fallbackViewRow` becomes active.
   */
  relocate(fallbackViewRow = this.#activeRow?.viewRow ?? 0): void {
    const { rows } = this.#grid;
    if (this.#activeRow) {
      const found = ifShown(relocate(rows, this.#activeRow));
      if (!found) this.#recordSerial++;
      this.#isDisplaced ||= !found;
      this.#activeRow = found ?? rows.rowAt(clamp(fallbackViewRow, 0, rows.rowCount - 1));
    }
    this.#anchor &&= ifShown(relocate(rows, this.#anchor)) ?? this.#activeRow;
  }

  /**
   * Fits the range around its cells after rows or columns have moved. If other cells have come between
   * them, the range shrinks to the active cell, and this returns true.
   */
  refitRange(): boolean {
    const range = this.#range;
    if (!range) return false;
    const [from, to] = range.findCorners();
    if (!from || !to) {
      this.#setRange(from ?? to, from ?? to);
    } else if (range.refit(from, to)) {
      range.selectRowsIn(this.selection);
    } else if (!this.#grid.rows.busy) {
      // While a query runs the order is stale, so the range only waits, and covers nothing.
      const active = cornerOf(this.#activeRow, this.column);
      const corner = active && range.includes(active) ? active : from;
      this.#setRange(corner, corner);
      return true;
    }
    return false;
  }

  #setActiveRow(row: Row | undefined): void {
    const old = this.#activeRow ?? this.#grid.rows.rowAt(0);
    if (row && row.itemIndex !== old?.itemIndex) this.#recordSerial++;
    this.#activeRow = row;
    this.acceptActiveRow();
  }

  /** A range cannot skip a row, so of the selected rows it takes those that show next to this one. */
  #selectRunAround(row: Row | undefined): void {
    const { rows, layout } = this.#grid;
    let [first, last] = [row, row];
    if (row && ifShown(row)) {
      let [top, bottom] = [row.viewRow, row.viewRow];
      while (this.#isRowSelected(top - 1)) top--;
      while (this.#isRowSelected(bottom + 1)) bottom++;
      [first, last] = [rows.rowAt(top), rows.rowAt(bottom)];
    }
    this.#setRange(cornerOf(first, layout.columnAt(0)), cornerOf(last, layout.columns.at(-1)));
  }

  #cornerAt({ viewRow, viewColumn }: CellAddress): Corner | undefined {
    return cornerOf(this.#grid.rows.rowAt(viewRow), this.#grid.layout.columnAt(viewColumn));
  }

  #isRowSelected(viewRow: number): boolean {
    return this.selection.has(this.#grid.rows.rowAt(viewRow)?.itemIndex ?? -1);
  }

  #setRange(from?: Corner, to?: Corner): void {
    this.#range = from && to && new CellRange(this.#grid, from, to);
    if (this.#range) this.#range.selectRowsIn(this.selection);
    else this.selection.set([]);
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
