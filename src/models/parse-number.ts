import { toNumber } from './numbers.js';

const MAX_LENGTH = 100;
/** Groups of three, or of two before the last, as in India. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])(?:\d\d\1)*\d{3}(\1\d{3})*(?!\1)([.,]\d*)?$/;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const HAN_DIGITS = '〇一二三四五六七八九';
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together, from 0 to 9. Some such runs adjoin. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

/** Text with the digits of every numbering system, and every dash, as ASCII has them. */
export function withPlainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return (
    text
      // Normalizing would make 102 of 10².
      .replace(/\P{No}+/gu, (run) => run.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/\p{Nd}/gu, (digit) => `${valueOfDigit(digit)}`)
      .replace(/[〇一二三四五六七八九]/g, (digit) => `${HAN_DIGITS.indexOf(digit)}`)
      .replace(/[−‐‒–ー]/g, '-')
  );
}

/**
 * A number as people type or paste it, rewritten as JavaScript writes it, with every digit. Comma and
 * point both mark decimals; `decimal` settles only what could be either, such as "1,234".
 */
export function parseDecimal(text: string, decimal: string): string | undefined {
  if (text.length > MAX_LENGTH) return;
  let plain = withPlainDigits(text)
    .replace(/(?<=\d)[\s'’٬⹁](?=\d{3}(?!\d))/gu, '')
    .replace('٫', decimal)
    .replace(/[،、]/g, ',')
    .replaceAll('。', '.')
    .replace(/\s*[×·]\s*10\^/, 'e')
    .trim();
  const [, group, moreGroups, fraction] = GROUPED.exec(plain) ?? [];
  if (group && (moreGroups || fraction || group !== decimal)) plain = plain.replaceAll(group, '');
  plain = plain.replace(',', '.');
  return PLAIN.test(plain) ? plain : undefined;
}

/** The nearest number to what `parseDecimal` reads. */
export const parseNumber = (text: string, decimal: string): number | undefined =>
  toNumber(parseDecimal(text, decimal));
