// The messages with which a copy, an export or a paste is refused.
import type { Column } from '../columns/column.js';
import { formatNumber } from '../columns/number-format.js';
import { MAX_CELLS, MAX_HTML_LENGTH } from '../limits.js';
import type { TableContext } from '../table-context.js';

const LIMITS = { tooManyCells: MAX_CELLS, tooMuchText: MAX_HTML_LENGTH };

export const limitProblem = (
  limit: keyof typeof LIMITS,
  { word, language }: TableContext,
): string => word(limit, { limit: formatNumber(LIMITS[limit], language) });

/** The values with which a message names a cell. */
export const placeOf = (
  viewRow: number,
  column: Column,
  { language }: TableContext,
): Record<string, string> => ({
  row: formatNumber(viewRow + 1, language),
  column: column.label,
});
