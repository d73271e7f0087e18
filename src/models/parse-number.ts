import { toNumber } from './numbers.js';

const MAX_LENGTH = 100;
/** Groups of three, or of two before the last, as in India. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])(?:\d\d\1)*\d{3}(\1\d{3})*(?!\1)([.,]\d*)?$/;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * A number as people type or paste it. Comma and point both mark decimals; `decimal`, the
 * language's own mark, settles only what could be either, such as "1,234".
 */
export function parseNumber(text: string, decimal: string): number | undefined {
  if (text.length > MAX_LENGTH) return;
  let plain = text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/\p{Cf}|(?<=\d)[\s'’٬](?=\d{3}(?!\d))/gu, '')
    .replace('٫', decimal)
    .replace('،', ',')
    .replace(/[−–ー]/, '-')
    .trim();
  const [, group, moreGroups, fraction] = GROUPED.exec(plain) ?? [];
  if (group && (moreGroups || fraction || group !== decimal)) plain = plain.replaceAll(group, '');
  plain = plain.replace(',', '.');
  return PLAIN.test(plain) ? toNumber(plain) : undefined;
}
