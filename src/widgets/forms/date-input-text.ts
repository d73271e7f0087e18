// A `Date` as the text of a native date or time input.

const DAY = 86_400_000;

/** Unlike `instanceof`, this also knows a `Date` from another frame. */
export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

const pad = (number: number, digits = 2): string => `${number}`.padStart(digits, '0');

/** A `Date` whose UTC members are the local day of `date`, at midnight. */
function localDayOf(date: Date): Date {
  const day = new Date(0);
  day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day;
}

/** Midnight in UTC means that day everywhere, as in `new Date('2024-03-05')` and `valueAsDate`. */
const dayOf = (date: Date): Date => (+date % DAY === 0 ? date : localDayOf(date));

const monthText = (day: Date): string =>
  `${pad(day.getUTCFullYear(), 4)}-${pad(day.getUTCMonth() + 1)}`;

const dayText = (day: Date): string => `${monthText(day)}-${pad(day.getUTCDate())}`;

/** An ISO week begins on Monday, and belongs to the year of its Thursday. */
function weekText(day: Date): string {
  const thursday = new Date(+day + (4 - (day.getUTCDay() || 7)) * DAY);
  const newYear = new Date(thursday).setUTCMonth(0, 1);
  const week = Math.floor((+thursday - newYear) / DAY / 7) + 1;
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(week)}`;
}

function timeText(date: Date): string {
  const minutes = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  const seconds = `${minutes}:${pad(date.getSeconds())}`;
  if (date.getMilliseconds()) return `${seconds}.${pad(date.getMilliseconds(), 3)}`;
  return date.getSeconds() ? seconds : minutes;
}

const WRITERS = new Map<string, (date: Date) => string>([
  ['date', (date) => dayText(dayOf(date))],
  ['month', (date) => monthText(dayOf(date))],
  ['week', (date) => weekText(dayOf(date))],
  ['time', timeText],
  ['datetime-local', (date) => `${dayText(localDayOf(date))}T${timeText(date)}`],
]);

export const isDateType = (type: string): boolean => WRITERS.has(type);

/** `undefined` for an invalid date, and for one before the year 1, which no input can hold. */
export const dateInputText = (date: Date, type: string): string | undefined =>
  dayOf(date).getUTCFullYear() >= 1 ? WRITERS.get(type)?.(date) : undefined;
