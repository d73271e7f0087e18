import type { ReadonlyLayout } from './columns/column-layout.js';
import type { Rows } from './data/rows.js';
import type { ReadonlyCursor } from './selection/table-cursor.js';
import type { TableSortKey } from './table-types.js';

/** The model as the view and the input see it. They read it, and cannot change it. */
export interface TableState {
  readonly rows: Rows;
  readonly layout: ReadonlyLayout;
  readonly cursor: ReadonlyCursor;
  readonly sort: readonly TableSortKey[];
  /** Rises whenever a cell's content may have changed. */
  readonly version: number;
}

/** What the view keeps in sight when the rows move: the record at its top, the first row, or its offset. */
export type ScrollPolicy = 'keep-record' | 'to-top' | 'keep-offset';
