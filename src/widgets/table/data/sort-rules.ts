// What a column sorts by: its values, or the texts that a person sees in their place.
import type { Column } from '../columns/column.js';
import { numericMagnitude } from '../columns/text-type.js';
import { UNREADABLE } from '../columns/values.js';
import type { PageData } from '../table-types.js';
import { isDigit } from './text-order.js';

/** What a rule gives when it meets a cell that shows it to be the wrong rule for the column. */
export const MISFIT = Symbol();

export interface SortRule {
  /** What an item sorts by, or `MISFIT`. */
  valueIn(item: PageData): unknown;
  /** Where this gives no number, a value sorts by `compare`, or else as text. */
  magnitude?(value: unknown): number | undefined | typeof MISFIT;
  compare?(a: unknown, b: unknown): number;
  /** Whether `valueIn` runs one of the page's functions, which may be slow. */
  readonly callsPage?: boolean;
}

const beginsWithDigit = (value: unknown): boolean =>
  typeof value === 'string' && isDigit(value.charCodeAt(0));

/** Texts that are numbers go by value, unless others such as "12a" or "1.2.3" belong between them. */
function rulesForText(rule: SortRule): SortRule[] {
  const magnitude: SortRule['magnitude'] = (value) =>
    numericMagnitude(value) ?? (beginsWithDigit(value) ? MISFIT : undefined);
  return [{ ...rule, magnitude }, rule];
}

/** Labels and names go by their text. A `format` that writes a quantity in digits, such as a price, does not. */
function shownTextIn(column: Column, item: PageData): unknown {
  const value = column.valueIn(item);
  if (value === UNREADABLE) return value;
  const text = column.textFor(value, item);
  const isQuantity =
    numericMagnitude(value) !== undefined || value instanceof Date || beginsWithDigit(value);
  return isQuantity && /\p{Nd}/u.test(text) ? MISFIT : text;
}

/** The rules to try in turn. The last fits any data. */
export function sortRulesFor(column: Column): SortRule[] {
  const { type, notation, definition, choices } = column;
  const valueIn = (item: PageData): unknown => column.valueIn(item);
  if (definition.compare) return [{ valueIn, compare: (a, b) => column.compare(a, b) }];
  const byValue = type.isFreeText
    ? rulesForText({ valueIn })
    : [{ valueIn, magnitude: (value: unknown) => type.magnitude(value, notation) }];
  if (!choices && (!definition.format || type.name === 'date')) return byValue;
  const byText = rulesForText({ valueIn: (item) => shownTextIn(column, item), callsPage: true });
  return [...byText, ...byValue];
}
