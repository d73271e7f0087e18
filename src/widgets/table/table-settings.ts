// How a table reads the lists that a page gives it. As attributes they are JSON.
import { itemsSetting } from '../../behaviors/choices.js';
import { fromJSON, haveSameMembers, type Setting } from '../../core/settings.js';
import { toNumber } from '../../models/numbers.js';
import { typeNamed } from './columns/column-types.js';
import { MAX_COLUMNS, MAX_ITEMS } from './limits.js';
import type {
  ColumnKey,
  PageData,
  TableCell,
  TableColumn,
  TableColumnState,
  TableRange,
  TableSortKey,
} from './table-types.js';

const FUNCTIONS = ['format', 'render', 'compare', 'validate'] as const;

export const isKey = (key: unknown): key is ColumnKey =>
  typeof key === 'string' || Number.isInteger(key);

const isWidth = (width: unknown): boolean => width == null || toNumber(width)! > 0;

const isColumn = (column: TableColumn): boolean =>
  isWidth(column.width) &&
  !!typeNamed(column.type ?? 'text') &&
  (column.items == null || (Array.isArray(column.items) && !!itemsSetting.read(column.items))) &&
  FUNCTIONS.every((name) => column[name] == null || typeof column[name] === 'function');

/** Accepts a list of objects whose keys all differ. */
function toKeyed<Entry extends { key: ColumnKey }>(
  list: unknown,
  allows: (entry: Entry) => boolean = () => true,
): Entry[] | undefined {
  if (!Array.isArray(list) || list.length > MAX_COLUMNS) return;
  const valid = list.filter((entry) => isKey(entry?.key) && allows(entry));
  return new Set(valid.map(({ key }) => `${key}`)).size === list.length ? list : undefined;
}

/** Only the first item is looked at, since there may be millions. */
function toRows(list: unknown): PageData[] | undefined {
  if (!Array.isArray(list) || list.length > MAX_ITEMS) return;
  return typeof (list[0] ?? {}) === 'object' ? list : undefined;
}

const isCell = (cell?: TableCell): boolean =>
  isKey(cell?.key) && Number.isInteger(cell.index) && cell.index >= 0;

function toRange(input: unknown): TableRange | undefined {
  const { from, to } = input as TableRange;
  return isCell(from) && isCell(to) ? { from: { ...from }, to: { ...to } } : undefined;
}

const haveSameEntries = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) &&
  Array.isArray(b) &&
  a.length === b.length &&
  a.every((entry, at) => entry === b[at]);

export const rowsSetting: Setting = { fallback: null, read: fromJSON(toRows) };

export const selectedItemsSetting: Setting = {
  fallback: [],
  attribute: false,
  read: (input) => (Array.isArray(input) ? input : undefined),
  isSame: haveSameEntries,
};

export const rangeSetting: Setting = {
  fallback: null,
  attribute: false,
  read: toRange,
  isSame: haveSameMembers,
};

export const columnsSetting: Setting = {
  fallback: null,
  read: fromJSON((list) => toKeyed(list, isColumn)),
};

export const columnStateSetting: Setting = {
  fallback: [],
  read: fromJSON((list) => toKeyed<TableColumnState>(list, ({ width }) => isWidth(width))),
  isSame: haveSameMembers,
};

export const sortSetting: Setting = {
  fallback: [],
  read: fromJSON((list) =>
    toKeyed<TableSortKey>(list)?.map(({ key, descending }) => ({ key, descending: !!descending })),
  ),
  isSame: haveSameMembers,
};

export const filterSetting: Setting = {
  fallback: '',
  read: (input) => (typeof input === 'function' ? input : isKey(input) ? `${input}` : undefined),
};
