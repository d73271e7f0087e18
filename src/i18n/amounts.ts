// Numbers as documents write them: with a currency, a percent sign, a unit or an accountant's brackets.
import { isDecimal, shiftDecimal } from '../models/decimals.js';
import { parseDecimal, withPlainDigits } from '../models/parse-number.js';

const MAX_LENGTH = 100;
/** A point after a letter ends an abbreviation, as in "Fr.5". */
const AROUND_NUMBER = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?[.,]?)(\D*)$/u;
/** As in "€" and "US$". A cent is a hundredth of the amount, so its sign is left out. */
const CURRENCY_SIGN = /^(?:[A-Z]{1,2}(?=[$£¥]))?(?!¢)\p{Sc}$|^\$[A-Z]{2}$|^[円元]$/u;
const PLAIN = /^-?\d{1,30}(\.\d{1,30})?$/;
const PERCENT_SIGN = /^[%٪]$/;

export interface Amount {
  /** With its sign, as JavaScript writes it. */
  readonly decimal: string;
  /** Whatever stood around the number, but for signs and spaces. */
  readonly unit: string;
}

/** A text's number as it is written, and what stands around it. */
function split(typed: string): { number: string; sign: string; unit: string } | undefined {
  if (typed.length > MAX_LENGTH) return;
  const match = AROUND_NUMBER.exec(withPlainDigits(typed));
  if (!match) return;
  const around = `${match[1]}0${match[3]}`.replace(/\s/g, '');
  const signs = around.replace(/[^-+()0]/g, '');
  if (!['0', '+0', '-0', '0-', '(0)'].includes(signs)) return;
  const sign = /[-(]/.test(signs) ? '-' : '';
  return { number: match[2], sign, unit: around.replace(/[-+()0]/g, '') };
}

/** The one number in a text. `decimalMark` settles what could be read either way, such as "1,234". */
export function readAmount(text: string, decimalMark: string): Amount | undefined {
  // Most texts of a large paste need no more than this.
  if (decimalMark === '.' && PLAIN.test(text)) return { decimal: text, unit: '' };
  const parts = split(text);
  const digits = parts && parseDecimal(parts.number, decimalMark);
  return digits && isDecimal(digits)
    ? { decimal: parts.sign + digits, unit: parts.unit }
    : undefined;
}

/** The decimal mark that a text proves: "1,5" and "1.234.567" prove a comma, and "1,234" nothing. */
export function decimalMarkIn(text: string): string | undefined {
  if (!/[.,．，]/.test(text)) return;
  const number = split(text)?.number ?? '';
  const last = number.match(/[.,](?=\d)/g)?.at(-1);
  const decimal = parseDecimal(number, '.');
  if (!last || !decimal || decimal !== parseDecimal(number, ',')) return;
  return decimal.includes('.') === (last === '.') ? '.' : ',';
}

let currencyCodes: Set<string> | undefined;

export function isCurrency(unit: string): boolean {
  if (!/^[A-Z]{3}$/.test(unit)) return CURRENCY_SIGN.test(unit);
  return (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(unit);
}

/** The decimal that an amount stands for, if its unit is none, a currency or percent. */
export function decimalOf({ decimal, unit }: Amount): string | undefined {
  if (PERCENT_SIGN.test(unit)) return shiftDecimal(decimal, -2);
  return !unit || isCurrency(unit) ? decimal : undefined;
}
