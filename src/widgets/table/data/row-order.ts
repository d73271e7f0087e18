// Filters and sorts the indexes of an array's items, in steps between which the page gets a turn.
import { isEmptyValue, textOf } from '../columns/values.js';
import type { PageData } from '../table-types.js';
import type { Predicate } from './row-filter.js';
import type { SortColumn } from './rows.js';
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
  yield* inSteps(count, test, SHORT_STEP);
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

/** Values with a magnitude come first, then the others as text, then the empty ones. */
function* sortRows(
  items: PageData[],
  rows: Uint32Array,
  { column, descending }: SortColumn,
  language: string,
): Steps<Uint32Array> {
  const { type } = column;
  const compare = column.definition.compare && column.compare.bind(column);
  const sign = descending ? -1 : 1;
  const [measured, others, empty, sorted] = [1, 2, 3, 4].map(() => new IndexList(rows.length));
  const magnitudes = new Float64Array(rows.length);
  const values: unknown[] = [];
  const classify = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      const index = rows[at];
      const value = column.valueIn(items[index]);
      const magnitude = compare ? undefined : type.magnitude(value);
      if (isEmptyValue(value)) {
        empty.add(index);
      } else if (magnitude === undefined) {
        values.push(compare ? value : textOf(value));
        others.add(index);
      } else {
        magnitudes[measured.count] = sign * magnitude;
        measured.add(index);
      }
    }
  };
  yield* inSteps(rows.length, classify, SHORT_STEP * 8);

  yield* measured.appendTo(sorted, yield* orderOfNumbers(magnitudes.subarray(0, measured.count)));
  const orderOfOthers = compare
    ? orderByComparing(values, sign, compare)
    : orderOfTexts(values as string[], sign, language);
  yield* others.appendTo(sorted, yield* orderOfOthers);
  yield* empty.appendTo(sorted);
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
