// The kinds of value that hold a date: a `Date`, ISO text of a day, and ISO text with a time.
import {
  DAY,
  localClock,
  localInstants,
  readISO,
  startOfDay,
  writeISO,
  type WrittenDate,
} from '../../../i18n/dates.js';
import { Refusal, type Notation, type Target } from './column-type.js';

/** What holds for the dates of a whole column. */
export interface DateHabits {
  /** Whether each instant is a midnight in UTC, as `new Date('2024-03-05')` is, and so means that day. */
  readonly daysInUTC: boolean;
  readonly hasTimes: boolean;
}

const isUTCMidnight = (date: Date): boolean => +date % DAY === 0;

/** The instant of a `Date`, or of ISO text that has an offset. */
export function instantOf(value: unknown): Date | undefined {
  if (value instanceof Date) return isNaN(+value) ? undefined : value;
  const { day = 0, time = 0, offset } = (typeof value === 'string' && readISO(value)) || {};
  return offset === undefined ? offset : new Date(day + time - offset);
}

function isStartOfDay(date: Date): boolean {
  const { day, time } = localClock(date);
  return !time || +date === Number(startOfDay(day));
}

/** `isLocal` overrules the values, for a column that is known to hold local times. */
export function habitsOf(values: unknown[], isLocal: boolean): DateHabits {
  const instants = values.flatMap((value) => instantOf(value) ?? []);
  const daysInUTC = !isLocal && instants.every(isUTCMidnight);
  const isLocalTimeText = (value: unknown): boolean =>
    typeof value === 'string' && readISO(value)?.time !== undefined && !instantOf(value);
  const hasTimes = (!daysInUTC && !instants.every(isStartOfDay)) || values.some(isLocalTimeText);
  return { daysInUTC, hasTimes };
}

/** The day and the time that a value means to a person here, if it is a date. */
export function writtenDateOf(value: unknown, notation: Notation): WrittenDate | undefined {
  const written = typeof value === 'string' ? readISO(value) : undefined;
  if (written?.offset === undefined && !(value instanceof Date)) return written;
  const instant = instantOf(value);
  if (!instant) return;
  return isUTCMidnight(instant) && notation.dates.daysInUTC
    ? { day: +instant }
    : localClock(instant);
}

/** ISO text that gives the same `Date` back. Spreadsheets need a space before the time. */
export function dateText(date: Date, notation: Notation): string {
  const { day, time, offset } = writtenDateOf(date, notation)!;
  if (time === undefined || (!notation.dates.hasTimes && isStartOfDay(date))) {
    return writeISO({ day });
  }
  const isRepeated = localInstants(day, time).length > 1;
  return writeISO({ day, time, offset: isRepeated ? offset : undefined }, ' ');
}

function toInstant({ day, time, offset }: WrittenDate, { like, notation }: Target): Date | Refusal {
  const { daysInUTC } = notation.dates;
  const example = instantOf(like)!;
  const isAmongDays = daysInUTC && isUTCMidnight(example);
  if (isAmongDays && !time) return new Date(day);
  // One time among days in UTC would make them all local times, most of them of another day.
  if (isAmongDays && example.getTimezoneOffset()) return new Refusal('dayOnly');
  if (time === undefined) return startOfDay(day) ?? new Refusal('skippedTime');
  if (!Number.isInteger(time)) return new Refusal('tooManyDigits');
  if (offset !== undefined) return new Date(day + time - offset);
  const instants = localInstants(day, time);
  if (instants.length === 1) return instants[0];
  return new Refusal(instants.length ? 'repeatedTime' : 'skippedTime');
}

/** A date as the kind of value that its cell holds. `text` is what it was read from. */
export function dateValue(date: WrittenDate, text: string, target: Target): unknown {
  const { like, old, notation } = target;
  const { hasTimes } = notation.dates;
  // A cell shows only the day, so a new day leaves the time as it is.
  if (date.time === undefined && hasTimes) {
    const present = writtenDateOf(old, notation);
    if (present?.day === date.day) return old;
    date = { day: date.day, time: present?.time || undefined };
  }
  const isISO = date.time !== undefined && readISO(text)?.time !== undefined;
  if (instantOf(like)) {
    if (typeof like === 'string' && isISO && date.offset !== undefined) return text;
    const instant = toInstant(date, target);
    return typeof like === 'string' && instant instanceof Date ? instant.toISOString() : instant;
  }
  const example = typeof like === 'string' && readISO(like) ? like : undefined;
  const separator = example?.charAt(10);
  if (example && !separator && !hasTimes) {
    return date.time ? new Refusal('dayOnly') : writeISO({ day: date.day });
  }
  if (isISO) return text.slice(0, 10) + (separator || 'T') + text.slice(11);
  if (!Number.isInteger(date.time ?? 0)) return new Refusal('tooManyDigits');
  return writeISO(date, separator || 'T');
}
