import type { ColumnType } from './column-type.js';
import { spinnerEditor, textEditor } from './editors.js';
import { decimalMarkOf, formatDecimal, formatNumber } from './number-format.js';
import { MAX_DIGITS, readNumber } from './number-reading.js';
import { numericMagnitude, typeDefaults } from './text-type.js';
import { isEmptyValue } from './values.js';

/** Text with a plus or leading zeros is a code, which must show as it is. */
const NUMBER_TEXT = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d{1,3})?$/i;

const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

const standsForNumber = (value: unknown): boolean =>
  isNumeric(value) ||
  (typeof value === 'string' && value.length <= MAX_DIGITS && NUMBER_TEXT.test(value));

export const numberType: ColumnType = {
  ...typeDefaults,
  name: 'number',
  refusal: 'notNumber',
  recognizes: isNumeric,
  show(value, notation) {
    if (typeof value === 'number') return formatNumber(value, notation.language);
    const text = standsForNumber(value) ? formatDecimal(`${value}`, notation.language) : undefined;
    return text ?? typeDefaults.show(value, notation);
  },
  plainText(value, notation, decimalMark = decimalMarkOf(notation.language)) {
    if (!standsForNumber(value)) return typeDefaults.plainText(value, notation);
    return `${value}`.replace('.', decimalMark);
  },
  parse: readNumber,
  magnitude: numericMagnitude,
  exportsAsNumber: (value) =>
    typeof value === 'number' ? isFinite(value) : standsForNumber(value),
  searchedText: (value) => (standsForNumber(value) ? `${value}` : ''),
  showsNoLetters: (value) => typeof value === 'number',
  createEditor(cell) {
    const fitsSpinner = isEmptyValue(cell.value) || Number.isFinite(cell.value);
    return fitsSpinner ? spinnerEditor(cell) : textEditor(cell);
  },
};
