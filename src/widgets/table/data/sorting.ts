// Stable sorts that can pause, which the built-in one cannot. They yield wherever they may.

export type Steps<Result = void> = Generator<void, Result>;

/** How many cheap operations, and how many calls of a page's function, run between two pauses. */
const LONG_STEP = 16_384;
export const SHORT_STEP = 256;
const DIGIT_VALUES = 2 ** 16;

/** Calls `run` for each stretch of the indexes below `count`, and pauses after each. */
export function* inSteps(
  count: number,
  run: (from: number, to: number) => void,
  step = LONG_STEP,
): Steps {
  for (let from = 0; from < count; from += step) yield run(from, Math.min(count, from + step));
}

/** The numbers from 0 up to `count`. */
export function* countTo(count: number): Steps<Uint32Array> {
  const numbers = new Uint32Array(count);
  yield* inSteps(count, (from, to) => {
    for (let at = from; at < to; at++) numbers[at] = at;
  });
  return numbers;
}

/** The four 16-bit digits of a double, the lowest first, as this machine lays them out. */
const DIGITS = new Uint16Array(Float64Array.of(1).buffer)[0] ? [3, 2, 1, 0] : [0, 1, 2, 3];
const HIGH_WORD = DIGITS[3] >> 1;

/** Changes the bits of doubles so that they sort correctly as unsigned integers. */
function makeSortable(numbers: Float64Array, words: Int32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    // Negative numbers order backwards, and their sign bit puts them last. Adding 0 turns -0 into 0.
    if ((numbers[at] += 0) < 0) {
      words[at * 2] ^= -1;
      words[at * 2 + 1] ^= -1;
    } else {
      words[at * 2 + HIGH_WORD] ^= 1 << 31;
    }
  }
}

/** Sorts by one digit, and keeps the order of entries that have the same. */
function* sortByDigit(order: Uint32Array, digits: Uint16Array): Steps<Uint32Array> {
  const count = order.length;
  const starts = new Uint32Array(DIGIT_VALUES + 1);
  yield* inSteps(count, (from, to) => {
    for (let at = from; at < to; at++) starts[digits[at * 4] + 1]++;
  });
  // Whole numbers all have the same low digits.
  if (starts[digits[0] + 1] === count) return order;
  yield* inSteps(DIGIT_VALUES, (from, to) => {
    for (let digit = from; digit < to; digit++) starts[digit + 1] += starts[digit];
  });
  const sorted = new Uint32Array(count);
  yield* inSteps(count, (from, to) => {
    for (let at = from; at < to; at++) sorted[starts[digits[order[at] * 4]]++] = order[at];
  });
  return sorted;
}

/** The positions of some numbers, least first, by a radix sort. It overwrites the numbers. */
export function* orderOfNumbers(numbers: Float64Array): Steps<Uint32Array> {
  let order = yield* countTo(numbers.length);
  if (order.length <= SHORT_STEP) return order.sort((a, b) => numbers[a] - numbers[b] || a - b);
  const words = new Int32Array(numbers.buffer);
  yield* inSteps(order.length, (from, to) => makeSortable(numbers, words, from, to));
  const digits = new Uint16Array(numbers.buffer);
  for (const digit of DIGITS) order = yield* sortByDigit(order, digits.subarray(digit));
  return order;
}

type Precedes = (a: number, b: number) => boolean;

/** Merges two sorted neighbours. Only the entries that overlap are compared and moved. */
function* merge(
  order: Uint32Array,
  [start, middle, end]: [number, number, number],
  precedes: Precedes,
): Steps {
  for (let high = middle - 1; start < high;) {
    const half = (start + high) >>> 1;
    if (precedes(order[middle], order[half])) high = half;
    else start = half + 1;
  }
  const left = order.slice(start, middle);
  for (let taken = 0, right = middle, at = start; taken < left.length; at++) {
    order[at] = right < end && precedes(order[right], left[taken]) ? order[right++] : left[taken++];
    if (at % SHORT_STEP === 0) yield;
  }
}

/** Sorts a short stretch by insertion. */
function insert(order: Uint32Array, start: number, end: number, precedes: Precedes): void {
  for (let next = start + 1; next < end; next++) {
    const entry = order[next];
    let at = next;
    for (; at > start && precedes(entry, order[at - 1]); at--) order[at] = order[at - 1];
    order[at] = entry;
  }
}

/** Runs of this length are sorted by insertion before they are merged. */
const RUN_LENGTH = 8;

/** A merge sort, which needs about one comparison for each entry that is nearly in place. */
export function* sortInPlace(order: Uint32Array, precedes: Precedes): Steps {
  const count = order.length;
  const sortRuns = (from: number, to: number): void => {
    for (let at = from; at < to; at += RUN_LENGTH) {
      insert(order, at, Math.min(to, at + RUN_LENGTH), precedes);
    }
  };
  yield* inSteps(count, sortRuns, SHORT_STEP);
  for (let width = RUN_LENGTH; width < count; width *= 2) {
    for (let middle = width, pairs = 1; middle < count; middle += 2 * width, pairs++) {
      if (pairs % SHORT_STEP === 0) yield;
      if (!precedes(order[middle], order[middle - 1])) continue;
      yield* merge(order, [middle - width, middle, Math.min(count, middle + width)], precedes);
    }
  }
}
