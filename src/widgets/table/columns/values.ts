// What holds for a cell's value in any type of column.

/** Stands for the value of a member whose getter throws. */
export const UNREADABLE = Symbol();

export const isEmptyValue = (value: unknown): boolean =>
  value == null || value === '' || Number.isNaN(value) || (value instanceof Date && isNaN(+value));

export const isSameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b);

export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    // An object with no prototype cannot be turned into text.
    return '';
  }
}

/** Whether a value's text says all that there is to say about it. */
export const fitsInText = (value: unknown): boolean =>
  Object(value) !== value || value instanceof Date;
