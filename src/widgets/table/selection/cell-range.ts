import type { ReadonlyLayout } from '../columns/column-layout.js';
import { relocate, type Row, type Rows } from '../data/rows.js';
import type { ColumnKey } from '../table-types.js';
import type { CellAddress, CellRectangle } from './cell-address.js';
import { RowSelection } from './row-selection.js';

export interface Grid {
  readonly rows: Rows;
  readonly layout: ReadonlyLayout;
}

/** One corner of a range, by record and column, so that it outlasts a new order. */
export interface Corner {
  readonly row: Row;
  readonly key: ColumnKey;
}

/** Neighbouring view rows or view columns, with both ends included. */
type Run = [first: number, last: number];

/** Where the chosen entries among some lie, if they lie together. With none, it is `undefined`. */
function runOf(count: number, isChosen: (at: number) => boolean): Run | 'scattered' | undefined {
  let run: Run | undefined;
  for (let at = 0; at < count; at++) {
    if (!isChosen(at)) continue;
    if (run && run[1] !== at - 1) return 'scattered';
    (run ??= [at, at])[1] = at;
  }
  return run;
}

const ascending = (a: number, b: number): Run => (a <= b ? [a, b] : [b, a]);

/**
 * A rectangle of cells. It remembers which records and columns were chosen, and never comes to cover
 * any others, however the rows and columns move.
 */
export class CellRange {
  readonly #grid: Grid;
  readonly #chosenRows: RowSelection;
  readonly #chosenColumnIds: Set<string>;
  #from: Corner;
  #to: Corner;
  #area?: CellRectangle;

  /** If one corner is filtered out, the range has only the rows of the two corners. */
  constructor(grid: Grid, from: Corner, to: Corner) {
    this.#grid = grid;
    this.#from = from;
    this.#to = to;
    const [one, other] = [from, to].map((corner) => this.addressOf(corner));
    const [start, end] = ascending(one.viewColumn, other.viewColumn);
    const shown = [one.viewRow, other.viewRow].filter((viewRow) => viewRow >= 0);
    const [top, bottom] = ascending(shown[0], shown.at(-1)!);
    if (shown.length) this.#area = { top, bottom, start, end };
    const columns = grid.layout.tracks.slice(start, end + 1);
    this.#chosenColumnIds = new Set(columns.map(({ column }) => column.id));
    this.#chosenRows = new RowSelection(grid);
    this.selectRowsIn(this.#chosenRows);
  }

  get from(): Corner {
    return this.#from;
  }

  get to(): Corner {
    return this.#to;
  }

  /** The chosen cells that are shown, if any are. */
  get area(): CellRectangle | undefined {
    return this.#area;
  }

  addressOf({ row, key }: Corner): CellAddress {
    return { viewRow: row.viewRow, viewColumn: this.#grid.layout.viewColumnOf(key) };
  }

  includes({ row, key }: Corner): boolean {
    return this.#chosenRows.has(row.itemIndex) && this.#chosenColumnIds.has(`${key}`);
  }

  /** Selects the rows of the area, and those of any corner that is filtered out. */
  selectRowsIn(selection: RowSelection): void {
    const area = this.#area;
    const hidden = [this.#from, this.#to].filter(({ row }) => row.viewRow < 0);
    selection.set(area ? this.#grid.rows.itemIndexesBetween(area.top, area.bottom) : []);
    if (hidden.length) selection.add(hidden.map(({ row }) => row.itemIndex));
  }

  /** Finds the chosen records among new items. */
  itemsChanged(): void {
    this.#chosenRows.relocate();
  }

  /** The corners where they are now. A corner is missing if its record or its column has gone. */
  findCorners(): (Corner | undefined)[] {
    const { rows, layout } = this.#grid;
    return [this.#from, this.#to].map(({ row, key }, at) => {
      // A range of all rows stays so when the page removes one of its ends.
      const found = relocate(rows, row) ?? (this.#hasAllRows ? this.#endRow(at) : undefined);
      return found && layout.viewColumnOf(key) >= 0 ? { row: found, key } : undefined;
    });
  }

  /**
   * Fits the range around its cells after they have moved, given the corners from `findCorners()`.
   * Returns false, and covers nothing, if other cells have come between them.
   */
  refit(from: Corner, to: Corner): boolean {
    const { rows, layout } = this.#grid;
    [this.#from, this.#to, this.#area] = [from, to, undefined];
    const isChosen = (at: number): boolean => this.#chosenColumnIds.has(layout.columnAt(at)!.id);
    const columns = runOf(layout.tracks.length, isChosen)!;
    const viewRows = this.#findRows();
    if (columns === 'scattered' || viewRows === 'scattered') return false;
    if (!viewRows) return true;
    const [[top, bottom], [start, end]] = [viewRows, columns];
    this.#area = { top, bottom, start, end };
    // A corner that is filtered out keeps its record, which may come back.
    if (from.row.viewRow < 0 || to.row.viewRow < 0) return true;
    const [one, other] = [from, to].map((corner) => this.addressOf(corner));
    const cornerAt = (isTop: boolean, isStart: boolean): Corner => ({
      row: rows.rowAt(isTop ? top : bottom)!,
      key: layout.columnAt(isStart ? start : end)!.key,
    });
    const [runsDown, runsOn] = [one.viewRow <= other.viewRow, one.viewColumn <= other.viewColumn];
    this.#from = cornerAt(runsDown, runsOn);
    this.#to = cornerAt(!runsDown, !runsOn);
    return true;
  }

  get #hasAllRows(): boolean {
    const count = this.#chosenRows.itemIndexes.length;
    return count > 2 && count === this.#grid.rows.itemCount;
  }

  /** The first shown row for 0, and the last for 1. */
  #endRow(at: number): Row | undefined {
    const { rows } = this.#grid;
    return rows.rowAt(at && rows.rowCount - 1);
  }

  /** One row and all rows are the usual cases, and need no pass over the table. */
  #findRows(): Run | 'scattered' | undefined {
    const { rows } = this.#grid;
    const chosen = this.#chosenRows;
    if (!rows.rowCount) return;
    if (this.#hasAllRows) return [0, rows.rowCount - 1];
    if (chosen.itemIndexes.length === 1) {
      const { viewRow } = this.#from.row;
      return viewRow < 0 ? undefined : [viewRow, viewRow];
    }
    const shown = rows.itemIndexesBetween(0, rows.rowCount - 1);
    return runOf(shown.length, (viewRow) => chosen.has(shown[viewRow]));
  }
}
