import type { Items } from '../data/rows.js';
import { MAX_COLUMNS } from '../limits.js';
import type { TableContext } from '../table-context.js';
import type { ColumnKey, PageData, TableColumn } from '../table-types.js';

/** How many holes at the start of an array are passed over. */
const MAX_HOLES = 10_000;

function firstItem(items: Items): PageData {
  const end = Math.min(items.itemCount, MAX_HOLES);
  for (let index = 0; index < end; index++) {
    const item = items.itemAt(index);
    if (item != null) return item;
  }
  return {};
}

/** A column for each member of the first item. */
export function defaultColumns(items: Items, context: TableContext): TableColumn[] {
  const item = firstItem(items);
  const keys: ColumnKey[] = Array.isArray(item) ? [...item.keys()] : Object.keys(item);
  if (keys.length > MAX_COLUMNS) {
    const [limit, count] = [MAX_COLUMNS, keys.length].map((it) => it.toLocaleString('en'));
    context.warn('columns', `shows only the first ${limit} of its items' ${count} members.`);
  }
  return keys.slice(0, MAX_COLUMNS).map((key) => ({ key }));
}
