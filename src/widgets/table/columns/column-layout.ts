import { clamp, toNumber } from '../../../models/numbers.js';
import type { Items } from '../data/rows.js';
import type { ColumnKey, TableColumnState } from '../table-types.js';
import type { Column } from './column.js';

const MIN_WIDTH = 32;
const MAX_WIDTH = 4000;

/** Where a column lies, in pixels from the start of the row, when there is no room to spare. */
export interface Track {
  readonly column: Column;
  /** The index among the columns as they are shown. */
  readonly viewColumn: number;
  readonly start: number;
  readonly width: number;
  /** Whether the column takes a share of any room that is left. */
  readonly stretches: boolean;
}

export type ReadonlyLayout = Readonly<Omit<ColumnLayout, 'setColumns' | 'resize' | 'move'>>;

/** The order and widths of a table's columns. */
export class ColumnLayout {
  #tracks: Track[] = [];
  /** In the page's order. */
  #definedColumns: Column[] = [];
  /** It may name columns that are yet to come. */
  #arrangement: TableColumnState[] = [];
  /** By column id. They outlast new items, so that columns stand still while the data changes. */
  #naturalWidths = new Map<string, number>();
  #hasSeenItems = false;

  /** One for each column, in the order shown. Every change of the layout makes new tracks. */
  get tracks(): readonly Track[] {
    return this.#tracks;
  }

  /** In the order shown. */
  get columns(): Column[] {
    return this.#tracks.map(({ column }) => column);
  }

  get hasEditableColumn(): boolean {
    return this.#tracks.some(({ column }) => column.editable);
  }

  /** The width of all columns, when there is no room to spare. */
  get width(): number {
    const last = this.#tracks.at(-1);
    return last ? last.start + last.width : 0;
  }

  /** Only the order and widths that a person or the page has set. Other columns go on stretching. */
  get arrangement(): TableColumnState[] {
    return this.#arrangement;
  }
  set arrangement(states: TableColumnState[]) {
    this.#arrangement = states.map(({ key, width }) => ({ key, width: toNumber(width) }));
    this.#makeTracks();
  }

  setColumns(columns: Column[], items: Items): void {
    const known = this.#hasSeenItems ? this.#naturalWidths : undefined;
    const widthOf = (column: Column): number =>
      column.width ?? known?.get(column.id) ?? column.naturalWidth(items);
    this.#naturalWidths = new Map(columns.map((column) => [column.id, widthOf(column)]));
    this.#hasSeenItems ||= items.itemCount > 0;
    this.#definedColumns = columns;
    this.#makeTracks();
  }

  columnAt(viewColumn: number): Column | undefined {
    return this.#tracks[viewColumn]?.column;
  }

  /** Gives -1 for a key that no column has. */
  viewColumnOf(key: ColumnKey | undefined): number {
    return this.#tracks.findIndex(({ column }) => column.id === `${key}`);
  }

  /** Each column's width in a viewport, whose spare room is shared out as the style sheet does. */
  widthsIn(viewportWidth: number): number[] {
    const tracks = this.#tracks;
    const stretching = tracks.reduce(
      (sum, { stretches, width }) => sum + (stretches ? width : 0),
      0,
    );
    const factor = 1 + Math.max(0, viewportWidth - this.width) / stretching;
    return tracks.map(({ width, stretches }) => (stretches ? width * factor : width));
  }

  /** Every column's key and width as a viewport shows them. */
  stateIn(viewportWidth: number): Required<TableColumnState>[] {
    return this.widthsIn(viewportWidth).map((width, viewColumn) => ({
      key: this.#tracks[viewColumn].column.key,
      width: Math.round(width),
    }));
  }

  /**
   * Fixes a column's width, and the widths of the columns before it, so that its start stays put.
   * With no width, the column returns to its natural one.
   */
  resize(viewColumn: number, width: number | undefined, viewportWidth: number): void {
    this.arrangement = this.stateIn(viewportWidth).map((shown, at) => {
      if (at === viewColumn) return { ...shown, width: width && Math.max(1, Math.round(width)) };
      return at < viewColumn && width ? shown : this.#arrangementOf(shown.key);
    });
  }

  move(fromViewColumn: number, toViewColumn: number): void {
    if (fromViewColumn === toViewColumn) return;
    const states = this.#tracks.map(({ column }) => this.#arrangementOf(column.key));
    states.splice(toViewColumn, 0, ...states.splice(fromViewColumn, 1));
    this.arrangement = states;
  }

  #arrangementOf(key: ColumnKey): TableColumnState {
    return this.#arrangement.find((state) => `${state.key}` === `${key}`) ?? { key };
  }

  #makeTracks(): void {
    const arranged = new Map(
      this.#arrangement.map(({ key, width }, rank) => [`${key}`, { rank, width }]),
    );
    const rankOf = ({ id }: Column): number => arranged.get(id)?.rank ?? arranged.size;
    let end = 0;
    this.#tracks = [...this.#definedColumns]
      .sort((a, b) => rankOf(a) - rankOf(b))
      .map((column, viewColumn) => {
        const fixed = arranged.get(column.id)?.width ?? column.width;
        const width = clamp(fixed ?? this.#naturalWidths.get(column.id)!, MIN_WIDTH, MAX_WIDTH);
        const start = end;
        end += width;
        return { column, viewColumn, start, width, stretches: !fixed };
      });
  }
}
