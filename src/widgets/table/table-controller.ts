import {
  fireAction,
  fireChange,
  fireItem,
  modifiersOf,
  type InputWithKeys,
} from '../../core/events.js';
import type { ColumnLayout } from './columns/column-layout.js';
import { isSameValue } from './columns/values.js';
import { assignAll } from './data/members.js';
import type { CellAddress } from './selection/cell-address.js';
import type { TableCursor } from './selection/table-cursor.js';
import type { TableModel } from './table-model.js';
import type { TableState } from './table-state.js';
import type { CellChange, PageData, TableChangeDetail, TableSortKey } from './table-types.js';

/** When more rows than this join or leave the selection at once, only `change` is fired. */
const MAX_ITEM_EVENTS = 1000;

interface Host extends HTMLElement {
  readonly write: ((changes: CellChange[]) => void) | null;
  readonly actionCommand: string | null;
}

/** How far a drag has come. */
export interface Progress {
  adjusting?: boolean;
  cancelled?: boolean;
}

/**
 * The only way in which a person's input changes the model. A command that moves the keyboard, the
 * selection or the columns renders before it fires its events, so that listeners find the focus and
 * the rows up to date.
 */
export class TableController {
  /**
   * Updates the model and renders at once. Call it before reading the view, wherever the page may
   * have assigned something since the last render.
   */
  readonly flush: () => void;

  readonly #host: Host;
  readonly #model: TableModel;

  constructor(host: Host, model: TableModel, flush: () => void) {
    this.#host = host;
    this.#model = model;
    this.flush = flush;
  }

  get state(): TableState {
    return this.#model.current;
  }

  /** Moves the keyboard, and leaves the selection alone. With no address, the keyboard stays. */
  activate(address?: CellAddress): void {
    this.#apply(({ cursor }) => {
      cursor.ensureAnchor();
      if (address) cursor.moveTo(address);
    });
  }

  /** Changes the cursor, and fires events if that changed the selection. Says whether it did. */
  select(change: (cursor: TableCursor) => void, progress?: Progress): boolean {
    const { cursor, rows } = this.state;
    const { selection } = cursor;
    const [oldIndexes, oldRange] = [selection.itemIndexes, JSON.stringify(cursor.range)];
    // A drag that began on a row which has gone is no choice of the row that took its place.
    if (!progress) this.acceptActiveRow();
    this.#apply((model) => change(model.cursor));
    const changed = selection.changesSince(oldIndexes, MAX_ITEM_EVENTS);
    if (changed?.length === 0 && oldRange === JSON.stringify(cursor.range)) return false;
    this.#model.forgetRequestedSelection();
    // All details are made first, since a listener may change the items.
    const details = (changed ?? []).map((index) => {
      const item = rows.itemAt(index);
      const value = rows.keyOf(item) as string;
      return { user: true, item, index, value, selected: selection.has(index) };
    });
    for (const detail of details) fireItem(this.#host, detail);
    this.notify('selection', progress);
    return true;
  }

  sortBy(sort: TableSortKey[]): void {
    this.#apply((model) => (model.sort = sort));
    this.notify('sort');
  }

  /** Fires nothing, since only the view's width tells whether a person can see a change. */
  arrangeColumns(change: (layout: ColumnLayout) => void): void {
    this.#apply((model) => model.arrangeColumns(change));
  }

  /** Holds the active row in its place until `endEdit()`. */
  beginEdit(): void {
    this.#apply((model) => model.beginEdit());
  }

  endEdit(): void {
    this.#model.endEdit();
  }

  acceptActiveRow(): void {
    this.#model.cursor.acceptActiveRow();
  }

  holdActiveRow(): void {
    this.#model.holdActiveRow();
  }

  releaseRow(): void {
    this.#model.releaseRow();
  }

  /**
   * Writes the cells whose value differs, and fires one `change` if any does. `written` runs just
   * before that. If an item or the page's `write` throws, so does this.
   */
  write(cells: CellChange<PageData>[], user: boolean, written?: () => void): void {
    const changes = cells.filter(({ value, oldValue }) => !isSameValue(value, oldValue));
    if (!changes.length) return written?.();
    const write = this.#host.write ?? assignAll;
    if (user) {
      this.holdActiveRow();
      this.#model.rows.checkKeys(changes.map(({ item }) => item));
    }
    try {
      write(changes);
    } finally {
      this.#model.valuesChanged(new Set(changes.map(({ key }) => key)));
    }
    written?.();
    this.#fireChange({ user, kind: 'cells', changes });
  }

  /** Reads the items again if the page has moved the active one in place, without `refresh()`. */
  verifyActiveRow(): void {
    const { rows, cursor } = this.state;
    const { row } = cursor;
    if (row && rows.itemAt(row.itemIndex) !== row.item) this.#model.dataChanged();
  }

  /** Fires `change` for a range that a new order has shrunk. The model is in mid-update, so it waits. */
  notifyOfShrunkRange(): void {
    queueMicrotask(() => this.#fireChange({ user: false, kind: 'selection' }));
  }

  /** Fires `change` for something that a person did. */
  notify(kind: 'selection' | 'sort' | 'columns', progress?: Progress): void {
    this.#fireChange({ user: true, kind, ...progress });
  }

  /** Fires `action` for the active cell. Returns false when a listener cancelled it. */
  fireAction(input: InputWithKeys): boolean {
    const { row, column } = this.state.cursor;
    if (!row || !column) return false;
    return fireAction(this.#host, {
      user: true,
      command: this.#host.actionCommand ?? column.id,
      modifiers: modifiersOf(input),
      item: row.item,
      index: row.itemIndex,
      key: column.key,
    });
  }

  #apply(change: (model: TableModel) => void): void {
    change(this.#model.current);
    this.flush();
  }

  #fireChange(detail: Partial<TableChangeDetail>): void {
    // Unlike a control, a table has no `value` to put in the detail.
    fireChange(this.#host, { adjusting: false, ...detail } as never);
  }
}
