// Reads typed or pasted text as a number, with every digit.
import {
  decimalMarkIn,
  decimalOf,
  isCurrency,
  readAmount,
  type Amount,
} from '../../../i18n/amounts.js';
import { compareDecimals, exactNumber, shiftDecimal } from '../../../models/decimals.js';
import { withPlainDigits } from '../../../models/parse-number.js';
import { Refusal, type Target } from './column-type.js';
import { decimalMarkOf } from './number-format.js';

/** The most digits of a number that is too long for a double. */
export const MAX_DIGITS = 100;
/** The powers of ten by which a `format` may have scaled a value: percent, cents, thousands and so on. */
const SCALES = [0, -2, 2, 3, -3, 6, -6, 9, 12, 4, -4, 8];

type Format = NonNullable<Target['format']>;

const negate = (decimal: string): string => (decimal[0] === '-' ? decimal.slice(1) : `-${decimal}`);

/** A decimal as a value: a BigInt among BigInts, or else a number, or text if a number would lose digits. */
export function numberValue(decimal: string, like?: unknown): number | bigint | string | Refusal {
  const number = exactNumber(decimal);
  if (number !== undefined && typeof like !== 'bigint') return number;
  const text = shiftDecimal(decimal);
  if (text.length > MAX_DIGITS) return number ?? new Refusal('tooManyDigits');
  return typeof like === 'bigint' && !text.includes('.') ? BigInt(text) : (number ?? text);
}

/** The decimal that `format` shows as an amount. A format is only a function, so each scale is tried on it. */
function undoFormat(
  { decimal, unit }: Amount,
  decimalMark: string,
  format: (decimal: string) => string,
): string | undefined {
  // A format that rounds cannot show the amount itself, but shows its scale with a round number.
  for (const probe of [decimal, decimal[0] === '-' ? '-2' : '2']) {
    for (const scale of SCALES) {
      // A unit may stand for the sign, as "CR" does.
      for (const withSign of [(same: string): string => same, negate]) {
        const shown = readAmount(format(withSign(shiftDecimal(probe, scale))), decimalMark);
        const fits = shown?.unit.toLowerCase() === unit.toLowerCase();
        if (fits && !compareDecimals(shown.decimal, probe))
          return withSign(shiftDecimal(decimal, scale));
      }
    }
  }
}

/** Reads what `format` shows with several numbers or none, such as a duration or a telephone number. */
function readPattern(text: string, old: unknown, format: Format): unknown {
  const runs = (text.length > MAX_DIGITS ? null : withPlainDigits(text).match(/\d+/g)) ?? ['0'];
  const sixties = runs.reduce((sum, run) => sum * 60 + +run, 0);
  const numbers = [sixties, sixties * 60, +runs.join('')].filter(Number.isSafeInteger);
  return [old ?? 0, ...numbers, ...numbers.map((number) => -number)].find(
    (value) => format(value).trim() === text,
  );
}

/** A bare number is the value itself, as in an editor. With a unit, it is what the cell would show. */
export function readNumber(text: string, target: Target): unknown {
  const { like, old, format } = target;
  // In a column of mixed values, text such as a postal code must not lose its zeros or its plus.
  if (typeof old === 'string' && old && /^[+0]\d+$/.test(text)) return text;
  const decimalMark = target.decimalMark ?? decimalMarkOf(target.notation.language);
  const amount = readAmount(text, decimalMark);
  if (amount && !amount.unit) return numberValue(amount.decimal, like);
  if (!amount) return format && readPattern(text, old, format);

  if (format) {
    const formatDecimal = (decimal: string): string => {
      const value = numberValue(decimal, like);
      // A format for numbers may throw when it is given anything else.
      return format(typeof value === 'bigint' ? value : +decimal);
    };
    const example = formatDecimal('1234567');
    // A format may have a decimal mark of its own, whatever the page's language.
    const ownMark = decimalMarkIn(example) ?? decimalMarkIn(formatDecimal('1.5')) ?? decimalMark;
    const asShown = readAmount(text, target.decimalMark ?? ownMark)!;
    const decimal = undoFormat(asShown, ownMark, formatDecimal);
    if (decimal) return numberValue(decimal, like);
    const ownUnit = readAmount(example, ownMark)?.unit ?? '';
    if (isCurrency(ownUnit) && isCurrency(amount.unit)) return new Refusal('otherCurrency');
  }
  const decimal = decimalOf(amount);
  return decimal && numberValue(decimal, like);
}
