// Which cell a key leads to.
import { clamp } from '../../../models/numbers.js';
import { HEADER_ROW, type CellAddress } from '../selection/cell-address.js';
import type { TableState } from '../table-state.js';

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

/** Gives nothing for a key that does not navigate. `step` is 1 or -1 for a sideways arrow, and else 0. */
export function destinationOf(
  { key, shiftKey, ctrlKey, metaKey }: Key,
  step: number,
  { rows, layout, cursor }: TableState,
  view: { readonly firstInView: number; readonly pageSize: number },
): CellAddress | undefined {
  const { viewRow, viewColumn } =
    shiftKey && cursor.mode === 'cells' ? cursor.lead : cursor.address;
  const [lastRow, lastColumn] = [rows.rowCount - 1, layout.tracks.length - 1];
  // With no rows, this gives the header.
  const inBody = (row: number, column = viewColumn): CellAddress => ({
    viewRow: Math.min(Math.max(row, 0), lastRow),
    viewColumn: column,
  });
  const control = ctrlKey || metaKey;
  if (step) return { viewRow, viewColumn: clamp(viewColumn + step, 0, lastColumn) };
  switch (key) {
    case 'ArrowDown':
      return inBody(viewRow === HEADER_ROW ? view.firstInView : viewRow + 1);
    case 'ArrowUp':
      return viewRow <= 0 && !shiftKey ? { viewRow: HEADER_ROW, viewColumn } : inBody(viewRow - 1);
    case 'PageDown':
      return inBody(viewRow + view.pageSize);
    case 'PageUp':
      return inBody(viewRow - view.pageSize);
    case 'Home':
      return control ? inBody(0, 0) : { viewRow, viewColumn: 0 };
    case 'End':
      return control ? inBody(lastRow, lastColumn) : { viewRow, viewColumn: lastColumn };
  }
}

/** The editable cell after the active one, or before it for a `step` of -1. It wraps to the next row. */
export function nextEditableCell(
  { rows, layout, cursor }: TableState,
  step: number,
): CellAddress | undefined {
  const { viewRow, viewColumn } = cursor.address;
  const editable = layout.tracks.filter(({ column }) => column.editable).map((it) => it.viewColumn);
  const beside = editable[editable.indexOf(viewColumn) + step];
  if (beside !== undefined) return { viewRow, viewColumn: beside };
  const first = editable.at(step > 0 ? 0 : -1);
  if (first === undefined || !rows.rowAt(viewRow + step)) return;
  return { viewRow: viewRow + step, viewColumn: first };
}
