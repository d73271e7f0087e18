// Filters and sorts the indexes of an array's items, in steps between which the page gets a turn.
import { compareDecimals, isDecimal, SAFE_DIGITS } from '../../../models/decimals.js';
import { isEmptyValue, textOf, UNREADABLE } from '../columns/values.js';
import type { PageData } from '../table-types.js';
import type { Predicate } from './row-filter.js';
import type { SortColumn } from './rows.js';
import { MISFIT, sortRulesFor, type SortRule } from './sort-rules.js';
import {
  countTo,
  inSteps,
  orderOfNumbers,
  SHORT_STEP,
  sortInPlace,
  type Steps,
} from './sorting.js';
import { orderOfTexts } from './text-order.js';

/** A list of item indexes with a fixed capacity. */
class IndexList {
  readonly #all: Uint32Array;
  count = 0;

  constructor(capacity: number) {
    this.#all = new Uint32Array(capacity);
  }

  add(index: number): void {
    this.#all[this.count++] = index;
  }

  toArray(): Uint32Array {
    return this.count < this.#all.length ? this.#all.slice(0, this.count) : this.#all;
  }

  /** Appends this list to another. `order` gives the positions in this list to take, in turn. */
  *appendTo(list: IndexList, order?: Uint32Array): Steps {
    const source = this.#all;
    const target = list.#all.subarray(list.count);
    list.count += this.count;
    yield* inSteps(this.count, (from, to) => {
      for (let at = from; at < to; at++) target[at] = source[order ? order[at] : at];
    });
  }
}

function* filterRows(items: PageData[], count: number, passes: Predicate): Steps<Uint32Array> {
  const passed = new IndexList(count);
  const test = (from: number, to: number): void => {
    for (let index = from; index < to; index++) if (passes(items[index])) passed.add(index);
  };
  yield* inSteps(count, test, Math.ceil(SHORT_STEP / (passes.cells || 1)));
  return passed.toArray();
}

function* orderByComparing(
  values: unknown[],
  sign: number,
  compare: (a: unknown, b: unknown) => number,
): Steps<Uint32Array> {
  const order = yield* countTo(values.length);
  yield* sortInPlace(order, (a, b) => sign * compare(values[a], values[b]) < 0);
  return order;
}

/** Rows by how they sort. */
interface Groups {
  readonly measured: IndexList;
  readonly magnitudes: Float64Array;
  /** By position among the measured: numbers that may have more digits than their magnitudes. */
  readonly longNumbers: Map<number, string>;
  readonly others: IndexList;
  readonly otherValues: unknown[];
  readonly empty: IndexList;
}

const mayBeLong = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.length > SAFE_DIGITS && isDecimal(value)
    : typeof value === 'bigint' && !Number.isSafeInteger(Number(value));

/** Gives nothing if the rule does not fit the data. */
function* groupRows(
  items: PageData[],
  rows: Uint32Array,
  rule: SortRule,
  sign: number,
): Steps<Groups | undefined> {
  const [measured, others, empty] = [1, 2, 3].map(() => new IndexList(rows.length));
  const magnitudes = new Float64Array(rows.length);
  const longNumbers = new Map<number, string>();
  const otherValues: unknown[] = [];
  const groupStretch = (from: number, to: number): boolean => {
    for (let at = from; at < to; at++) {
      const index = rows[at];
      const value = rule.valueIn(items[index]);
      const magnitude = rule.magnitude?.(value);
      if (typeof magnitude === 'number' && !Number.isNaN(magnitude)) {
        if (typeof value !== 'number' && mayBeLong(value))
          longNumbers.set(measured.count, `${value}`);
        magnitudes[measured.count] = sign * magnitude;
        measured.add(index);
      } else if (magnitude === MISFIT || value === MISFIT) {
        return false;
      } else if (isEmptyValue(value) || value === UNREADABLE) {
        empty.add(index);
      } else {
        otherValues.push(rule.compare || typeof value === 'string' ? value : textOf(value));
        others.add(index);
      }
    }
    return true;
  };
  const step = rule.callsPage ? SHORT_STEP : SHORT_STEP * 8;
  for (let from = 0; from < rows.length; from += step) {
    if (!groupStretch(from, Math.min(rows.length, from + step))) return;
    yield;
  }
  return { measured, magnitudes, longNumbers, others, otherValues, empty };
}

function* orderOfMeasured(groups: Groups, sign: number): Steps<Uint32Array> {
  const { longNumbers } = groups;
  const magnitudes = groups.magnitudes.subarray(0, groups.measured.count);
  if (!longNumbers.size) return yield* orderOfNumbers(magnitudes);
  // Long numbers that differ only in their last digits have the same magnitude.
  const order = yield* orderOfNumbers(magnitudes.slice());
  const decimalAt = (at: number): string =>
    longNumbers.get(at) ?? `${sign * magnitudes[at]}`.replace('Infinity', '1e9999');
  yield* sortInPlace(order, (a, b) =>
    magnitudes[a] === magnitudes[b]
      ? sign * compareDecimals(decimalAt(a), decimalAt(b)) < 0
      : magnitudes[a] < magnitudes[b],
  );
  return order;
}

/** Values with a magnitude come first, then the others as text, then the empty ones. */
function* sortRows(
  items: PageData[],
  rows: Uint32Array,
  { column, descending }: SortColumn,
  language: string,
): Steps<Uint32Array> {
  const sign = descending ? -1 : 1;
  const sorted = new IndexList(rows.length);
  for (const rule of sortRulesFor(column)) {
    const groups = yield* groupRows(items, rows, rule, sign);
    if (!groups) continue;
    const { measured, others, otherValues, empty } = groups;
    yield* measured.appendTo(sorted, yield* orderOfMeasured(groups, sign));
    const orderOfOthers = rule.compare
      ? orderByComparing(otherValues, sign, rule.compare)
      : orderOfTexts(otherValues as string[], sign, language);
    yield* others.appendTo(sorted, yield* orderOfOthers);
    yield* empty.appendTo(sorted);
    break;
  }
  return sorted.toArray();
}

/** The indexes of those of the first `count` items that pass, sorted. Items that tie keep their order. */
export function* orderRows(
  items: PageData[],
  count: number,
  passes: Predicate | undefined,
  sort: SortColumn[],
  language: string,
): Steps<Uint32Array> {
  let rows = yield* passes ? filterRows(items, count, passes) : countTo(count);
  // Each sort is stable, so the first column, sorted last, counts most.
  for (const by of [...sort].reverse()) rows = yield* sortRows(items, rows, by, language);
  return rows;
}
