// What a page gives a table, and what it gets back.
import type { Item as Choice } from '../../behaviors/choices.js';
import type { ActionDetail, ItemDetail } from '../../core/events.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the page knows its data.
export type PageData = any;

export type CellType = 'text' | 'number' | 'boolean' | 'date' | 'color';

/** The member of an item, or the index into it, that a column shows. */
export type ColumnKey = string | number;

export interface TableColumn<Item = PageData> {
  key: ColumnKey;
  /** The header's text. By default the key. */
  label?: string;
  /** By default that of the first value that is not empty. */
  type?: CellType;
  /** In pixels. Columns with no width share the room that is left. */
  width?: number;
  editable?: boolean;
  /** The values that an edit may give. */
  items?: Choice[];
  /** Gives a cell's text. */
  format?(value: PageData, item: Item): unknown;
  /** Gives a cell's content: text, a node or a Lit template. */
  render?(value: PageData, item: Item): unknown;
  /** Orders two values that are not empty. */
  compare?(a: PageData, b: PageData): number;
  /** Gives the reason why a person may not enter a value, or nothing. */
  validate?(value: PageData, item: Item): string | false | null | undefined | void;
}

export interface TableColumnState {
  key: ColumnKey;
  width?: number;
}

export interface TableSortKey {
  key: ColumnKey;
  descending?: boolean;
}

export interface TableCell {
  index: number;
  key: ColumnKey;
}

/** Two corners of a rectangle of cells. */
export interface TableRange {
  from: TableCell;
  to: TableCell;
}

/** One cell of a table, before and after an edit. */
export interface CellChange<Item = unknown> {
  item: Item;
  index: number;
  key: string | number;
  value: unknown;
  oldValue: unknown;
}

export type TableChangeDetail<Item = PageData> = {
  /** Epoch milliseconds. */
  when: number;
  /** True when a person's input caused the event. */
  user: boolean;
  /** True while a column or a range is dragged. */
  adjusting: boolean;
  /** True when Escape ended a drag and restored what was there. */
  cancelled?: boolean;
} & (
  | { kind: 'selection' | 'sort' | 'columns'; changes?: undefined }
  | { kind: 'cells'; changes: CellChange<Item>[] }
);

export interface TableItemDetail<Item = PageData> extends Omit<ItemDetail<Item>, 'value'> {
  index: number;
  /** The row's key: the item's `item-key` member, or else the item. */
  value: PageData;
}

export interface TableActionDetail<Item = PageData> extends ActionDetail, TableCell {
  item: Item;
}
