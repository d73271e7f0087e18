import { describe } from '../../../models/describe.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';

/** How many of the new items are checked for repeated keys at once. Checking millions would be slow. */
const CHECKED_ITEMS = 10_000;

/** Tells which items are the same record, by the page's `item-key` wherever that can be trusted. */
export class RecordKeys {
  /** The member that holds an item's key, or `''`. */
  itemKey = '';

  readonly #context: TableContext;
  /** The items that were seen to share their key with another item. */
  readonly #ambiguous = new WeakSet<object>();

  constructor(context: TableContext) {
    this.#context = context;
  }

  /** An item's key, or the item itself if it has none. */
  keyOf(item: PageData): unknown {
    if (!this.itemKey) return item;
    try {
      return item?.[this.itemKey] ?? item;
    } catch {
      // A getter that throws gives no key.
      return item;
    }
  }

  /** A repeated key could name the wrong record, so such an item is known only by being the same object. */
  identityOf(item: PageData): unknown {
    return this.itemKey && !this.#ambiguous.has(item) ? this.keyOf(item) : item;
  }

  /** Looks for repeated keys among the first items. */
  checkFirst(items: PageData[]): void {
    if (this.itemKey) this.#findRepeats(items, Math.min(items.length, CHECKED_ITEMS), () => true);
  }

  /** Looks through all the items for repeats of the keys of some records. */
  checkRecords(items: PageData[], records: readonly PageData[]): void {
    if (!this.itemKey || items.length <= CHECKED_ITEMS) return;
    const keys = new Set(records.map((record) => this.keyOf(record)));
    this.#findRepeats(items, items.length, (key) => keys.has(key));
  }

  #findRepeats(items: PageData[], end: number, matters: (key: unknown) => boolean): void {
    const firstWith = new Map<unknown, PageData>();
    for (let index = 0; index < end; index++) {
      const item = items[index];
      const key = this.keyOf(item);
      if (key === item || !matters(key)) continue;
      const first = firstWith.get(key);
      if (first === undefined) firstWith.set(key, item);
      else if (first !== item) this.#noteRepeat(key, [first, item]);
    }
  }

  #noteRepeat(key: unknown, items: PageData[]): void {
    // Text has members too, but cannot be in a WeakSet.
    for (const item of items) this.#ambiguous.add(Object(item));
    this.#context.warn(
      'repeated key',
      `has several items whose ${this.itemKey} is ${describe(key)}. It cannot follow those through copies.`,
    );
  }
}
