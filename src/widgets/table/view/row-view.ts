import type { PageContent } from '../../../behaviors/page-content.js';
import { setAttribute } from '../../../core/attributes.js';
import type { Row } from '../data/rows.js';
import type { TableContext } from '../table-context.js';
import { CellView } from './cell-view.js';
import type { DrawnColumns } from './column-viewport.js';
import { LineView } from './line-view.js';

/** What is selected in a row: all of it, nothing, or a run of view columns. */
export type Selected = boolean | { start: number; end: number };

/** One row of the body. Its element is refilled as rows scroll by. */
export class RowView extends LineView<CellView> {
  /** The row that was last drawn. */
  row?: Row;

  readonly #context: TableContext;
  readonly #pageContent: PageContent;
  #key: unknown;
  #version?: string;
  /** The selection as last drawn, as text that is quick to compare. */
  #drawnSelection = '';

  constructor(element: HTMLElement, context: TableContext, pageContent: PageContent) {
    super(element);
    this.#context = context;
    this.#pageContent = pageContent;
  }

  /** Cells are filled again only for another item, or another `version` of the content. */
  draw(columns: DrawnColumns, row: Row, key: unknown, version: string): void {
    const isSameRecord = !!this.row && key === this.#key;
    const isFresh = row.item === this.row?.item && version === this.#version;
    const added =
      columns === this.columns
        ? undefined
        : this.setColumns(columns, () => new CellView(this.#pageContent));
    if (row.viewRow !== this.row?.viewRow) this.element.ariaRowIndex = `${row.viewRow + 2}`;
    [this.row, this.#key, this.#version] = [row, key, version];
    if (added) {
      this.#drawnSelection = '';
      this.#markReadOnly();
    } else if (isFresh) {
      return;
    }
    this.cells.forEach((cell, at) => {
      if (isFresh && !added!.has(cell)) return;
      cell.fill(columns.tracks[at].column, row.item, isSameRecord, this.#context);
    });
  }

  drawSelection(selected: Selected, byCell: boolean): void {
    const summary = `${byCell} ${typeof selected === 'object' ? [selected.start, selected.end] : selected}`;
    if (summary === this.#drawnSelection) return;
    this.#drawnSelection = summary;
    setAttribute(this.element, 'part', selected === true ? 'row selected' : 'row');
    setAttribute(this.element, 'aria-selected', byCell ? null : selected);
    this.cells.forEach(({ element }, at) => {
      const { viewColumn } = this.columns.tracks[at];
      const isInRange =
        typeof selected === 'object' && viewColumn >= selected.start && viewColumn <= selected.end;
      setAttribute(element, 'part', isInRange ? 'cell selected' : 'cell');
      // Screen readers announce the focused cell's state, and not its row's.
      setAttribute(element, 'aria-selected', isInRange || selected === true);
    });
  }

  /** Drops the page's content, which the next draw then renders again. */
  release(): void {
    for (const cell of this.cells) if (cell.dropContent()) this.#version = undefined;
  }

  protected override releaseCell(cell: CellView): void {
    cell.dropContent();
  }

  /** Where nothing can be edited, the grid is read-only and its cells need not say so. */
  #markReadOnly(): void {
    const { tracks } = this.columns;
    const hasEditable = tracks.some(({ column }) => column.editable);
    this.cells.forEach(({ element }, at) => {
      setAttribute(element, 'aria-readonly', (hasEditable && !tracks[at].column.editable) || null);
    });
  }
}
