import { collapse } from '../../../core/dom.js';
import { MAX_COLUMNS } from '../limits.js';
import type { TableColumn } from '../table-types.js';
import { readNumbers } from './markup-numbers.js';

export interface MarkupData {
  items: unknown[][];
  columns: TableColumn[] | null;
}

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
