export const MAX_ITEMS = 10_000_000;
export const MAX_COLUMNS = 1000;
/** The most cells in one copy, paste or deletion. */
export const MAX_CELLS = 1_000_000;
/** The most characters of HTML in one copy or paste. */
export const MAX_HTML_LENGTH = 100_000_000;
