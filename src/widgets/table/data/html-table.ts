// Reads the cells of a table out of HTML text. The browser's parsers are of no use here: Trusted Types
// forbid them, and even an inert document reports its styles to a content security policy. So nothing
// here makes a node, and nothing can load or run.

export interface HtmlCell {
  readonly text: string;
  /** For a cell of several lines: those lines, with the white space that layout would drop. */
  readonly writtenLines?: string[];
  /** The start tag's attributes, as they were written. */
  readonly attributes: string;
}

/** The start of a comment, of a declaration or of a tag. */
const MARKUP = /<(?:!--|[!?]|(\/?)([a-z][^\s/>]*))/gi;
const QUOTE_OR_END = /=\s*(["'])|>/g;
const HIDDEN_CONTENT = new Set(['style', 'script', 'title', 'xml', 'template', 'comment']);
const BLOCKS = new Set(['p', 'div', 'li']);
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }),
);
const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{1,32}));/gi;
const MERGED: HtmlCell = { text: '', attributes: '' };

type Token = { text: string; tag?: undefined } | { tag: string; attributes: string };

function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    const code = decimal ? +decimal : parseInt(hex!, 16);
    return name
      ? (ENTITIES.get(name) ?? entity)
      : code > 0x10ffff
        ? entity
        : String.fromCodePoint(code);
  });
}

const hasUnknownEntity = (text: string): boolean =>
  text.includes('&') && [...text.matchAll(ENTITY)].some((it) => it[3] && !ENTITIES.has(it[3]));

const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

export function attributeOf({ attributes }: HtmlCell, name: string): string | undefined {
  if (!attributes.includes(name)) return;
  ATTRIBUTE.lastIndex = 0;
  for (let match; (match = ATTRIBUTE.exec(attributes));) {
    if (match[1] === name) return decode(match[2] ?? match[3] ?? match[4] ?? '');
  }
}

/** Where the first match of a global pattern ends, from an index on. Without one, the text's end. */
function endOfMatch(pattern: RegExp, html: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(html) ? pattern.lastIndex : html.length;
}

function endOfTag(html: string, from: number): number {
  for (QUOTE_OR_END.lastIndex = from; ;) {
    const match = QUOTE_OR_END.exec(html);
    if (!match) return html.length;
    if (!match[1]) return QUOTE_OR_END.lastIndex;
    QUOTE_OR_END.lastIndex = html.indexOf(match[1], QUOTE_OR_END.lastIndex) + 1 || html.length;
  }
}

/** The tags and texts that would show. An end tag's name begins with a slash. */
function* tokensOf(html: string): Generator<Token> {
  for (let at = 0; at < html.length;) {
    MARKUP.lastIndex = at;
    const match = MARKUP.exec(html);
    const start = match?.index ?? html.length;
    if (start > at) yield { text: html.slice(at, start) };
    if (!match) return;
    const afterName = start + match[0].length;
    at = match[0] === '<!--' ? endOfMatch(/-->/g, html, start) : endOfTag(html, afterName);
    if (!match[2]) continue;
    const tag = (match[1] + match[2]).toLowerCase();
    if (HIDDEN_CONTENT.has(tag)) at = endOfMatch(new RegExp(`</${tag}\\s*>`, 'gi'), html, at);
    else yield { tag, attributes: html.slice(afterName, at - 1) };
  }
}

/** A cell's text as a browser would lay it out. `lines` are split at its `<br>` tags. */
function textOfLines(lines: string[]): string {
  const texts = lines.map((line) => decode(line.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')));
  // A last break draws no line, and spreadsheets fill an empty cell with one, or with a hard space.
  if (!texts.at(-1)) texts.pop();
  const text = texts.join('\n');
  return text === '\u00a0' ? '' : text;
}

/** The rows as they are written, if the HTML is one table and nothing else. It stops after `maxCells`. */
function writtenRows(html: string, maxCells: number): HtmlCell[][] | undefined {
  const rows: HtmlCell[][] = [];
  let open: { lines: string[]; attributes: string } | undefined;
  let [tables, count] = [0, 0];
  const closeCell = (): void => {
    if (!open) return;
    const { lines, attributes } = open;
    const writtenLines = lines.length > 1 ? lines.map(decode) : undefined;
    rows.at(-1)!.push({ text: textOfLines(lines), writtenLines, attributes });
    open = undefined;
  };
  for (const token of tokensOf(html)) {
    if (token.tag === undefined) {
      if (open ? hasUnknownEntity(token.text) : /[^\s\0]/.test(token.text)) return;
      if (open) open.lines[open.lines.length - 1] += token.text;
      continue;
    }
    const { tag, attributes } = token;
    if (tag === 'table' && tables++) return;
    if (/^\/?(t[dhr]|table)$/.test(tag)) closeCell();
    const isCell = tag === 'td' || tag === 'th';
    if (tag === 'tr' || (isCell && !rows.length)) rows.push([]);
    if (rows.length > maxCells || count > maxCells) break;
    if (isCell) [open, count] = [{ lines: [''], attributes }, count + 1];
    if (!open) continue;
    const isBlock = BLOCKS.has(tag.replace('/', ''));
    // Unlike a break, the edge of a block leaves no empty line.
    if (isBlock && !open.lines.at(-1)!.trim()) open.lines.pop();
    if (isBlock || tag === 'br') open.lines.push('');
  }
  closeCell();
  return count ? rows : undefined;
}

/** Gives each cell its place. The other places of a merged cell are empty, as in a spreadsheet's text. */
function placeCells(rows: HtmlCell[][], maxCells: number): HtmlCell[][] | 'too-many' {
  const placed = rows.map((): HtmlCell[] => []);
  const spanOf = (cell: HtmlCell, name: string): number =>
    Math.max(1, parseInt(attributeOf(cell, name) ?? '') || 1);
  let count = 0;
  for (const [top, cells] of rows.entries()) {
    let start = 0;
    for (const cell of cells) {
      while (placed[top][start]) start++;
      const width = spanOf(cell, 'colspan');
      const height = Math.min(spanOf(cell, 'rowspan'), rows.length - top);
      if ((count += width * height) > maxCells) return 'too-many';
      for (let down = 0; down < height; down++) {
        for (let across = 0; across < width; across++) placed[top + down][start + across] = MERGED;
      }
      placed[top][start] = cell;
    }
  }
  const width = placed.reduce((most, { length }) => Math.max(most, length), 0);
  if (width * placed.length > maxCells) return 'too-many';
  return placed.map((cells) => Array.from(cells, (cell) => cell ?? MERGED));
}

/** The rows of cells. Nothing if the HTML is more than one table, or has an entity that is not known here. */
export function readHtmlTable(
  html: string,
  maxCells: number,
): HtmlCell[][] | 'too-many' | undefined {
  const rows = writtenRows(html, maxCells);
  return rows && placeCells(rows, maxCells);
}
