import { SAFE_DIGITS } from '../../../models/decimals.js';
import { fold } from '../../../models/fold.js';
import type { Column } from '../columns/column.js';
import { decimalMarkOf } from '../columns/number-format.js';
import { fitsInText, UNREADABLE } from '../columns/values.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';
import type { Filter } from './rows.js';

/** Says whether an item passes a filter. It does not throw. */
export interface Predicate {
  (item: PageData): boolean;
  /** How many cells one call may read. By default one. */
  readonly cells?: number;
}

/** How many distinct values a search caches its answer for, in all columns together. */
const CACHE_SIZE = 100_000;
/** What could be a part of a plain number or of an ISO date. */
const PLAIN_PART = /^[\d.,-]*\d[\d.,-]*$/;

/** Some languages group digits with special spaces, and mark a number's direction. Nobody types those. */
const foldAsTyped = (text: string): string =>
  fold(text)
    .replace(/\s/g, ' ')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('−', '-');

/**
 * Finds a value by its plain text. A part of a number or a date will do. Any other value is hidden
 * behind its text, so that a match of a part, such as the "e" of "TRUE", would be a riddle.
 */
function plainSearchIn(column: Column, wanted: string): (value: unknown) => boolean {
  const { type, notation, choices } = column;
  if (type.searchedText && !choices && PLAIN_PART.test(wanted)) {
    const part = wanted.replace(decimalMarkOf(notation.language), '.');
    return (value) => type.searchedText!(value, notation).includes(part);
  }
  // A date may be wanted with its time.
  if (type.searchedText && !choices && !wanted.includes(':')) return () => false;
  return (value) => fitsInText(value) && fold(column.plainText(value)) === wanted;
}

/** Whether a number is sure to show without some digits. Rounding or an exponent may bring others. */
function lacksDigits(number: number, digits: string): boolean {
  const text = `${number}`;
  if (Number.isSafeInteger(number)) return !text.includes(digits);
  return (
    text.length <= SAFE_DIGITS && !text.includes('e') && !text.replace('.', '').includes(digits)
  );
}

/** Formatting a number or a date is slow, so the search avoids it where it can. */
function searchIn(column: Column, wanted: string, cacheSize: number): Predicate {
  const { type, definition, choices } = column;
  // A plain word cannot span a special space or a mark, so the quicker folding is enough for it.
  const normalize = /[ /-]|[^ -~]/.test(wanted) ? foldAsTyped : fold;
  const hasPlainText = plainSearchIn(column, wanted);
  const isShownAsItIs = type.isFreeText && !definition.format && !choices;
  const matches = (value: unknown, item: PageData): boolean =>
    value !== UNREADABLE &&
    (normalize(column.textFor(value, item)).includes(wanted) ||
      (!(isShownAsItIs && typeof value === 'string') && hasPlainText(value)));
  if (definition.format || choices || type.isFreeText) {
    return (item) => matches(column.valueIn(item), item);
  }

  const hasLetters = /\p{L}/u.test(wanted);
  const digits = type.name === 'number' ? wanted.replace(/\D/g, '') : '';
  const cache = new Map<unknown, boolean>();
  return (item) => {
    const value = column.valueIn(item);
    if (hasLetters && type.showsNoLetters?.(value)) return false;
    if (digits && typeof value === 'number' && lacksDigits(value, digits)) return false;
    const cached = cache.get(value);
    if (cached !== undefined) return cached;
    const answer = matches(value, item);
    if (cache.size < cacheSize) cache.set(value, answer);
    return answer;
  };
}

/** Tests items against a filter, or is absent when every item passes. */
export function predicateFor(
  filter: Filter,
  columns: Column[],
  context: TableContext,
): Predicate | undefined {
  if (typeof filter === 'function') {
    return (item) => {
      try {
        return !!filter(item);
      } catch (error) {
        context.report(error, filter);
        return true;
      }
    };
  }
  const wanted = foldAsTyped(filter).trim();
  if (!wanted) return;
  const searches = columns.map((column) => searchIn(column, wanted, CACHE_SIZE / columns.length));
  const passes = (item: PageData): boolean => searches.some((matches) => matches(item));
  return Object.assign(passes, { cells: columns.length });
}
