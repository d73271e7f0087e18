// Decimal numbers as text, such as "-12.5" or "1e21", which may have more digits than a double holds.

/** A double holds every decimal of this many digits. It is also all that a spreadsheet keeps. */
export const SAFE_DIGITS = 15;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** The number is `sign` × 0.`digits` × 10 ^ `point`. The digits neither begin nor end with a zero. */
interface Parts {
  sign: number;
  digits: string;
  point: number;
}

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

function partsOf(decimal: string): Parts {
  const [, sign, whole, fraction = '', exponent = 0] = DECIMAL.exec(decimal)!;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', point: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const point = whole.length - start + +exponent;
  return { sign: sign === '-' ? -1 : 1, digits: all.slice(start, end), point };
}

export function compareDecimals(one: string, other: string): number {
  const [a, b] = [partsOf(one), partsOf(other)];
  const byDigits = a.digits < b.digits ? -1 : +(a.digits > b.digits);
  return a.sign - b.sign || a.sign * (a.point - b.point || byDigits);
}

/** A decimal times 10 ^ `power`, written with no exponent and no spare zeros. */
export function shiftDecimal(decimal: string, power = 0): string {
  const { sign, digits, point } = partsOf(decimal);
  if (!sign) return '0';
  const at = point + power;
  const whole = at > 0 ? digits.slice(0, at).padEnd(at, '0') : '0';
  const fraction = at > 0 ? digits.slice(at) : '0'.repeat(-at) + digits;
  return (sign < 0 ? '-' : '') + whole + (fraction && `.${fraction}`);
}

/** The number that a decimal is, unless that would lose a digit. */
export function exactNumber(decimal: string): number | undefined {
  const number = +decimal + 0;
  const text = `${number}`;
  const isExact = isFinite(number) && (text === decimal || !compareDecimals(text, decimal));
  return isExact ? number : undefined;
}
