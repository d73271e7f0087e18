// Calendar days, which have no time zone.
import { fold } from '../models/fold.js';
import { withPlainDigits } from '../models/parse-number.js';
import { perLanguage } from './per-language.js';

/** A day of the Gregorian calendar, as the time of its midnight in UTC. */
export type Day = number;

const DAY = 86_400_000;
const MAX_LENGTH = 100;
/** As in spreadsheets, a year of two digits lies in the hundred years that begin with this one. */
const EARLIEST_SHORT_YEAR = 1930;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
/** A spreadsheet may write a time after the date. */
const TIME = /[\s,t]+\d\d?:\d\d(:\d\d(\.\d+)?)?\s*([ap]\.?m\.?|z|[+-]\d\d:?\d\d)?$/;

function makeDay(year: number, month: number, day: number): Day | undefined {
  const date = new Date(0);
  // Unlike Date.UTC(), this takes a year below 100 as it is.
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
}

/** `new Date('2024-03-05')` is midnight in UTC, and means 5 March wherever it is shown. */
const isUTCMidnight = (date: Date): boolean => +date % DAY === 0;

/** The day of a `Date` or of `YYYY-MM-DD` text. */
export function dayOf(value: unknown): Day | undefined {
  if (value instanceof Date) {
    if (isUTCMidnight(value)) return +value;
    return makeDay(value.getFullYear(), value.getMonth() + 1, value.getDate());
  }
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  return match ? makeDay(+match[1], +match[2], +match[3]) : undefined;
}

/** A number that orders dates by the day that they show, and then by their time. */
export function momentOf(value: unknown): number | undefined {
  if (!(value instanceof Date) || isUTCMidnight(value)) return dayOf(value);
  return +value - value.getTimezoneOffset() * 60_000;
}

export const isoText = (day: Day): string => new Date(day).toISOString().split('T')[0];

/** A day as the same kind of value as `like`: a `Date` with its time of day, or else text. */
export function dayAs(day: Day, like: unknown): Date | string {
  if (!(like instanceof Date)) return isoText(day);
  const inUTC = new Date(day);
  if (isUTCMidnight(like) || isNaN(+like)) return inUTC;
  const local = new Date(like);
  local.setFullYear(inUTC.getUTCFullYear(), inUTC.getUTCMonth(), inUTC.getUTCDate());
  return dayOf(local) === day ? local : inUTC;
}

function makeFormat(language: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const all = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn', ...options };
  return new Intl.DateTimeFormat(language, all);
}

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** How one language writes and reads days. */
class Calendar {
  readonly #language: string;
  readonly #format: Intl.DateTimeFormat;
  #monthNames?: Map<string, number>;

  constructor(language: string) {
    this.#language = language;
    this.#format = makeFormat(language);
  }

  write(day: Day): string {
    return this.#format.format(day);
  }

  read(typed: string): Day | undefined {
    if (typed.length > MAX_LENGTH) return;
    const text = withPlainDigits(typed).toLowerCase().trim().replace(TIME, '');
    const numbers = [...(text.match(/\d+/g) ?? [])];
    let order = this.#format
      .formatToParts(0)
      .map(({ type }) => type as string)
      .filter((type) => ['year', 'month', 'day'].includes(type));
    const named = numbers.length === 2 ? this.#namedMonth(text) : undefined;
    if (numbers[0]?.length > 2) order = ['year', 'month', 'day'];
    else if (named || numbers.at(-1)?.length === 4)
      order = [...order.filter((type) => type !== 'year'), 'year'];
    if (named) numbers.splice(order.indexOf('month'), 0, `${named}`);
    if (numbers.length !== 3) return;

    const [year, month, day] = ['year', 'month', 'day'].map((type) => numbers[order.indexOf(type)]);
    if (year.length !== 2 && year.length !== 4) return;
    const fullYear =
      year.length === 4
        ? +year
        : EARLIEST_SHORT_YEAR + ((+year + 2000 - EARLIEST_SHORT_YEAR) % 100);
    return makeDay(fullYear, +month, +day);
  }

  /** The month that a text names, in full or shortened, in this language or in English. */
  #namedMonth(text: string): number | undefined {
    const names = (this.#monthNames ??= this.#listMonthNames());
    // Spanish "mar" is Tuesday as well as March, and a weekday comes before the month.
    return wordsOf(text)
      .map((word) => names.get(word))
      .filter(Boolean)
      .at(-1);
  }

  #listMonthNames(): Map<string, number> {
    const names = new Map<string, number>();
    for (const language of ['en', this.#language]) {
      for (const length of ['short', 'long'] as const) {
        const format = makeFormat(language, { month: length, day: 'numeric' });
        for (let month = 1; month <= 12; month++) {
          const part = format.formatToParts(makeDay(2000, month, 1)).find(isMonth);
          const name = wordsOf(part?.value ?? '').at(-1);
          if (name) names.set(name, month);
        }
      }
    }
    return names;
  }
}

const isMonth = ({ type }: Intl.DateTimeFormatPart): boolean => type === 'month';

export const calendarOf = perLanguage((language) => new Calendar(language));
