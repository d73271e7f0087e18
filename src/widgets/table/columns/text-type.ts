import { calendarOf } from '../../../i18n/calendar.js';
import { isDecimal } from '../../../models/decimals.js';
import type { ColumnType } from './column-type.js';
import { dateText, writtenDateOf } from './date-values.js';
import { textEditor } from './editors.js';
import { textOf } from './values.js';

const NINE = '9'.charCodeAt(0);

/** What every type does with a value that is not its own, and wherever it has nothing to add. */
export const typeDefaults = {
  emptyValue: null,
  show: (value, notation) =>
    value instanceof Date
      ? calendarOf(notation.language).write(writtenDateOf(value, notation)!.day)
      : textOf(value),
  plainText(value, notation) {
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    return value instanceof Date ? dateText(value, notation) : textOf(value);
  },
  magnitude: () => undefined,
  exportsAsNumber: Number.isFinite,
  createEditor: textEditor,
} satisfies Partial<ColumnType>;

/** The size of a number, or of text that is one. Data from a file often has its numbers as text. */
export function numericMagnitude(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  // Most texts begin with a letter, which comes after the digits and the signs.
  if (typeof value !== 'string' || value.charCodeAt(0) > NINE) return;
  return isDecimal(value.trim()) ? +value : undefined;
}

export const textType: ColumnType = {
  ...typeDefaults,
  name: 'text',
  isFreeText: true,
  refusal: 'notValid',
  emptyValue: '',
  recognizes: () => true,
  parse: (text) => text,
  magnitude: numericMagnitude,
};
