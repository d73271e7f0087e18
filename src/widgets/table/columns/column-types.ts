import { booleanType } from './boolean-type.js';
import { colorType } from './color-type.js';
import type { ColumnType, Target } from './column-type.js';
import { dateType } from './date-type.js';
import { numberType } from './number-type.js';
import { textType } from './text-type.js';

/** Text comes last, since it recognizes every value. */
const TYPES = [numberType, booleanType, dateType, colorType, textType];

export const typeNamed = (name: unknown): ColumnType | undefined =>
  TYPES.find((type) => type.name === name);

export const typeOfValue = (value: unknown): ColumnType =>
  TYPES.find((type) => type.recognizes(value))!;

/** The value that typed or pasted text means in a type of column, as its `parse` gives it. */
export function parseAs(type: ColumnType, text: string, target: Target): unknown {
  const trimmed = type.isFreeText ? text : text.trim();
  return trimmed ? type.parse(trimmed, target) : type.emptyValue;
}
