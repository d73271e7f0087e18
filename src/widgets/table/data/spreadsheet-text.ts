// The text that spreadsheets put on the clipboard, and CSV.

/**
 * The start of text that a spreadsheet may run as a formula. Such text with apostrophes before it is
 * guarded too, so that removing one apostrophe always gives the original back.
 */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;
/** Only a number, whose minus runs nothing. */
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** A formula that a spreadsheet would find by splitting or unquoting a cell. */
const INNER_FORMULA = /(^"|[\t\r\n]"?) *[=+\-@＝＋－＠]/;
/** Some spreadsheets split a CSV file at semicolons. */
const NEEDS_QUOTES = { '\t': /^"|[\t\r\n]/, ',': /[",;\t\r\n]/ };
const CELL_END = /[\t\r\n]|$/g;

/** Text that a spreadsheet will not run as a formula. */
export const guardFormula = (text: string): string =>
  FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;

/**
 * Where the quoted cell at `start` ends, if there is one. Spreadsheets leave most quotes as they
 * are, so a cell is quoted only if its closing quote ends it, and it holds what needs quotes.
 */
function endOfQuoted(text: string, start: number): number | undefined {
  if (text[start] !== '"') return;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !/^[\t\r\n]?$/.test(text.charAt(close + 1))) return;
  return /["\t\r\n]/.test(text.slice(start + 1, close)) ? close + 1 : undefined;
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

/** Rows of cells for the clipboard, with tabs, or as CSV. A lone cell is plain text, where that is safe. */
export function writeSheet(rows: Iterable<string[]>, separator: '\t' | ','): string {
  const quote = (cell: string): string =>
    NEEDS_QUOTES[separator].test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = [];
  let last: string[] = [];
  for (last of rows) lines.push(last.map(quote).join(separator));
  const isLoneCell = separator === '\t' && lines.length === 1 && last.length === 1;
  if (isLoneCell && !INNER_FORMULA.test(last[0])) return last[0];
  // Without a line break of its own, an empty last row would be lost.
  if (lines.at(-1) === '') lines.push('');
  return lines.join(separator === '\t' ? '\n' : '\r\n');
}
