// The text that spreadsheets put on the clipboard, and CSV.

/**
 * The start of text that a spreadsheet may run as a formula. Such text with apostrophes before it is
 * guarded too, so that removing one apostrophe always gives the original back.
 */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;
/** Some spreadsheets split a CSV file at semicolons. */
const NEEDS_QUOTES = { '\t': /^"|[\t\r\n]/, ',': /[",;\t\r\n]/ };
const CELL_END = /[\t\r\n]|$/g;

/** Text that a spreadsheet will not run as a formula. */
export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;

/**
 * Where the quoted cell at `start` ends, if there is one. Spreadsheets leave most quotes as they
 * are, so a cell is quoted only if its closing quote ends it.
 */
function endOfQuoted(text: string, start: number): number | undefined {
  if (text[start] !== '"') return;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close >= 0 && /^[\t\r\n]?$/.test(text.charAt(close + 1)) ? close + 1 : undefined;
}

function endOfPlain(text: string, start: number): number {
  CELL_END.lastIndex = start;
  return CELL_END.exec(text)!.index;
}

/** The rows of cells in text from the clipboard, or nothing when there are more than `maxCells`. */
export function readSheet(text: string, maxCells: number): string[][] | undefined {
  const rows: string[][] = [];
  let row: string[] = [];
  for (let start = 0, count = 0; count < maxCells; count++) {
    const quoted = endOfQuoted(text, start);
    const end = quoted ?? endOfPlain(text, start);
    row.push(
      quoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end),
    );
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (text[end] === '\t') continue;
    rows.push(row);
    row = [];
    // Excel ends the last row too with a line break.
    if (start >= text.length) return rows;
  }
}

/** Rows of cells for the clipboard, with tabs, or as CSV. A lone cell is copied as plain text. */
export function writeSheet(rows: Iterable<string[]>, separator: '\t' | ','): string {
  const quote = (cell: string): string =>
    NEEDS_QUOTES[separator].test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = [];
  let last: string[] = [];
  for (last of rows) lines.push(last.map(quote).join(separator));
  if (separator === '\t' && lines.length === 1 && last.length === 1) return last[0];
  // Without a line break of its own, an empty last row would be lost.
  if (lines.at(-1) === '') lines.push('');
  return lines.join(separator === '\t' ? '\n' : '\r\n');
}
