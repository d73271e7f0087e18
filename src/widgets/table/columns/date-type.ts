import { calendarOf, dayAs, dayOf, momentOf } from '../../../i18n/dates.js';
import type { ColumnType } from './column-type.js';
import { typeDefaults } from './text-type.js';
import { textOf } from './values.js';

export const dateType: ColumnType = {
  ...typeDefaults,
  name: 'date',
  refusal: 'notDate',
  recognizes: (value) => dayOf(value) !== undefined,
  show(value, language) {
    const day = dayOf(value);
    return day === undefined ? textOf(value) : calendarOf(language).write(day);
  },
  parse(text, language, like) {
    const day = dayOf(text) ?? calendarOf(language).read(text);
    return day === undefined ? day : dayAs(day, like);
  },
  magnitude: momentOf,
};
