import { calendarOf, dayOfDigits, splitOffTime } from '../../../i18n/calendar.js';
import { localClock, readISO, writeISO, type WrittenDate } from '../../../i18n/dates.js';
import { fold } from '../../../models/fold.js';
import { withPlainDigits } from '../../../models/parse-number.js';
import { Refusal, type ColumnType, type Target } from './column-type.js';
import { dateValue, writtenDateOf } from './date-values.js';
import { typeDefaults } from './text-type.js';
import { textOf } from './values.js';

const MONTHS = Array.from({ length: 12 }, (_, at) => `${at + 1}`);

/** A text's words and numbers, without leading zeros or the marks between them. */
const wordsAndNumbers = (text: string): string | undefined =>
  fold(withPlainDigits(text))
    .match(/\p{L}+|[1-9]\d*/gu)
    ?.join();

/** Every date that a text's numbers could stand for. With two numbers, a word may be the month. */
function possibleDates(text: string): WrittenDate[] {
  const [date, time] = splitOffTime(text) ?? [];
  const [a, b, c, ...more] = date?.match(/\d+/g) ?? [];
  if (!a || !b || more.length) return [];
  const days = c
    ? [dayOfDigits(c, b, a), dayOfDigits(c, a, b), dayOfDigits(a, b, c)]
    : MONTHS.flatMap((month) => [dayOfDigits(b, month, a), dayOfDigits(a, month, b)]);
  return [...new Set(days)].flatMap((day) => (day === undefined ? [] : { day, ...time }));
}

/** The one date that the column's `format` shows as a text, which may not be in the page's order. */
function formattedDate(text: string, target: Target): WrittenDate | undefined {
  const { format } = target;
  if (!format || readISO(text)) return;
  const wanted = wordsAndNumbers(text);
  const dates = possibleDates(text).filter((date) => {
    const value = dateValue(date, text, target);
    // A time that the cell cannot take does not hide which day was meant.
    const shown = value instanceof Refusal ? dateValue({ day: date.day }, text, target) : value;
    return !(shown instanceof Refusal) && wordsAndNumbers(format(shown)) === wanted;
  });
  return dates.length === 1 ? dates[0] : undefined;
}

export const dateType: ColumnType = {
  ...typeDefaults,
  name: 'date',
  refusal: 'notDate',
  // Text with a time is left to a text column, which shows the time too.
  recognizes: (value) =>
    value instanceof Date || (typeof value === 'string' && value.length === 10 && !!readISO(value)),
  show(value, notation) {
    const date = writtenDateOf(value, notation);
    return date ? calendarOf(notation.language).write(date.day) : textOf(value);
  },
  parse(text, target) {
    const date = formattedDate(text, target) ?? calendarOf(target.notation.language).read(text);
    return date && dateValue(date, text, target);
  },
  magnitude(value, notation) {
    // Dates sort by their instants, since the local clock repeats an hour when it is put back.
    if (value instanceof Date && !notation.dates.daysInUTC) return +value;
    const date = writtenDateOf(value, notation);
    if (!date) return;
    const clock = date.day + (date.time ?? 0);
    if (notation.dates.daysInUTC) return clock;
    return clock - (date.offset ?? localClock(new Date(clock)).offset);
  },
  searchedText(value, notation) {
    const date = writtenDateOf(value, notation);
    return date ? writeISO({ day: date.day }) : '';
  },
};
