// Finds the columns of numbers among the texts of a child `<table>`.
import { decimalMarkIn, decimalOf, readAmount, type Amount } from '../../../i18n/amounts.js';
import { compareDecimals } from '../../../models/decimals.js';
import { parseDecimal } from '../../../models/parse-number.js';
import { Refusal } from '../columns/column-type.js';
import { decimalMarkOf } from '../columns/number-format.js';
import { numberValue } from '../columns/number-reading.js';
import type { TableColumn } from '../table-types.js';

/** A postal code or a telephone number, whose leading zeros or plus a number would lose. */
const CODE = /^[+-]?0\d|^\+[\d\s]{7,}$/;

/** A plus is only a sign where there are fractions or negative numbers too. */
const areCodes = (texts: string[]): boolean =>
  texts.some((text) => CODE.test(text)) ||
  (texts.some((text) => text[0] === '+') && !texts.some((text) => /^[-−]|[.,]/.test(text)));

/** The amount of each text, if all have one decimal mark, and one currency, percent or no unit. */
function amountsOf(texts: string[], language: string): Map<string, Amount> | undefined {
  const first = texts.length ? readAmount(texts[0], '.') : undefined;
  if (!first || !decimalOf(first) || areCodes(texts)) return;
  const marks = new Set(texts.flatMap((text) => decimalMarkIn(text) ?? []));
  if (marks.size > 1) return;
  const [decimalMark = decimalMarkOf(language)] = marks;
  const amounts = new Map<string, Amount>();
  for (const text of texts) {
    const amount = readAmount(text, decimalMark);
    if (amount?.unit !== first.unit) return;
    amounts.set(text, amount);
  }
  return amounts;
}

/** What a column of numbers needs beside its key. Where nothing is lost, its texts become numbers. */
export function readNumbers(
  items: unknown[][],
  key: number,
  language: string,
): Partial<TableColumn> {
  const written = new Map(items.map((item) => [item, item[key] as string]));
  const texts = [...new Set(written.values())].filter(Boolean);
  const amounts = amountsOf(texts, language);
  if (!amounts) return {};
  const values = new Map(texts.map((text) => [text, numberValue(amounts.get(text)!.decimal)]));
  // Amounts stay text, so that they keep their unit, but they sort by their numbers.
  if (texts.some((text) => !parseDecimal(text, '.') || values.get(text) instanceof Refusal)) {
    const decimalIn = (text: string): string =>
      (amounts.get(text) ?? readAmount(`${text}`, decimalMarkOf(language)))?.decimal ?? '0';
    return { compare: (a, b) => compareDecimals(decimalIn(a), decimalIn(b)) };
  }
  for (const [item, text] of written) item[key] = values.get(text) ?? null;
  const format = (value: unknown, item: unknown[]): unknown =>
    value === values.get(written.get(item)!) ? written.get(item) : undefined;
  return { type: 'number', format };
}
