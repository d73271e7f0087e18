// How a table writes numbers. English needs no `Intl` object, and a page's first one takes a third of
// a table's first paint.
import { perLanguage } from '../../../i18n/per-language.js';
import { SAFE_DIGITS } from '../../../models/decimals.js';

const ENGLISH = /^en(-us|-gb)?$/i;
const PLAIN_DECIMAL = /^(-?\d+)(?:\.(\d+))?$/;

const styleOf = perLanguage((language) => {
  // Four digits stay together, since they are often a year.
  const options = { useGrouping: 'min2', numberingSystem: 'latn' } as object;
  const format = new Intl.NumberFormat(language, { ...options, maximumSignificantDigits: 21 });
  const wholeFormat = new Intl.NumberFormat(language, options);
  return { format, wholeFormat, decimalMark: format.format(0.5).replace(/\d/g, '') };
});

export const decimalMarkOf = (language: string): string =>
  ENGLISH.test(language) ? '.' : styleOf(language).decimalMark;

/** Every digit of a decimal in a language's style. Nothing if the decimal has an exponent. */
export function formatDecimal(decimal: string, language: string): string | undefined {
  const [, whole, fraction] = PLAIN_DECIMAL.exec(decimal) ?? [];
  if (!whole) return;
  const tail = fraction ? decimalMarkOf(language) + fraction : '';
  // A BigInt has no negative zero.
  if (!ENGLISH.test(language))
    return styleOf(language).wholeFormat.format(+whole && BigInt(whole)) + tail;
  return (/\d{5}/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole) + tail;
}

export function formatNumber(number: number, language: string): string {
  // As in a spreadsheet, 0.1 + 0.2 shows as 0.3.
  const keepsDigits = Number.isInteger(number) || Math.abs(number) >= 10 ** SAFE_DIGITS;
  const rounded = keepsDigits ? number || 0 : +number.toPrecision(SAFE_DIGITS);
  const english = ENGLISH.test(language) ? formatDecimal(`${rounded}`, language) : undefined;
  return english ?? styleOf(language).format.format(rounded);
}
