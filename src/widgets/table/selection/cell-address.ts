/** The view row of the header. */
export const HEADER_ROW = -1;

/** A cell by where it is shown. A sort, a filter or a moved column puts another cell there. */
export interface CellAddress {
  readonly viewRow: number;
  readonly viewColumn: number;
}

/** Shown cells: view rows from `top` to `bottom`, and view columns from `start` to `end`, inclusive. */
export interface CellRectangle {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
}

export const contains = (area: CellRectangle, { viewRow, viewColumn }: CellAddress): boolean =>
  viewRow >= area.top &&
  viewRow <= area.bottom &&
  viewColumn >= area.start &&
  viewColumn <= area.end;
