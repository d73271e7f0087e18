// Makes one sheet of the two forms in which the clipboard holds cells.
import { MAX_CELLS, MAX_HTML_LENGTH } from '../limits.js';
import { readHtmlTable, type HtmlCell } from './html-table.js';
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

/** A cell's text with the white space that HTML loses, if the plain text agrees with it on all else. */
function textWithSpace({ text, writtenLines }: HtmlCell, plain: string): string {
  if (plain === text) return text;
  // LibreOffice's plain text has a space in place of a line break.
  if (plain && writtenLines?.join(' ') === plain) return writtenLines.join('\n');
  const agrees = withoutSpace(plain) === withoutSpace(text);
  return agrees && plain.includes('\n') === text.includes('\n') ? plain : text;
}

/** Where there is HTML, it says where cells end, and which quotes are their own. */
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
      return readSheetCell(cell, plain === undefined ? cell.text : textWithSpace(cell, plain));
    }),
  );
  return { rows, isOwn: isOwnHtml(html) };
}
