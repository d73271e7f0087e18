import type { Rows } from '../data/rows.js';
import type { PageData } from '../table-types.js';

/** Below this many indexes, sorting them is quicker than a pass over all rows. */
const FEW = 10_000;

/** The indexes in ascending order, without repeats or negative ones. All are below `limit`. */
function sortedSet(indexes: ArrayLike<number>, limit: number): Uint32Array {
  if (indexes.length < FEW) {
    return Uint32Array.from(new Set(Array.from(indexes).filter((index) => index >= 0))).sort();
  }
  const isIncluded = new Uint8Array(limit);
  for (let at = 0; at < indexes.length; at++) if (indexes[at] >= 0) isIncluded[indexes[at]] = 1;
  const sorted = new Uint32Array(indexes.length);
  let count = 0;
  for (let index = 0; index < limit; index++) if (isIncluded[index]) sorted[count++] = index;
  return sorted.slice(0, count);
}

export type ReadonlySelection = Pick<
  RowSelection,
  'itemIndexes' | 'items' | 'has' | 'changesSince'
>;

/** The selected rows. It stores nothing for the rows that are not selected. */
export class RowSelection {
  readonly #table: { readonly rows: Rows };
  #itemIndexes: Uint32Array = new Uint32Array();
  #items: PageData[] = [];

  constructor(table: { readonly rows: Rows }) {
    this.#table = table;
  }

  /** In ascending order. Each change makes a new array. */
  get itemIndexes(): Uint32Array {
    return this.#itemIndexes;
  }

  /** The items at those indexes, by which the records are found among new items. */
  get items(): readonly PageData[] {
    return this.#items;
  }

  has(itemIndex: number): boolean {
    const indexes = this.#itemIndexes;
    let [low, high] = [0, indexes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (indexes[middle] < itemIndex) low = middle + 1;
      else high = middle;
    }
    return indexes[low] === itemIndex;
  }

  set(itemIndexes: ArrayLike<number>): void {
    const { rows } = this.#table;
    const sorted = (this.#itemIndexes = sortedSet(itemIndexes, rows.itemCount));
    const items = (this.#items = new Array(sorted.length));
    for (let at = 0; at < items.length; at++) items[at] = rows.itemAt(sorted[at]);
  }

  add(itemIndexes: ArrayLike<number>): void {
    const old = this.#itemIndexes;
    const both = new Uint32Array(old.length + itemIndexes.length);
    both.set(old);
    both.set(itemIndexes, old.length);
    this.set(both);
  }

  remove(itemIndex: number): void {
    this.set(this.#itemIndexes.filter((other) => other !== itemIndex));
  }

  /** Finds the same records among new items. */
  relocate(): void {
    this.set(this.#table.rows.locate(this.#items, this.#itemIndexes));
  }

  /**
   * The item indexes that have left since `old` was the selection, and then those that have joined.
   * Gives nothing if there are more than `limit`.
   */
  changesSince(old: Uint32Array, limit: number): number[] | undefined {
    const now = this.#itemIndexes;
    const left: number[] = [];
    const joined: number[] = [];
    for (let inOld = 0, inNow = 0; inOld < old.length || inNow < now.length;) {
      const [was, is] = [old[inOld] ?? Infinity, now[inNow] ?? Infinity];
      if (was <= is) inOld++;
      if (is <= was) inNow++;
      if (was < is) left.push(was);
      if (is < was) joined.push(is);
      if (left.length + joined.length > limit) return;
    }
    return [...left, ...joined];
  }
}
