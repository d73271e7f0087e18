import { calendarOf, dayOf, isoText } from '../../../i18n/dates.js';
import type { ColumnType } from './column-type.js';
import { textEditor } from './editors.js';
import { textOf } from './values.js';

/** What every type does with a value that is not its own, and wherever it has nothing to add. */
export const typeDefaults = {
  emptyValue: null,
  show: (value, language) =>
    value instanceof Date ? calendarOf(language).write(dayOf(value)!) : textOf(value),
  plainText(value) {
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    return value instanceof Date ? isoText(dayOf(value)!) : textOf(value);
  },
  magnitude: () => undefined,
  exportsAsNumber: Number.isFinite,
  createEditor: textEditor,
} satisfies Partial<ColumnType>;

export const textType: ColumnType = {
  ...typeDefaults,
  name: 'text',
  isFreeText: true,
  refusal: 'notValid',
  emptyValue: '',
  recognizes: () => true,
  parse: (text) => text,
};
