import { SlicedWork } from '../../../behaviors/sliced-work.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';
import { RecordKeys } from './record-keys.js';
import { predicateFor } from './row-filter.js';
import { orderRows } from './row-order.js';
import { relocate, type Row, type RowQuery, type RowStore } from './rows.js';

/** Up to this many records are each looked for by `indexOf()`, which is far quicker than reading keys. */
const FEW = 8;

/** Rows from the page's array, which is never copied or reordered. */
export class ArrayRows implements RowStore {
  readonly #context: TableContext;
  readonly #keys: RecordKeys;
  readonly #work = new SlicedWork();
  #items: PageData[] = [];
  /** The array's length when it was given. The page may have changed the array since. */
  #itemCount = 0;
  /** The item index of each view row. Absent while all items show in their own order. */
  #order?: Uint32Array;

  constructor(context: TableContext) {
    this.#context = context;
    this.#keys = new RecordKeys(context);
  }

  get itemCount(): number {
    return this.#itemCount;
  }

  get rowCount(): number {
    return this.#order?.length ?? this.#itemCount;
  }

  get busy(): boolean {
    return this.#work.busy;
  }

  get finished(): Promise<void> {
    return this.#work.finished;
  }

  get isReordered(): boolean {
    return !!this.#order;
  }

  get shownItems(): PageData[] {
    const shown = new Array(this.rowCount);
    for (let viewRow = 0; viewRow < shown.length; viewRow++) {
      shown[viewRow] = this.#items[this.#itemIndexAt(viewRow)];
    }
    return shown;
  }

  /** Until the next query ends, the new items show in what is left of the old order. */
  setItems(items: PageData[], itemKey: string): void {
    const { length } = items;
    if (length < this.#itemCount) this.#order = this.#order?.filter((index) => index < length);
    this.#items = items;
    this.#itemCount = length;
    this.#keys.itemKey = itemKey;
    this.#keys.checkFirst(items);
  }

  query({ sort, filter, columns }: RowQuery, done: () => void): void {
    const show = (order?: Uint32Array): void => {
      this.#order = order;
      done();
    };
    const passes = predicateFor(filter, columns, this.#context);
    if (passes || sort.length) {
      const { language } = this.#context;
      this.#work.start(orderRows(this.#items, this.#itemCount, passes, sort, language), show);
    } else {
      this.#work.cancel();
      show();
    }
  }

  keepInPlace(row: Row): void {
    const found = relocate(this, row);
    if (!this.#order || !found || found.viewRow === row.viewRow) return;
    this.#order = withItemAt(this.#order, found.itemIndex, row.viewRow);
  }

  keyOf(item: PageData): unknown {
    return this.#keys.keyOf(item);
  }

  identityOf(item: PageData): unknown {
    return this.#keys.identityOf(item);
  }

  checkKeys(items: readonly PageData[]): void {
    this.#keys.checkRecords(this.#items, items);
  }

  itemAt(itemIndex: number): PageData {
    return this.#items[itemIndex];
  }

  rowAt(viewRow: number): Row | undefined {
    if (!(viewRow >= 0 && viewRow < this.rowCount)) return;
    const itemIndex = this.#itemIndexAt(viewRow);
    const item = this.#items[itemIndex];
    if (item == null) {
      this.#context.warn('hole', `has no item at index ${itemIndex}, and shows an empty row.`);
    }
    return { item, itemIndex, viewRow };
  }

  rowOfItem(itemIndex: number): Row | undefined {
    if (!(itemIndex >= 0 && itemIndex < this.#itemCount)) return;
    const viewRow = this.#order?.indexOf(itemIndex) ?? itemIndex;
    return { item: this.#items[itemIndex], itemIndex, viewRow };
  }

  itemIndexesBetween(viewRow: number, otherViewRow: number): Uint32Array {
    const top = Math.min(viewRow, otherViewRow);
    const indexes = new Uint32Array(Math.abs(viewRow - otherViewRow) + 1);
    for (let at = 0; at < indexes.length; at++) indexes[at] = this.#itemIndexAt(top + at);
    return indexes;
  }

  locate(wanted: readonly PageData[], hints: ArrayLike<number> = []): Int32Array {
    const items = this.#items;
    const count = this.#itemCount;
    const indexes = new Int32Array(wanted.length).fill(-1);
    const missing: number[] = [];
    for (let at = 0; at < wanted.length; at++) {
      const [item, hint] = [wanted[at], hints[at]];
      let index = hint < count && items[hint] === item ? hint : -1;
      if (index < 0 && wanted.length <= FEW) index = items.indexOf(item);
      if (index < 0 && hint < count && this.identityOf(items[hint]) === this.identityOf(item)) {
        index = hint;
      }
      if (index >= 0 && index < count) indexes[at] = index;
      else missing.push(at);
    }
    const found = this.#search(missing.map((at) => wanted[at]));
    missing.forEach((at, position) => (indexes[at] = found[position]));
    return indexes;
  }

  /** Finds any number of records in one pass over the items. */
  #search(wanted: PageData[]): number[] {
    if (!wanted.length) return [];
    this.checkKeys(wanted);
    const indexes = new Map(wanted.map((item) => [this.identityOf(item), -1]));
    for (let index = 0, left = indexes.size; left && index < this.#itemCount; index++) {
      const identity = this.identityOf(this.#items[index]);
      if (indexes.get(identity) !== -1) continue;
      indexes.set(identity, index);
      left--;
    }
    return wanted.map((item) => indexes.get(this.identityOf(item))!);
  }

  #itemIndexAt(viewRow: number): number {
    return this.#order ? this.#order[viewRow] : viewRow;
  }
}

/** A copy of an order, with one item moved or added to a view row. */
function withItemAt(order: Uint32Array, itemIndex: number, viewRow: number): Uint32Array {
  const others = order.filter((other) => other !== itemIndex);
  const at = Math.min(viewRow, others.length);
  const result = new Uint32Array(others.length + 1);
  result.set(others.subarray(0, at));
  result[at] = itemIndex;
  result.set(others.subarray(at), at + 1);
  return result;
}
