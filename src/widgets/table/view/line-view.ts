import { updateChildren } from '../../../behaviors/virtual-rows.js';
import { setAttribute } from '../../../core/attributes.js';
import { gapBefore, type DrawnColumns } from './column-viewport.js';

function positionCell(cell: HTMLElement, { tracks, pinnedCount }: DrawnColumns, at: number): void {
  const { column, viewColumn, start } = tracks[at];
  const isPinned = viewColumn < pinnedCount;
  const gap = gapBefore(tracks, at);
  setAttribute(cell, 'aria-colindex', viewColumn + 1);
  setAttribute(cell, 'class', `${column.type.name}${isPinned ? ' pinned' : ''}`);
  if (!gap && !isPinned && !cell.hasAttribute('style')) return;
  cell.style.marginInlineStart = gap ? `${gap}px` : '';
  cell.style.insetInlineStart = isPinned ? `${start}px` : '';
}

/** What the header's row and the rows of the body share: one cell for each drawn column. */
export abstract class LineView<Cell extends { element: HTMLElement }> {
  readonly element: HTMLElement;
  protected columns: DrawnColumns = { tracks: [], pinnedCount: 0 };
  /** One for each drawn column. */
  protected cells: Cell[] = [];

  constructor(element: HTMLElement) {
    this.element = element;
    element.role = 'row';
  }

  cellAt(viewColumn: number): HTMLElement | undefined {
    const at = this.columns.tracks.findIndex((track) => track.viewColumn === viewColumn);
    return this.cells[at]?.element;
  }

  /** The view column of the cell that is on an event's path, or -1. */
  viewColumnOn(path: EventTarget[]): number {
    const at = this.cells.findIndex(({ element }) => path.includes(element));
    return this.columns.tracks[at]?.viewColumn ?? -1;
  }

  /** Runs for a cell whose column is no longer drawn. */
  protected releaseCell?(cell: Cell): void;

  /** A column that stays keeps its cell. Returns the cells that are new. */
  protected setColumns(columns: DrawnColumns, createCell: () => Cell): Set<Cell> {
    const old = new Map(this.columns.tracks.map(({ column }, at) => [column.id, this.cells[at]]));
    const added = new Set<Cell>();
    this.columns = columns;
    this.cells = columns.tracks.map(({ column }, at) => {
      const cell = old.get(column.id) ?? createCell();
      if (!old.has(column.id)) added.add(cell);
      positionCell(cell.element, columns, at);
      return cell;
    });
    const elements = new Set(this.cells.map(({ element }) => element));
    updateChildren(this.element, elements);
    for (const cell of old.values()) if (!elements.has(cell.element)) this.releaseCell?.(cell);
    return added;
  }
}
