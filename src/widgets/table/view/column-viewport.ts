import type { ReadonlyLayout, Track } from '../columns/column-layout.js';

/** Up to this many columns are all drawn. */
const FEW = 20;
/** Pixels of columns that are drawn beyond each side of the viewport. */
const MARGIN = 150;
/** Pixels that pinned columns must leave for the others. */
const UNPINNED_ROOM = 80;

/** The columns that have cells in the DOM. */
export interface DrawnColumns {
  readonly tracks: readonly Track[];
  /** How many leading columns stay in view. */
  readonly pinnedCount: number;
}

export const areSameColumns = (a: DrawnColumns, b: DrawnColumns): boolean =>
  a.pinnedCount === b.pinnedCount &&
  a.tracks.length === b.tracks.length &&
  a.tracks.every((track, at) => track === b.tracks[at]);

/** The pixels of undrawn columns before a drawn one. */
export function gapBefore(tracks: readonly Track[], at: number): number {
  const previous = tracks[at - 1];
  return tracks[at].start - (previous ? previous.start + previous.width : 0);
}

/** Which columns a viewport shows, given its width and how far it is scrolled. It touches no DOM. */
export class ColumnViewport {
  /** In pixels, or 0 until it has been measured. */
  width = 0;
  /** Pixels from the start of the rows, which is the right edge in a right-to-left page. */
  scrolled = 0;
  /** How many columns the page wants pinned. Fewer are, if they would fill the viewport. */
  wantedPins = 0;

  readonly #layout: ReadonlyLayout;

  constructor(layout: ReadonlyLayout) {
    this.#layout = layout;
  }

  get pinnedWidth(): number {
    return this.#pinnedTracks.reduce((sum, { width }) => sum + width, 0);
  }

  /** The columns in view, the pinned ones, and the active one, which must stay to hold the focus. */
  toDraw(activeViewColumn: number): DrawnColumns {
    const { tracks } = this.#layout;
    const pinnedCount = this.#pinnedTracks.length;
    if (tracks.length <= FEW) return { tracks, pinnedCount };
    const [from, to] = [this.scrolled - MARGIN, this.scrolled + this.width + MARGIN];
    const isDrawn = ({ start, width, viewColumn }: Track): boolean =>
      viewColumn < pinnedCount ||
      viewColumn === activeViewColumn ||
      (start + width > from && start < to);
    return { tracks: tracks.filter(isDrawn), pinnedCount };
  }

  /** The view column nearest to a point that is `offset` pixels from the viewport's starting edge. */
  viewColumnAt(offset: number): number {
    const widths = this.#layout.widthsIn(this.width);
    let remaining = offset < this.pinnedWidth ? offset : offset + this.scrolled;
    const viewColumn = widths.findIndex((width) => (remaining -= width) < 0);
    return viewColumn < 0 ? widths.length - 1 : viewColumn;
  }

  /** The nearest value of `scrolled` at which a column is in view. */
  scrollToShow(viewColumn: number): number {
    const track = this.#layout.tracks[viewColumn];
    if (!track || viewColumn < this.#pinnedTracks.length) return this.scrolled;
    const least = track.start + track.width - this.width;
    return Math.min(Math.max(this.scrolled, least), track.start - this.pinnedWidth);
  }

  get #pinnedTracks(): Track[] {
    const room = this.width ? this.width - UNPINNED_ROOM : Infinity;
    const wanted = this.#layout.tracks.slice(0, this.wantedPins);
    return wanted.filter(({ start, width }) => start + width <= room);
  }
}
