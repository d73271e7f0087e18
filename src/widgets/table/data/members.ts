// Reading and writing the members of a page's items, whatever they are named.
import type { CellChange, ColumnKey, PageData } from '../table-types.js';

/** Every object inherits members such as `constructor`, which are not data. */
export const isInherited = (key: ColumnKey): boolean => key in Object.prototype;

export const memberOf = (item: PageData, key: ColumnKey): unknown =>
  isInherited(key) && !Object.hasOwn(Object(item), key) ? undefined : item?.[key];

function assign(item: PageData, key: ColumnKey, value: unknown): void {
  if (key !== '__proto__') item[key] = value;
  else
    Object.defineProperty(item, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** Assigns all the values, or none if an item refuses one, as a frozen item does. */
export function assignAll(changes: CellChange<PageData>[]): void {
  let done = 0;
  try {
    for (const { item, key, value } of changes) {
      assign(item, key, value);
      done++;
    }
  } catch (error) {
    for (const { item, key, oldValue } of changes.slice(0, done)) assign(item, key, oldValue);
    throw error;
  }
}
