// The interface between a table and wherever its rows come from.
import type { Column } from '../columns/column.js';
import type { PageData } from '../table-types.js';

/** An item with its two indexes. The indexes go stale when the items or their order change. */
export interface Row {
  readonly item: PageData;
  /** The index among all items, whatever the sort and the filter. */
  readonly itemIndex: number;
  /** The index among the shown rows, or -1 if the row is filtered out. */
  readonly viewRow: number;
}

export type Filter = string | ((item: PageData) => unknown);

export interface SortColumn {
  readonly column: Column;
  readonly descending: boolean;
}

/** Which rows to show, and in what order. */
export interface RowQuery {
  /** The first entry counts most. */
  readonly sort: SortColumn[];
  readonly filter: Filter;
  /** The columns that a text filter searches. */
  readonly columns: Column[];
}

/** A table's rows, for reading. */
export interface Rows {
  readonly itemCount: number;
  /** How many rows are shown. */
  readonly rowCount: number;
  /** Whether a query is running. Until it ends, the shown order is stale. */
  readonly busy: boolean;
  readonly shownItems: PageData[];

  /** An item's `item-key` member, or else the item. */
  keyOf(item: PageData): unknown;
  /** What a record has in common with its copy among new items, and with no other record. */
  identityOf(item: PageData): unknown;
  itemAt(itemIndex: number): PageData;
  rowAt(viewRow: number): Row | undefined;
  rowOfItem(itemIndex: number): Row | undefined;
  /** The item indexes of the rows from one view row to another, both included, from the top down. */
  itemIndexesBetween(viewRow: number, otherViewRow: number): Uint32Array;
  /** The present item index of each record, or -1. Each is first looked for at its `hints` entry. */
  locate(items: readonly PageData[], hints?: ArrayLike<number>): Int32Array;
}

/** What a column reads to work out its type and width. */
export type Items = Pick<Rows, 'itemCount' | 'itemAt'>;

/** The same rows as the model sees them, which alone may reorder them. */
export interface RowStore extends Rows {
  /** Resolves once no query is running. */
  readonly finished: Promise<void>;
  /** Whether a sort or a filter decides the shown order, so that an edit may move a row. */
  readonly isReordered: boolean;

  /** Cancels any running query. `done` runs when the new order shows, which may be at once. */
  query(query: RowQuery, done: () => void): void;
  /** Shows a record at the view row that `row` gives, wherever the query put it. */
  keepInPlace(row: Row): void;
  /** Makes sure that no other record will be taken for one of these, which are about to be written. */
  checkKeys(items: readonly PageData[]): void;
}

/** A record's row with fresh indexes, unless the record is gone. */
export const relocate = (rows: Rows, row: Row | undefined): Row | undefined =>
  row && rows.rowOfItem(rows.locate([row.item], [row.itemIndex])[0]);
