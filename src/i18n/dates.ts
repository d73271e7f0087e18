// Days and times of the Gregorian calendar, as ISO text writes them and as the local clock shows them.

/** A day, as the time of its midnight in UTC. */
export type Day = number;

/** A date as it is written. */
export interface WrittenDate {
  readonly day: Day;
  /** Milliseconds on the clock since midnight. */
  readonly time?: number;
  /** Milliseconds by which that clock is ahead of UTC. Absent for the local clock. */
  readonly offset?: number;
}

const MINUTE = 60_000;
export const DAY = 1440 * MINUTE;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d:.{2,30}))?$/;
const TIME =
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?(?:([+-])([01]?\d)(?::?([0-5]\d))?)?$/i;

export function makeDay(year: number, month: number, day: number): Day | undefined {
  // Every month has 28 days, and sorting is quicker without a Date for each value.
  const isPlain = year >= 100 && month >= 1 && month <= 12 && day >= 1 && day <= 28;
  if (isPlain) return Date.UTC(year, month - 1, day);
  const date = new Date(0);
  // Unlike Date.UTC(), this takes a year below 100 as it is.
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
}

/** Reads a time such as "16:45", "4:45:30 PM" or "16:45:30.5+01:00". */
export function readTime(text: string): Omit<WrittenDate, 'day'> | undefined {
  const match = TIME.exec(text);
  if (!match) return;
  const [, hour, minute, second = 0, fraction = '', half, utc, sign, ...zone] = match;
  if (half ? +hour < 1 || +hour > 12 : +hour > 23) return;
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const time = (hours * 60 + +minute) * MINUTE + +second * 1000 + +`0.${fraction}e3`;
  if (!sign) return utc ? { time, offset: 0 } : { time };
  return { time, offset: +`${sign}${+zone[0] * 60 + +(zone[1] ?? 0)}` * MINUTE };
}

/** Reads `YYYY-MM-DD`, with or without a time. */
export function readISO(text: string): WrittenDate | undefined {
  const match = ISO_DATE.exec(text);
  const day = match ? makeDay(+match[1], +match[2], +match[3]) : undefined;
  if (day === undefined) return;
  if (!match![4]) return { day };
  const time = readTime(match![4]);
  return time && { day, ...time };
}

const clockText = (time: number): string => new Date(time).toISOString().slice(11, -1);

/** ISO text, with seconds and milliseconds only where there are some. */
export function writeISO({ day, time, offset }: WrittenDate, separator = 'T'): string {
  const date = new Date(day).toISOString().split('T')[0];
  if (time === undefined) return date;
  const text = date + separator + clockText(time).replace(/(:00)?\.000$/, '');
  if (offset === undefined) return text;
  // Before time zones, clocks differed from UTC by seconds too, which an ISO offset cannot say.
  if (offset % MINUTE) return new Date(day + time - offset).toISOString();
  return text + (offset < 0 ? '-' : '+') + clockText(Math.abs(offset)).slice(0, 5);
}

/** What the local clock shows at an instant. */
export function localClock(date: Date): Required<WrittenDate> {
  const day = makeDay(date.getFullYear(), date.getMonth() + 1, date.getDate()) ?? +date;
  const minutes = date.getHours() * 60 + date.getMinutes();
  const time = minutes * MINUTE + date.getSeconds() * 1000 + date.getMilliseconds();
  return { day, time, offset: day + time - +date };
}

/** The instants at which the local clock shows a time. When clocks change, there may be none or two. */
export function localInstants(day: Day, time: number): Date[] {
  const offsetAt = (instant: number): number => localClock(new Date(instant)).offset;
  const clock = day + time;
  return [...new Set([offsetAt(clock - DAY), offsetAt(clock + DAY)])]
    .filter((offset) => offsetAt(clock - offset) === offset)
    .map((offset) => new Date(clock - offset));
}

/** The first local instant of a day, which is after midnight where the clocks skip that. */
export function startOfDay(day: Day): Date | undefined {
  const start = new Date(`${writeISO({ day })}T00:00`);
  return localClock(start).day === day ? start : undefined;
}
