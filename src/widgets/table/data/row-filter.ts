import { fold } from '../../../models/fold.js';
import type { Column } from '../columns/column.js';
import type { TableContext } from '../table-context.js';
import type { PageData } from '../table-types.js';
import type { Filter } from './rows.js';

export type Predicate = (item: PageData) => boolean;

/** How many distinct values of one column a search caches its answer for. */
const CACHE_SIZE = 20_000;

/** Some languages group digits with special spaces, for which a person types a plain one. */
const foldWithPlainSpaces = (text: string): string => fold(text).replace(/\s/g, ' ');

/** Formatting a number or a date is slow, so the search avoids it where it can. */
function searchIn(column: Column, wanted: string): Predicate {
  const normalize = wanted.includes(' ') ? foldWithPlainSpaces : fold;
  const matches: Predicate = (item) => normalize(column.textIn(item)).includes(wanted);
  const { type, definition, choices } = column;
  if (definition.format || choices || type.isFreeText) return matches;
  if (type.showsNoLetters && /\p{L}/u.test(wanted)) {
    return (item) => !type.showsNoLetters!(column.valueIn(item)) && matches(item);
  }
  const cache = new Map<unknown, boolean>();
  return (item) => {
    const value = column.valueIn(item);
    const cached = cache.get(value);
    if (cached !== undefined) return cached;
    const answer = matches(item);
    if (cache.size < CACHE_SIZE) cache.set(value, answer);
    return answer;
  };
}

/** Tests items against a filter, or is absent when every item passes. The test does not throw. */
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
  const wanted = foldWithPlainSpaces(filter).trim();
  if (!wanted) return;
  const searches = columns.map((column) => searchIn(column, wanted));
  return (item) => searches.some((matches) => matches(item));
}
