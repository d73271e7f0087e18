// Makes one sheet of the two forms in which the clipboard holds cells.
import { MAX_CELLS, MAX_HTML_LENGTH } from '../limits.js';
import { readHtmlTable } from './html-table.js';
import { isOwnHtml, readSheetCell, type SheetCell } from './spreadsheet-html.js';
import { readSheet, unguardFormula } from './spreadsheet-text.js';

export interface ClipboardContent {
  readonly text: string;
  readonly html?: string;
}

export interface PastedSheet {
  readonly rows: SheetCell[][];
  /** Whether the texts are plain values, from a table like this one. */
  readonly isOwn: boolean;
}

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/**
 * The HTML says where cells end, and which quotes are their own. The text has the white space that
 * HTML loses, so a cell takes that wherever the two agree on all else.
 */
export function readClipboard({
  text,
  html = '',
}: ClipboardContent): PastedSheet | 'tooManyCells' | 'tooMuchText' {
  const hasCells = /<t[dh][\s>]/i.test(html);
  if (hasCells && html.length > MAX_HTML_LENGTH) return 'tooMuchText';
  const table = hasCells ? readHtmlTable(html, MAX_CELLS) : undefined;
  if (table === 'too-many') return 'tooManyCells';
  const texts = readSheet(text, MAX_CELLS);
  if (!table) {
    const rows = texts?.map((line) => line.map((cell) => ({ text: unguardFormula(cell) })));
    return rows ? { rows, isOwn: false } : 'tooManyCells';
  }
  const rows = table.map((cells, down) =>
    cells.map((cell, across) => {
      const plain = texts?.length === table.length ? texts[down][across] : undefined;
      // A spreadsheet's text may have a space in place of a line break.
      const agrees =
        plain !== undefined &&
        plain !== cell.text &&
        withoutSpace(plain) === withoutSpace(cell.text) &&
        plain.includes('\n') === cell.text.includes('\n');
      return readSheetCell(cell, agrees ? plain : cell.text);
    }),
  );
  return { rows, isOwn: isOwnHtml(html) };
}
