import { SlicedWork } from '../../../behaviors/sliced-work.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';
import { predicateFor } from './row-filter.js';
import { orderRows } from './row-order.js';
import { relocate, type Row, type RowQuery, type RowStore } from './rows.js';

/** Rows from the page's array, which is never copied or reordered. */
export class ArrayRows implements RowStore {
  readonly #context: TableContext;
  readonly #work = new SlicedWork();
  #items: PageData[] = [];
  #itemKey = '';
  /** The array's length when it was given. The page may have changed the array since. */
  #itemCount = 0;
  /** The item index of each view row. Absent while all items show in their own order. */
  #order?: Uint32Array;

  constructor(context: TableContext) {
    this.#context = context;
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
    this.#itemKey = itemKey;
    this.#itemCount = length;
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
    return (this.#itemKey ? item?.[this.#itemKey] : item) ?? item;
  }

  itemAt(itemIndex: number): PageData {
    return this.#items[itemIndex];
  }

  rowAt(viewRow: number): Row | undefined {
    if (!(viewRow >= 0 && viewRow < this.rowCount)) return;
    const itemIndex = this.#itemIndexAt(viewRow);
    return { item: this.#items[itemIndex], itemIndex, viewRow };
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

  /** One pass over the array finds all the records that have moved. */
  locate(wanted: readonly PageData[], hints: ArrayLike<number> = []): Int32Array {
    const items = this.#items;
    const count = this.#itemCount;
    const indexes = new Int32Array(wanted.length).fill(-1);
    const moved = new Map<unknown, number>();
    for (let at = 0; at < wanted.length; at++) {
      const [key, hint] = [this.keyOf(wanted[at]), hints[at]];
      if (hint < count && this.keyOf(items[hint]) === key) indexes[at] = hint;
      else moved.set(key, -1);
    }
    if (!moved.size) return indexes;
    for (let index = 0, missing = moved.size; missing && index < count; index++) {
      const key = this.keyOf(items[index]);
      if (moved.get(key) !== -1) continue;
      moved.set(key, index);
      missing--;
    }
    return indexes.map((index, at) => (index < 0 ? moved.get(this.keyOf(wanted[at]))! : index));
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
