// How a language writes and reads dates. Text that is not plainly one Gregorian date is not read.
import { fold } from '../models/fold.js';
import { withPlainDigits } from '../models/parse-number.js';
import { DAY, makeDay, readISO, readTime, type Day, type WrittenDate } from './dates.js';
import { perLanguage } from './per-language.js';

const MAX_LENGTH = 100;
/** As in spreadsheets, a year of two digits lies in the hundred years that begin with this one. */
const EARLIEST_SHORT_YEAR = 1930;
/** Calendars are compared by the numbers that they give this year. */
const PRESENT_YEAR = 2025;
const TIME_AT_END = /(?:[\s,]+|(?<=\d)T)(\d\d?:\d\d.*)$/i;
/** A sign before a date, or a mark such as "?" or "<", changes what it means. */
const STRAY_MARK = /^[-/.]|[^\p{L}\p{M}\d\s.,،/()'’-]/u;
const ORDINAL_ENDING = /(?<=\d)(st|nd|rd|th|er|º)(?!\p{L})/giu;
const FIRST_SUNDAY = 3 * DAY;

interface Vocabulary {
  /** From 1. */
  readonly months: Map<string, number>;
  /** From Sunday: the words in each day's names. */
  readonly weekdays: Set<string>[];
  /** Words that the language puts between a date's parts, such as "de" and "年". */
  readonly fillers: Set<string>;
}

function makeFormat(language: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const all = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn', ...options };
  return new Intl.DateTimeFormat(language, all);
}

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

const partOf = (format: Intl.DateTimeFormat, day: Day, type: string): string =>
  format.formatToParts(day).find((part) => part.type === type)?.value ?? '';

/** The words of dates, in full and shortened, in a language and in English. */
function vocabularyOf(ownLanguage: string): Vocabulary {
  const months = new Map([['sept', 9]]);
  const weekdays = Array.from({ length: 7 }, () => new Set<string>());
  const fillers = new Set(['of']);
  for (const language of ['en', ownLanguage]) {
    for (const length of ['short', 'long'] as const) {
      // Some languages inflect a month's name when it stands beside a day.
      for (const day of ['numeric', undefined] as const) {
        const format = makeFormat(language, { month: length, day });
        for (let month = 1; month <= 12; month++) {
          const name = partOf(format, makeDay(2000, month, 1)!, 'month');
          const words = wordsOf(name);
          if (words.length && !/\d/.test(name)) months.set(words.pop()!, month);
          for (const word of words) fillers.add(word);
        }
      }
      const format = makeFormat(language, { weekday: length });
      weekdays.forEach((names, at) => {
        for (const word of wordsOf(format.format(FIRST_SUNDAY + at * DAY))) names.add(word);
      });
    }
    const parts = makeFormat(language, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
    for (const { type, value } of parts) {
      if (type === 'literal') for (const word of wordsOf(value)) fillers.add(word);
    }
  }
  return { months, weekdays, fillers };
}

/** A date's text without its time, and that time. Nothing if the time is not valid. */
export function splitOffTime(typed: string): [string, Omit<WrittenDate, 'day'>] | undefined {
  if (typed.length > MAX_LENGTH) return;
  const text = withPlainDigits(typed).trim();
  const match = TIME_AT_END.exec(text);
  const time = match ? readTime(match[1]) : {};
  return time && [text.slice(0, match?.index), time];
}

/** The day of three written numbers, of which the year has two or four digits. */
export function dayOfDigits(year: string, month: string, day: string): Day | undefined {
  if (month.length > 2 || day.length > 2) return;
  if (year.length === 4) return makeDay(+year, +month, +day);
  if (year.length !== 2) return;
  return makeDay(EARLIEST_SHORT_YEAR + ((+year + 2000 - EARLIEST_SHORT_YEAR) % 100), +month, +day);
}

class Calendar {
  readonly #language: string;
  readonly #format: Intl.DateTimeFormat;
  #vocabulary?: Vocabulary;
  #ownOrder?: string[];
  /** The present year in the calendar that the language's speakers use. */
  #ownYear?: number;

  constructor(language: string) {
    this.#language = language;
    this.#format = makeFormat(language);
  }

  write(day: Day): string {
    return this.#format.format(day);
  }

  read(text: string): WrittenDate | undefined {
    const iso = readISO(text);
    if (iso) return iso;
    const [date, time] = splitOffTime(text) ?? [];
    const day = date && !STRAY_MARK.test(date) ? this.#readDay(date) : undefined;
    return day === undefined ? day : { day, ...time };
  }

  #readDay(text: string): Day | undefined {
    const numbers = [...(text.match(/\d+/g) ?? [])];
    const words = wordsOf(text.replace(ORDINAL_ENDING, ''));
    const month = numbers.length === 2 ? this.#takeMonth(words) : undefined;
    if (numbers.length !== (month ? 2 : 3)) return;
    const order = this.#orderOf(text, numbers, !!month);
    if (!order) return;
    if (month) numbers.splice(order.indexOf('month'), 0, `${month}`);
    const part = (type: string): string => numbers[order.indexOf(type)];
    if (this.#mayBeOfOwnCalendar(part('year'))) return;
    const day = dayOfDigits(part('year'), part('month'), part('day'));
    if (day === undefined || !words.length) return day;
    const { fillers, weekdays } = this.#words;
    const weekday = weekdays[new Date(day).getUTCDay()];
    return words.every((word) => fillers.has(word) || weekday.has(word)) ? day : undefined;
  }

  get #words(): Vocabulary {
    return (this.#vocabulary ??= vocabularyOf(this.#language));
  }

  /** Removes a month's name from some words, and gives its number. */
  #takeMonth(words: string[]): number | undefined {
    const { months } = this.#words;
    // Spanish "mar" is Tuesday as well as March, and a weekday comes before the month.
    const at = words.findLastIndex((word) => months.has(word));
    return at < 0 ? undefined : months.get(words.splice(at, 1)[0]);
  }

  /** The order of year, month and day in a text, unless the language does not settle it. */
  #orderOf(text: string, numbers: string[], namesMonth: boolean): string[] | undefined {
    if (numbers[0].length > 2) return ['year', 'month', 'day'];
    if (namesMonth) return ['day', 'month', 'year'];
    const order = (this.#ownOrder ??= this.#format
      .formatToParts(0)
      .map(({ type }) => type as string)
      .filter((type) => ['year', 'month', 'day'].includes(type)));
    // Dates with points come from languages that put the day first.
    return order[0] === 'month' && /\d\.\s*\d/.test(text) ? undefined : order;
  }

  /** Thai speakers write 2025 as 2568, and Persian speakers as 1404. */
  #mayBeOfOwnCalendar(year: string): boolean {
    const own = (this.#ownYear ??= parseInt(
      partOf(
        makeFormat(this.#language, { calendar: undefined }),
        Date.UTC(PRESENT_YEAR, 6),
        'year',
      ),
    ));
    if (own === PRESENT_YEAR) return false;
    return year.length < 4 || Math.abs(+year - own) < Math.abs(+year - PRESENT_YEAR);
  }
}

export const calendarOf = perLanguage((language) => new Calendar(language));
