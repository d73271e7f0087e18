import { collapse } from '../../../core/dom.js';
import { decimalMarkIn, decimalOf, readAmount } from '../../../i18n/amounts.js';
import { compareDecimals } from '../../../models/decimals.js';
import { parseDecimal } from '../../../models/parse-number.js';
import { Refusal } from '../columns/column-type.js';
import { decimalMarkOf } from '../columns/number-format.js';
import { numberValue } from '../columns/number-reading.js';
import { MAX_COLUMNS } from '../limits.js';
import type { TableColumn } from '../table-types.js';

export interface MarkupData {
  items: unknown[][];
  columns: TableColumn[] | null;
}

/** A postal or product code, whose leading zeros a number would lose. */
const CODE = /^[+-]?0\d/;

export const tableIn = (host: Element): HTMLTableElement | null =>
  host.querySelector(':scope > table');

/** A cell that spans columns is followed by empty cells. A cell that spans rows is repeated in each row. */
function textsIn(rows: HTMLTableRowElement[]): string[][] {
  /** By column: the last cell's text, and how many more rows it reaches. */
  let spans: { text: string; rowsLeft: number }[] = [];
  return rows.map((row, at) => {
    if (row.parentNode !== rows[at - 1]?.parentNode) spans = [];
    const texts: string[] = [];
    const continueSpans = (): void => {
      for (let span; (span = spans[texts.length])?.rowsLeft > 0; span.rowsLeft--)
        texts.push(span.text);
    };
    continueSpans();
    for (const cell of row.cells) {
      for (let part = 0; part < cell.colSpan && texts.length < MAX_COLUMNS; part++) {
        const text = part ? '' : collapse(cell.textContent!);
        spans[texts.length] = { text, rowsLeft: (cell.rowSpan || Infinity) - 1 };
        texts.push(text);
      }
      continueSpans();
    }
    return texts;
  });
}

/** A plus is a sign among fractions or negative numbers. Elsewhere it belongs to a telephone number. */
const areCodes = (texts: string[]): boolean =>
  texts.some((text) => CODE.test(text)) ||
  (texts.some((text) => text[0] === '+') && !texts.some((text) => /^[-−]|[.,]/.test(text)));

/** What a column of numbers needs beside its key. It replaces the items' texts, if nothing is lost by that. */
function readNumbers(items: unknown[][], key: number, language: string): Partial<TableColumn> {
  const texts = [...new Set(items.map((item) => item[key] as string))].filter(Boolean);
  const [decimalMark = decimalMarkOf(language), otherMark] = new Set(
    texts.flatMap((text) => decimalMarkIn(text) ?? []),
  );
  const amounts = new Map(texts.map((text) => [text, readAmount(text, decimalMark)]));
  const units = new Set([...amounts.values()].map((amount) => amount?.unit));
  if (otherMark || units.size !== 1 || units.has(undefined) || areCodes(texts)) return {};

  const values = new Map(texts.map((text) => [text, numberValue(amounts.get(text)!.decimal)]));
  const isBare = (text: string): boolean =>
    !!parseDecimal(text, decimalMark) && !(values.get(text) instanceof Refusal);
  // Amounts stay text, so that they keep their unit, but they sort by their numbers.
  if (!texts.every(isBare)) {
    if (![...units].every((unit) => decimalOf({ decimal: '1', unit: unit! }))) return {};
    const decimalIn = (text: string): string => readAmount(`${text}`, decimalMark)?.decimal ?? '0';
    const sortKey = (text: string): string => amounts.get(text)?.decimal ?? decimalIn(text);
    return { compare: (a, b) => compareDecimals(sortKey(a), sortKey(b)) };
  }
  const written = new Map(items.map((item) => [item, item[key] as string]));
  for (const [item, text] of written) item[key] = values.get(text) ?? null;
  const format = (value: unknown, item: unknown[]): unknown =>
    value === values.get(written.get(item)!) ? written.get(item) : undefined;
  return { type: 'number', format };
}

/** The columns and rows of a child `<table>`. Columns of numbers sort as numbers, and show as written. */
export function readMarkup(host: Element, language: string): MarkupData {
  const table = tableIn(host);
  if (!table) return { items: [], columns: null };
  const rows = [...table.rows].filter((row) => row.parentElement !== table.tFoot);
  const isHeading = (row: HTMLTableRowElement): boolean =>
    row.parentElement === table.tHead || (row === rows[0] && !row.querySelector('td'));
  const heading = textsIn(rows.filter(isHeading)).at(-1);
  const texts = textsIn(rows.filter((row) => !isHeading(row)));
  const labels = heading ?? (texts[0] ?? []).map((_, at) => `${at + 1}`);
  const items: unknown[][] = texts;
  const columns = labels.map((label, key) => ({
    key,
    label,
    ...readNumbers(items, key, language),
  }));
  return { items, columns };
}
