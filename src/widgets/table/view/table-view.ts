import { clientBoxOf, layoutSizeOf, pointIn } from '../../../behaviors/geometry.js';
import { PageContent } from '../../../behaviors/page-content.js';
import { VirtualRows } from '../../../behaviors/virtual-rows.js';
import { setAttribute } from '../../../core/attributes.js';
import { isRightToLeft, part } from '../../../core/dom.js';
import { clamp } from '../../../models/numbers.js';
import type { Track } from '../columns/column-layout.js';
import { relocate, type Row } from '../data/rows.js';
import { HEADER_ROW, type CellAddress, type CellRectangle } from '../selection/cell-address.js';
import type { TableContext } from '../table-context.js';
import type { ScrollPolicy, TableState } from '../table-state.js';
import { areSameColumns, ColumnViewport, gapBefore, type DrawnColumns } from './column-viewport.js';
import { HeaderView } from './header-view.js';
import { RowView } from './row-view.js';

/** Undrawn columns widen the next drawn column's track, and its cells make up for that by a margin. */
function gridTemplate(drawn: readonly Track[], isEveryColumn: boolean): string {
  const sizeOf = ({ width, stretches }: Track, at: number): string =>
    stretches && isEveryColumn
      ? `minmax(${width}px,${width}fr)`
      : `${gapBefore(drawn, at) + width}px`;
  return drawn.map(sizeOf).join(' ');
}

/** The grid. It draws the cells that are in view and keeps the focus on the active one. */
export class TableView {
  readonly element = part('viewport', 'div');
  readonly header = new HeaderView();
  readonly sheet = Object.assign(document.createElement('div'), {
    className: 'sheet',
    role: 'rowgroup',
  });

  readonly #state: TableState;
  readonly #context: TableContext;
  readonly #columns: ColumnViewport;
  readonly #pageContent = new PageContent();
  readonly #rowViews = new WeakMap<HTMLElement, RowView>();
  readonly #rows = new VirtualRows(this.element, this.sheet, {
    header: this.header.element,
    measure: () => this.#measure(),
    areAlike: () => !this.#drawn.tracks.some(({ column }) => column.definition.render),
    fill: (element) => {
      if (this.#rowViews.has(element)) return;
      this.#rowViews.set(element, new RowView(element, this.#context, this.#pageContent));
    },
    update: (element, viewRow) => this.#drawRow(this.#rowViews.get(element)!, viewRow),
    release: (element) => this.#rowViews.get(element)!.release(),
  });
  #drawn: DrawnColumns = { tracks: [], pinnedCount: 0 };
  #selectedArea?: CellRectangle;
  /** Changes whenever the cells must be filled again. */
  #contentVersion = '';
  #tabStop?: HTMLElement;
  #isDrawing = false;
  /** Present if the rows have moved since the last draw. `anchor` is the row that was at the top. */
  #pendingMove?: { anchor?: Row; scroll: ScrollPolicy };
  /** The row that was at the top before the query that is still running. */
  #anchorBeforeQuery?: Row;

  constructor(state: TableState, context: TableContext) {
    this.#state = state;
    this.#context = context;
    this.#columns = new ColumnViewport(state.layout);
    // Browsers would make the viewport a tab stop, because it scrolls.
    Object.assign(this.element, { role: 'grid', tabIndex: -1 });
    this.element.append(this.header.element, this.sheet);
  }

  /** True while elements come and go, when focus events are the view's doing and not a person's. */
  get isDrawing(): boolean {
    return this.#isDrawing;
  }

  /** The viewport's width as last measured. */
  get width(): number {
    return this.#columns.width;
  }

  get pageSize(): number {
    return this.#rows.pageSize;
  }

  get firstInView(): number {
    return clamp(this.#rows.firstInView, 0, this.#state.rows.rowCount - 1);
  }

  /** The focused element, if it is in the grid. */
  get focused(): Element | undefined {
    const { activeElement } = this.element.getRootNode() as Partial<DocumentOrShadowRoot>;
    return activeElement && this.element.contains(activeElement) ? activeElement : undefined;
  }

  get activeCell(): HTMLElement | undefined {
    const { viewRow, viewColumn } = this.#state.cursor.address;
    return this.#lineAt(viewRow)?.cellAt(viewColumn);
  }

  /** The cell that an event is in. */
  addressOn(event: Event): CellAddress | undefined {
    // An event on no row of the body gives -1, which is the header's row.
    const viewRow = this.#rows.indexAt(event);
    const viewColumn = this.#lineAt(viewRow)?.viewColumnOn(event.composedPath()) ?? -1;
    return viewColumn < 0 ? undefined : { viewRow, viewColumn };
  }

  /** The cell of the body that is nearest to a pointer. */
  addressNear(pointer: MouseEvent): CellAddress {
    const { x } = pointIn(this.element, pointer);
    const offset = isRightToLeft(this.element) ? layoutSizeOf(this.element).width - x : x;
    return {
      viewRow: clamp(this.#rows.indexAtHeight(pointer.clientY), 0, this.#state.rows.rowCount - 1),
      viewColumn: this.#columns.viewColumnAt(offset),
    };
  }

  /** Whether a pointer is over the rows, and not over the header or beyond an edge. */
  isOverBody({ clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, bottom } = clientBoxOf(this.element);
    const top = clientBoxOf(this.header.element).bottom;
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  /** Starts or stops following the viewport's size, and connects or disconnects the page's content. */
  watch(on: boolean): void {
    this.#pageContent.setConnected(on);
    // Leaving the document has reset the scroll position.
    if (on && this.#columns.scrolled) this.#scrollSideways(this.#columns.scrolled);
    this.#rows.watch(on);
  }

  /** Notes that rows have come, gone or moved, while the DOM still shows the old ones. */
  rowsMoved(scroll: ScrollPolicy): void {
    const { busy } = this.#state.rows;
    const first = this.#rows.firstInView;
    // As with the browser's scroll anchoring, a table that is at its top stays there.
    const drawnTop = first ? this.#rowViewAt(first)?.row : undefined;
    const top = this.#anchorBeforeQuery?.viewRow === first ? this.#anchorBeforeQuery : drawnTop;
    // During a query the shown order is stale, so do not anchor the scroll position to it.
    this.#anchorBeforeQuery = busy ? top : undefined;
    this.#pendingMove = {
      anchor: busy ? undefined : top,
      scroll: this.#pendingMove?.scroll === 'to-top' ? 'to-top' : scroll,
    };
  }

  /** Shows the state. It reads no layout, unless it has to scroll along with rows that have moved. */
  draw(pinnedColumns: number): void {
    const { rows, cursor, version } = this.#state;
    const { word } = this.#context;
    // A translation that loads late changes the names of the cells' check boxes.
    this.#contentVersion = `${version} ${word('yes')} ${word('no')}`;
    this.#columns.wantedPins = pinnedColumns;
    const hadFocus = !!this.focused;
    const mustScroll = this.#scrollForPendingMove();
    this.#isDrawing = true;
    this.#keepActiveElement();
    this.#rows.count = rows.rowCount;
    this.#selectedArea = cursor.rectangle;
    this.#chooseColumns();
    this.header.draw(this.#drawn, this.#state.sort);
    this.#describe();
    this.#rows.draw();
    if (mustScroll) this.#rows.measure();
    this.#moveTabStop();
    if (hadFocus && !this.#tabStop?.contains(this.focused ?? null)) this.focus();
    this.#isDrawing = false;
  }

  /** Focuses the active cell, or something in it, and does not scroll. */
  focus(element = this.#tabStop ?? this.element): void {
    this.#rows.focusInPlace(element);
  }

  /** Scrolls just enough to show a cell, or only its row. */
  reveal({ viewRow, viewColumn }: { viewRow: number; viewColumn?: number }): void {
    if (viewRow !== HEADER_ROW) this.#rows.revealLater(() => ({ first: viewRow, last: viewRow }));
    this.#rows.measure();
    const scrolled = this.#columns.scrollToShow(viewColumn ?? -1);
    if (scrolled === this.#columns.scrolled || !this.#columns.width) return;
    this.#scrollSideways(scrolled);
    this.#rows.measure();
  }

  /** Shows the active row before the next paint, when reading the layout costs nothing. */
  revealActiveRowSoon(): void {
    this.#rows.revealLater(() => {
      const { row } = this.#state.cursor;
      return row && { first: row.viewRow, last: row.viewRow };
    });
    this.#rows.watch(this.element.isConnected);
  }

  #rowViewAt(viewRow: number): RowView | undefined {
    return this.#rowViews.get(this.#rows.rowAt(viewRow)!);
  }

  #lineAt(viewRow: number): HeaderView | RowView | undefined {
    return viewRow === HEADER_ROW ? this.header : this.#rowViewAt(viewRow);
  }

  #scrollSideways(scrolled: number): void {
    const left = isRightToLeft(this.element) ? -scrolled : scrolled;
    this.element.scrollTo({ left, behavior: 'instant' });
  }

  #measure(): void {
    this.#columns.width = this.element.clientWidth;
    this.#columns.scrolled = Math.abs(this.element.scrollLeft);
    if (this.#chooseColumns()) this.header.draw(this.#drawn, this.#state.sort);
  }

  /** Asks for the scroll that the last move of the rows calls for, and says whether there is one. */
  #scrollForPendingMove(): boolean {
    const { anchor, scroll } = this.#pendingMove ?? {};
    this.#pendingMove = undefined;
    if (scroll === 'to-top' && this.#rows.firstInView) {
      this.#rows.scrollLater(-Infinity);
      return true;
    }
    const found = scroll === 'keep-record' ? relocate(this.#state.rows, anchor) : undefined;
    const distance = found && found.viewRow >= 0 ? found.viewRow - anchor!.viewRow : 0;
    if (distance) this.#rows.scrollLater(distance);
    return distance !== 0;
  }

  /** The active record keeps its element wherever it moves, and so an editor or a focused button in it. */
  #keepActiveElement(): void {
    const { rows, cursor } = this.#state;
    const { row } = cursor;
    const from = this.#rows.kept;
    const to = (this.#rows.kept = row?.viewRow ?? -1);
    const old = this.#rowViewAt(from)?.row;
    const isSameRecord = row && old && rows.identityOf(old.item) === rows.identityOf(row.item);
    if (isSameRecord && from !== to) this.#rows.move(from, to);
  }

  /** Decides which columns to draw, and says whether they have changed. */
  #chooseColumns(): boolean {
    const { layout, cursor } = this.#state;
    const drawn = this.#columns.toDraw(cursor.address.viewColumn);
    if (areSameColumns(drawn, this.#drawn)) return false;
    this.#drawn = drawn;
    const { style } = this.element;
    const isEveryColumn = drawn.tracks.length === layout.tracks.length;
    style.setProperty('--_tracks', gridTemplate(drawn.tracks, isEveryColumn));
    style.setProperty('--_width', `${layout.width}px`);
    style.setProperty('--_pinned', `${this.#columns.pinnedWidth}px`);
    return true;
  }

  #describe(): void {
    const { element } = this;
    const { rows, layout, cursor } = this.#state;
    const isEditable = layout.hasEditableColumn;
    setAttribute(element, 'aria-rowcount', rows.rowCount + 1);
    setAttribute(element, 'aria-colcount', layout.tracks.length);
    setAttribute(element, 'aria-multiselectable', cursor.mode !== 'single' || null);
    setAttribute(element, 'aria-readonly', !isEditable || null);
    setAttribute(element, 'aria-busy', rows.busy || null);
    element.classList.toggle('by-cell', isEditable || cursor.mode === 'cells');
    this.header.element.hidden = !layout.tracks.length;
  }

  #drawRow(rowView: RowView, viewRow: number): void {
    const { rows, cursor } = this.#state;
    const row = rows.rowAt(viewRow);
    // A scroll may come between a change of the rows and its render.
    if (!row || this.#pendingMove) return;
    rowView.draw(this.#drawn, row, rows.identityOf(row.item), this.#contentVersion);
    const area = this.#selectedArea;
    if (cursor.mode !== 'cells') rowView.drawSelection(cursor.selection.has(row.itemIndex), false);
    else
      rowView.drawSelection(!!area && viewRow >= area.top && viewRow <= area.bottom && area, true);
  }

  #moveTabStop(): void {
    const cell = this.activeCell;
    const old = this.#tabStop;
    if (cell === old) return;
    this.#tabStop = cell;
    cell?.setAttribute('tabindex', '0');
    // The focus moves first, or it would fall to the page.
    if (old && old === this.focused) this.focus();
    old?.removeAttribute('tabindex');
  }
}
