import { perLanguage } from '../../../i18n/per-language.js';
import { toNumber } from '../../../models/numbers.js';
import { parseNumber } from '../../../models/parse-number.js';
import type { ColumnType } from './column-type.js';
import { spinnerEditor, textEditor } from './editors.js';
import { typeDefaults } from './text-type.js';
import { isEmptyValue } from './values.js';

const ENGLISH = /^en(-us|-gb)?$/i;
const PLAIN_DECIMAL = /^(-?\d+)(\.\d+)?$/;

const styleOf = perLanguage((language) => {
  // Four digits stay together, since they are often a year.
  const options = { useGrouping: 'min2', maximumSignificantDigits: 21, numberingSystem: 'latn' };
  const format = new Intl.NumberFormat(language, options as object);
  return { format, decimalMark: format.format(0.5).replace(/\d/g, '') };
});

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** Data that came from a file often has its numbers as text. */
const numberOf = (value: unknown): number | bigint | undefined =>
  isNumeric(value) ? value : toNumber(value);

/** A page's first `Intl` object takes a third of a table's first paint, and English needs none. */
function formatInEnglish(number: number | bigint): string | undefined {
  const [, whole, fraction = ''] = PLAIN_DECIMAL.exec(`${number}`) ?? [];
  if (!whole) return;
  return (/\d{5}/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole) + fraction;
}

export function formatNumber(number: number | bigint, language: string): string {
  // As in a spreadsheet, 0.1 + 0.2 shows as 0.3.
  const isExact = typeof number === 'bigint' || Number.isInteger(number);
  const rounded = isExact ? number || 0 : +number.toPrecision(15);
  const english = ENGLISH.test(language) ? formatInEnglish(rounded) : undefined;
  return english ?? styleOf(language).format.format(rounded);
}

function magnitude(value: unknown): number | undefined {
  const number = numberOf(value);
  return number === undefined ? number : Number(number);
}

export const numberType: ColumnType = {
  ...typeDefaults,
  name: 'number',
  refusal: 'notNumber',
  recognizes: isNumeric,
  show(value, language) {
    const number = numberOf(value);
    return number === undefined
      ? typeDefaults.show(value, language)
      : formatNumber(number, language);
  },
  plainText(value, language) {
    const number = numberOf(value);
    if (number === undefined) return typeDefaults.plainText(value);
    return `${number}`.replace('.', styleOf(language).decimalMark);
  },
  parse(text, language, like) {
    if (typeof like === 'bigint' && /^-?\d{1,100}$/.test(text)) return BigInt(text);
    return parseNumber(text, styleOf(language).decimalMark);
  },
  magnitude,
  exportsAsNumber: (value) => Number.isFinite(magnitude(value)),
  showsNoLetters: (value) => typeof value === 'number',
  createEditor(cell) {
    const fitsSpinner = isEmptyValue(cell.value) || Number.isFinite(cell.value);
    return fitsSpinner ? spinnerEditor(cell) : textEditor(cell);
  },
};
