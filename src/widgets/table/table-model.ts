import { ColumnLayout } from './columns/column-layout.js';
import { Column } from './columns/column.js';
import { defaultColumns } from './columns/default-columns.js';
import { ArrayRows } from './data/array-rows.js';
import { relocate, type Filter, type Row, type RowStore, type SortColumn } from './data/rows.js';
import { TableCursor, type SelectionMode } from './selection/table-cursor.js';
import type { TableContext } from './table-context.js';
import type { ScrollPolicy, TableState } from './table-state.js';
import type { ColumnKey, PageData, TableColumn, TableRange, TableSortKey } from './table-types.js';

/** What the page has assigned, or a child `<table>` holds. */
export interface TableData {
  readonly items: PageData[];
  readonly columns: TableColumn[] | null;
  readonly itemKey: string;
}

export interface ModelHost {
  readData(): TableData;
  requestUpdate(): void;
  /** Runs when rows have come, gone or moved. */
  rowsMoved(scroll: ScrollPolicy): void;
  /** Runs when a selection by the page has made another row the active one. */
  activeRowAssigned(): void;
  /** Runs when a new order has scattered the selected range, which has shrunk to one cell. */
  rangeShrank(): void;
}

/** Makes a selection for the page, and says whether all of its rows were there. */
type Select = () => boolean;

/**
 * A table's state, with no DOM. An assignment only marks something as stale, so that assignments may
 * come in any order and number. `update()` then brings the model up to date.
 */
export class TableModel implements TableState {
  readonly layout = new ColumnLayout();
  readonly cursor: TableCursor = new TableCursor(this);

  readonly #host: ModelHost;
  readonly #context: TableContext;
  readonly #arrayRows: ArrayRows;
  #version = 0;
  #sort: TableSortKey[] = [];
  #filter: Filter = '';
  #dataIsStale = true;
  /** Present while the rows must be queried again. It says how to scroll once they have been. */
  #pendingQuery?: ScrollPolicy;
  /** Whether a value has changed that the sort or the filter may depend on. */
  #orderIsStale = false;
  /** The row that a person has edited, which keeps its view row until the keyboard leaves it. */
  #heldRow?: Row;
  #isEditing = false;
  /** The page's last selection. It is made again when the mode changes, or when its rows arrive. */
  #requested?: { select: Select; isMet: boolean; awaitsOrder?: boolean };

  constructor(host: ModelHost, context: TableContext) {
    this.#host = host;
    this.#context = context;
    this.#arrayRows = new ArrayRows(context);
  }

  get rows(): RowStore {
    return this.#arrayRows;
  }

  get version(): number {
    return this.#version;
  }

  get sort(): TableSortKey[] {
    return this.#sort;
  }
  set sort(sort: TableSortKey[]) {
    if (JSON.stringify(sort) === JSON.stringify(this.#sort)) return;
    this.#sort = sort;
    this.#requestQuery('keep-offset');
  }

  get filter(): Filter {
    return this.#filter;
  }
  set filter(filter: Filter) {
    // A function may depend on outside state, so assigning the same one filters again.
    if (filter === this.#filter && typeof filter === 'string') return;
    this.#filter = filter;
    this.#requestQuery(typeof filter === 'string' ? 'to-top' : 'keep-record');
  }

  /**
   * The model with the latest items and columns. A new sort or an edited value waits for `update()`,
   * so that a page which reads the selection after each of many writes does not pay for a sort each time.
   */
  get current(): this {
    this.#readData();
    return this;
  }

  /** Reads stale data, and starts any query that is due. A short query ends before this returns. */
  update(): TableState {
    this.#readData();
    if (this.#heldRow?.itemIndex !== this.cursor.row?.itemIndex) this.#heldRow = undefined;
    // Starting again at each new value would keep a long sort from ever ending.
    if (this.#orderIsStale && !this.#heldRow && !this.rows.busy) {
      this.#pendingQuery ??= 'keep-record';
    }
    if (this.#pendingQuery) this.#queryRows();
    return this;
  }

  /** Notes that the items, the columns or the language have changed. */
  dataChanged(): void {
    this.#dataIsStale = true;
    this.#host.requestUpdate();
  }

  /** Notes that values of these columns have changed in place. */
  valuesChanged(keys: Iterable<ColumnKey>): void {
    const isSorted = (key: ColumnKey): boolean => this.#sort.some((by) => `${by.key}` === `${key}`);
    this.#orderIsStale ||= !!this.#filter || [...keys].some(isSorted);
    this.#version++;
    this.#host.requestUpdate();
  }

  arrangeColumns(change: (layout: ColumnLayout) => void): void {
    change(this.layout);
    // Stale data has yet to be read, which refits the range anyway.
    if (!this.#dataIsStale) this.#refitRange();
    this.#host.requestUpdate();
  }

  /** Keeps the active row at its view row, until the keyboard leaves it or `releaseRow()` is called. */
  holdActiveRow(): void {
    this.cursor.moveTo(this.cursor.address);
    this.#heldRow = this.cursor.row;
  }

  releaseRow(): void {
    this.#heldRow = undefined;
    if (this.#orderIsStale) this.#host.requestUpdate();
  }

  /** Until `endEdit()`, the active row stays active and in its place, whatever the page assigns. */
  beginEdit(): void {
    this.holdActiveRow();
    this.#isEditing = true;
    this.rows.checkKeys([this.cursor.row?.item]);
  }

  endEdit(): void {
    this.#isEditing = false;
  }

  /** A new mode may allow all of a selection that the old one cut short. */
  setMode(mode: SelectionMode): void {
    if (this.#requested || this.cursor.selection.itemIndexes.length) this.#readData();
    this.cursor.setMode(mode, !this.#isEditing);
    if (this.#requested) this.#requestSelection(this.#requested.select);
  }

  selectIndex(itemIndex: number): void {
    this.#requestSelection(() => {
      const exists = itemIndex < this.rows.itemCount;
      this.cursor.assignRows(exists ? [itemIndex] : [], !this.#isEditing);
      return exists;
    });
  }

  selectItems(items: readonly PageData[]): void {
    this.#requestSelection(() => {
      const itemIndexes = this.rows.locate(items, this.cursor.selection.itemIndexes);
      this.cursor.assignRows(itemIndexes, !this.#isEditing);
      return !itemIndexes.includes(-1);
    });
  }

  selectRange(range: TableRange | null): void {
    this.#requestSelection(() => {
      if (this.cursor.mode === 'cells') this.cursor.assignRange(range, !this.#isEditing);
      return !range || !!this.cursor.range;
    });
  }

  /** A person's selection replaces any that the page is still waiting for. */
  forgetRequestedSelection(): void {
    this.#requested = undefined;
  }

  #requestSelection(select: Select): void {
    this.#requested = undefined;
    // Which cells lie between two corners depends on the order that the page has asked for.
    const needsOrder = this.cursor.mode === 'cells';
    if (needsOrder) this.update();
    else this.#readData();
    const isMet = this.#trySelection(select);
    this.#requested = { select, isMet, awaitsOrder: needsOrder && this.rows.busy };
    this.#host.requestUpdate();
  }

  #trySelection(select: Select): boolean {
    const before = this.cursor.row?.itemIndex;
    const isMet = select();
    if (this.cursor.selection.has(this.cursor.row?.itemIndex ?? -1)) this.cursor.acceptActiveRow();
    if (this.cursor.row?.itemIndex !== before) this.#host.activeRowAssigned();
    return isMet;
  }

  /** An unmet selection gets one more try with real data. It goes on waiting while the table is empty. */
  #retrySelection(): void {
    const requested = this.#requested;
    this.#requested = undefined;
    if (!requested || requested.isMet) return;
    const isMet = this.#trySelection(requested.select);
    const isEmpty = !this.rows.itemCount || !this.layout.tracks.length;
    if (isMet || isEmpty) {
      const awaitsOrder = this.cursor.mode === 'cells' && this.rows.busy;
      this.#requested = { select: requested.select, isMet, awaitsOrder };
    }
  }

  #readData(): void {
    if (!this.#dataIsStale) return;
    this.#dataIsStale = false;
    // The indexes in a selection that the page made earlier do not apply to new items.
    if (this.#requested) this.#requested.awaitsOrder = false;
    const { items, columns, itemKey } = this.#host.readData();
    // With no `item-key`, a copy that `write` has made of an edited row looks like another record.
    const mayBeCopy = !itemKey && !!this.#heldRow && items.length === this.rows.itemCount;
    this.#arrayRows.setItems(items, itemKey);
    this.#makeColumns(columns);
    this.#version++;

    const { rows, cursor } = this;
    cursor.itemsChanged();
    const held = relocate(rows, this.#heldRow);
    this.#heldRow = held && { ...held, viewRow: this.#heldRow!.viewRow };
    this.#queryRows();
    if (rows.busy) {
      // The stale order shows until the query ends, and may lack the active record's new index.
      if (cursor.row) rows.keepInPlace(cursor.row);
      this.#rowsMoved('keep-record');
    }
    if (mayBeCopy) cursor.acceptActiveRow();
    this.#retrySelection();
  }

  #makeColumns(definitions: TableColumn[] | null): void {
    const { rows } = this;
    const previous = new Map(this.layout.columns.map((column) => [column.id, column]));
    const columns = (definitions ?? defaultColumns(rows, this.#context)).map(
      (definition) =>
        new Column(definition, rows, this.#context, previous.get(`${definition.key}`)),
    );
    this.layout.setColumns(columns, rows);
  }

  #requestQuery(scroll: ScrollPolicy): void {
    if (!this.#isEditing) this.#heldRow = undefined;
    if (this.#pendingQuery !== 'to-top') this.#pendingQuery = scroll;
    this.#host.requestUpdate();
  }

  #queryRows(): void {
    const { rows } = this;
    const scroll = this.#pendingQuery ?? 'keep-record';
    const sort = this.#sort.map((by) => this.#sortColumn(by));
    this.#pendingQuery = undefined;
    this.#orderIsStale = false;
    rows.query({ sort, filter: this.#filter, columns: this.layout.columns }, () => {
      if (this.#heldRow && rows.isReordered) {
        rows.keepInPlace(this.#heldRow);
        // The held row moves to where it belongs once it is released.
        this.#orderIsStale = true;
      }
      this.#rowsMoved(scroll);
    });
  }

  /** Rows may be sorted by a member that no column shows. */
  #sortColumn({ key, descending = false }: TableSortKey): SortColumn {
    const column =
      this.layout.columnAt(this.layout.viewColumnOf(key)) ??
      new Column({ key }, this.rows, this.#context);
    return { column, descending };
  }

  #rowsMoved(scroll: ScrollPolicy): void {
    this.cursor.relocate(scroll === 'to-top' ? 0 : undefined);
    const requested = this.#requested;
    if (requested?.awaitsOrder && !this.rows.busy) {
      requested.awaitsOrder = false;
      this.#trySelection(requested.select);
    } else {
      this.#refitRange();
    }
    this.#host.rowsMoved(scroll);
  }

  #refitRange(): void {
    if (!this.cursor.refitRange()) return;
    this.#requested = undefined;
    this.#host.rangeShrank();
  }
}
