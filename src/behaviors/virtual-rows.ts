import { clamp } from '../models/numbers.js';
import { ScrollMap } from '../models/scroll-map.js';
import { clientBoxOf, scaleOf, zoomOf } from './geometry.js';

/** Rows rendered beyond each end of what is visible. */
const OVERSCAN = 8;
/** The styles make no row shorter than this, in pixels. */
const MIN_ROW_HEIGHT = 24;
/** Milliseconds without scrolling, after which moving the scroll bar interrupts nothing. */
const SCROLL_IDLE_DELAY = 250;

export interface RowRange {
  first: number;
  last: number;
}

export interface RowSource {
  /** An element that sticks to the viewport's top, above the sheet. */
  readonly header?: HTMLElement;
  /** Runs when the viewport is measured, so that reading more of the layout costs nothing. */
  measure?(): void;
  /** Whether rows that contain elements all have the same height, as rows of plain text do. */
  areAlike?(): boolean;
  /** Makes an element show a row. The element is new, or still has the content of its last row. */
  fill(row: HTMLElement, index: number): void;
  /** Shows what may change while a row stays, such as selection. Called at every draw. */
  update?(row: HTMLElement, index: number): void;
  /** Runs when an element no longer shows its row, and has left the sheet. */
  release?(row: HTMLElement): void;
  /** Whether an element may be reused for another row. By default it may. */
  isReusable?(row: HTMLElement): boolean;
  /** Whether a row counts when the rows' height is measured. By default it does. */
  setsHeight?(index: number): boolean;
  /** An element to put a row in, which is the same for a run of rows. */
  groupOf?(index: number): HTMLElement | undefined;
}

/**
 * Gives `parent` exactly these children. Those that stay are not touched, so they keep the focus
 * and any press in progress.
 */
export function updateChildren(parent: Element, children: Set<Element>): void {
  for (const child of [...parent.children]) if (!children.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * Renders the rows that are in view, in order, and keeps nothing for the others. The viewport is
 * the element that scrolls, and the sheet inside it holds the rows. Every row is as tall as the
 * tallest; above the minimum, that height is set as `--_row` on the viewport.
 *
 * The caller's styles must make the viewport scroll, with no scroll anchoring; make the sheet
 * positioned and clipping; and position the rows absolutely, at least `--_row` tall.
 */
export class VirtualRows {
  /** Whether the rows out of view are rendered too. */
  rendersAll = false;
  /** The index of a row to render even when out of view, or -1. A row with the focus always is. */
  kept = -1;

  readonly #viewport: HTMLElement;
  readonly #sheet: HTMLElement;
  readonly #source: RowSource;
  readonly #map = new ScrollMap();
  readonly #rendered = new Map<number, HTMLElement>();
  readonly #pool: HTMLElement[] = [];
  /**
   * The element of the `kept` row. It is never reused: if it showed the next `kept` row, a screen
   * reader would notice no move.
   */
  #keptElement?: HTMLElement;
  #count = 0;
  #rowHeight = MIN_ROW_HEIGHT;
  /** Cached by the last measurement, so that drawing need not read the layout. */
  #viewHeight = 0;
  /** Sums up the inputs of the last arrangement, so that a draw can skip an identical one. */
  #layoutKey = '';
  /** Rows to reveal once the viewport has a size. */
  #pendingReveal?: () => RowRange | undefined;
  /** Where to scroll to once the viewport has a size. */
  #pendingOffset?: number;
  /**
   * The offset at which watching stopped. It is restored later, since leaving the document scrolls
   * a viewport to its top.
   */
  #savedOffset = 0;
  /**
   * The element that kept the focus when its window lost it. Its `focusin` when the window comes
   * back must not scroll.
   */
  #focusedAtBlur?: Element | null;
  #isFocusing = false;
  #resizeObserver?: ResizeObserver;
  #idleTimer?: ReturnType<typeof setTimeout>;

  constructor(viewport: HTMLElement, sheet: HTMLElement, source: RowSource) {
    this.#viewport = viewport;
    this.#sheet = sheet;
    this.#source = source;
    viewport.addEventListener('scroll', () => this.measure());
    sheet.addEventListener('focusin', (event) => this.#revealFocused(event));
    sheet.addEventListener('focusout', () => (this.#focusedAtBlur = this.#focused));
  }

  /** The number of rows. Changing it does not refill the rows that are rendered. */
  get count(): number {
    return this.#count;
  }
  set count(count: number) {
    this.#count = count;
  }

  /** The first row whose middle is in view, once any pending scroll is applied. */
  get firstInView(): number {
    return Math.round(this.#nextOffset / this.#rowHeight);
  }

  /** How many whole rows the viewport holds, and at least one. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.#viewHeight / this.#rowHeight));
  }

  /** The element of a row, if it is rendered. */
  rowAt(index: number): HTMLElement | undefined {
    return this.#rendered.get(index);
  }

  /** The index of the row that an event is on, or -1. */
  indexAt(event: Event): number {
    const path = event.composedPath();
    return this.#findRowIndex((row) => path.includes(row));
  }

  /**
   * The index of the row at `clientY`. It is out of range above the first row and below the
   * last.
   */
  indexAtHeight(clientY: number): number {
    // Measured from the sheet's top, millions of pixels away, any error in the scale would be rows.
    const nearIndex = Math.min(Math.floor(this.#map.offset / this.#rowHeight), this.#count - 1);
    const nearRow = this.rowAt(nearIndex);
    if (!nearRow) return -1;
    const distance = (clientY - clientBoxOf(nearRow).top) / scaleOf(this.#viewport).y;
    return nearIndex + Math.floor(distance / this.#rowHeight);
  }

  /** Sets the number of rows, and makes the next draw fill the rows from `first` on again. */
  refill(count = this.#count, first = 0): void {
    this.#count = count;
    this.#layoutKey = '';
    for (const index of this.#rendered.keys()) if (index >= first) this.#release(index);
  }

  /**
   * Gives a row's element, untouched, to another index. The next draw fills all other rows again.
   */
  move(from: number, to: number): void {
    const row = this.#rendered.get(from);
    this.#rendered.delete(from);
    this.refill();
    if (row) this.#rendered.set(to, row);
  }

  /**
   * Scrolls by `rows` at the next measurement. While the viewport is hidden, the scroll stays
   * pending.
   */
  scrollLater(rows: number): void {
    this.#pendingOffset = Math.max(0, this.#nextOffset + rows * this.#rowHeight);
  }

  /** Focuses an element in a row, and does not scroll to it. */
  focusInPlace(element: HTMLElement): void {
    this.#isFocusing = true;
    element.focus({ preventScroll: true });
    this.#isFocusing = false;
  }

  /**
   * Scrolls just enough to show a range of rows, at the next measurement. While the viewport is
   * hidden, the scroll stays pending and rows may come and go, so `rows` is called only then.
   */
  revealLater(rows: () => RowRange | undefined): void {
    this.#pendingReveal = rows;
  }

  /**
   * Starts or stops observing the viewport's size. Each start measures it before the next paint.
   */
  watch(on: boolean): void {
    this.#observe(on);
    if (!on) this.#savedOffset ||= this.#map.offset;
    else if (this.#savedOffset) this.measure();
  }

  /** Reads the viewport's size and scroll position, and draws what is then in view. */
  measure(): void {
    this.#measure(false);
  }

  /** Renders what was in view when last measured. It reads no layout. */
  draw(): void {
    const map = this.#map;
    map.resize(this.#count * this.#rowHeight, this.#viewHeight);
    const indexes = this.#indexesToRender();
    const layoutKey = `${[this.#count, this.#rowHeight, map.sheetHeight, map.shift, indexes]}`;
    if (layoutKey !== this.#layoutKey) {
      this.#layoutKey = layoutKey;
      this.#sheet.style.height = `${map.sheetHeight}px`;
      this.#arrange(indexes);
    }
    this.#keptElement = this.rowAt(this.kept);
    for (const [index, row] of this.#rendered) this.#source.update?.(row, index);
    clearTimeout(this.#idleTimer);
    if (map.hasDrifted)
      this.#idleTimer = setTimeout(() => this.#correctScrollBar(), SCROLL_IDLE_DELAY);
  }

  get #focused(): Element | null {
    return (this.#sheet.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
  }

  get #nextOffset(): number {
    return this.#pendingOffset ?? (this.#savedOffset || this.#map.offset);
  }

  #findRowIndex(test: (row: HTMLElement) => boolean): number {
    for (const [index, row] of this.#rendered) if (test(row)) return index;
    return -1;
  }

  #observe(on: boolean): void {
    this.#resizeObserver?.disconnect();
    // An observer serves the window that made it, and jsdom has none.
    const Observer = on && this.#viewport.ownerDocument.defaultView?.ResizeObserver;
    if (!Observer) return;
    this.#resizeObserver = new Observer(() => this.#resized());
    for (const element of [this.#viewport, this.#source.header]) {
      if (element) this.#resizeObserver.observe(element);
    }
  }

  #measure(isResized: boolean): void {
    this.#fitSheetToZoom();
    if (this.#viewport.clientHeight) {
      if (!this.#rendered.size) this.draw();
      this.#source.measure?.();
      this.#readViewport();
      this.#applyPendingScroll();
      this.#fitRows(isResized);
      this.#applyPendingReveal();
    }
    this.draw();
  }

  /** Keeps the sheet within the browser's limit on a height, and the same rows in view. */
  #fitSheetToZoom(): void {
    const map = this.#map;
    const { sheetHeight } = map;
    const offset = this.#nextOffset;
    const pixelRatio = this.#viewport.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    map.setZoom(zoomOf(this.#viewport), pixelRatio);
    if (map.sheetHeight === sheetHeight) return;
    this.#sheet.style.height = `${map.sheetHeight}px`;
    if (offset) this.#pendingOffset = offset;
  }

  #resized(): void {
    const viewport = this.#viewport;
    const size = (): string =>
      `${[viewport.clientWidth, viewport.clientHeight, this.#source.header?.clientWidth]}`;
    const before = size();
    this.#measure(true);
    if (size() === before) return;
    // Browsers report an error when an observer resizes what it is watching.
    this.#observe(false);
    requestAnimationFrame(() => this.#observe(viewport.isConnected));
  }

  #readViewport(): void {
    const headerHeight = this.#source.header?.offsetHeight ?? 0;
    this.#viewHeight = Math.max(1, this.#viewport.clientHeight - headerHeight);
    this.#map.resize(this.#count * this.#rowHeight, this.#viewHeight);
    this.#map.follow(this.#viewport.scrollTop);
  }

  /** Gives all rows one height, and keeps the same ones in view. */
  #fitRows(isResized: boolean): void {
    const map = this.#map;
    const height = this.#measureRows(isResized);
    if (!height || height === this.#rowHeight) return;
    const rowsAbove = Math.round(map.offset / this.#rowHeight);
    const offset = map.isAtEnd
      ? this.#count * height
      : map.offset + rowsAbove * (height - this.#rowHeight);
    this.#rowHeight = height;
    this.draw();
    this.#readViewport();
    if (offset) this.#scrollTo(offset);
  }

  #measureRows(isResized: boolean): number {
    const { style } = this.#viewport;
    const rows = [...this.#rendered]
      .filter(([index]) => this.#source.setsHeight?.(index) ?? true)
      .map(([, row]) => row);
    if (!rows.length) return 0;
    // Rows of text share one height, which may shrink with the font. Other rows only raise it.
    const alike =
      (isResized && this.#source.areAlike?.()) || !rows.some((row) => row.firstElementChild);
    if (alike) style.removeProperty('--_row');
    const height = Math.max(...(alike ? rows.slice(0, 1) : rows).map((row) => row.offsetHeight));
    if (height > MIN_ROW_HEIGHT) style.setProperty('--_row', `${height}px`);
    return height;
  }

  #applyPendingScroll(): void {
    const wasReset = this.#savedOffset > 0 && !this.#viewport.scrollTop;
    const offset = this.#pendingOffset ?? (wasReset ? this.#savedOffset : undefined);
    this.#pendingOffset = undefined;
    this.#savedOffset = 0;
    if (offset === undefined) return;
    this.#sheet.style.height = `${this.#map.sheetHeight}px`;
    this.#scrollTo(clamp(offset, 0, this.#count * this.#rowHeight - this.#viewHeight), 'instant');
  }

  /**
   * Scrolls to a row that got the focus by keyboard. The browser cannot: it knows neither where a
   * row beyond the sheet is, nor what the header covers.
   */
  #revealFocused(event: FocusEvent): void {
    const isNewFocus = !this.#isFocusing && this.#focused !== this.#focusedAtBlur;
    const isByKey = (event.composedPath()[0] as Element).matches(':focus-visible');
    if (!isNewFocus || !isByKey || !(this.#map.isScaled || this.#source.header)) return;
    const index = this.indexAt(event);
    this.revealLater(() => (index < 0 ? undefined : { first: index, last: index }));
    this.measure();
  }

  #applyPendingReveal(): void {
    const range = this.#pendingReveal?.();
    this.#pendingReveal = undefined;
    if (!range) return;
    const top = range.first * this.#rowHeight;
    const bottom = (range.last + 1) * this.#rowHeight;
    const offset = clamp(this.#map.offset, bottom - this.#viewHeight, top);
    if (offset !== this.#map.offset) this.#scrollTo(offset);
  }

  #scrollTo(offset: number, preferred: ScrollBehavior = 'auto'): void {
    const map = this.#map;
    // With `scroll-behavior: smooth`, the animation's steps would be mistaken for a person's
    // scrolling.
    const behavior = map.isScaled ? 'instant' : preferred;
    this.#viewport.scrollTo({ top: map.scrollTopFor(offset), behavior });
    map.place(this.#viewport.scrollTop, offset);
  }

  /** Moves the scroll bar to match the rows in view, without moving the rows. */
  #correctScrollBar(): void {
    if (!this.#viewport.clientHeight) return;
    this.#readViewport();
    this.#scrollTo(this.#map.offset);
    this.draw();
  }

  /** The rows to render, in order. */
  #indexesToRender(): number[] {
    const count = this.#count;
    let [first, end] = [0, count];
    if (!this.rendersAll) {
      const top = Math.floor(this.#map.offset / this.#rowHeight);
      first = Math.max(0, top - OVERSCAN);
      end = Math.min(count, top + Math.ceil(this.#viewHeight / this.#rowHeight) + OVERSCAN);
    }
    const indexes = new Set(Array.from({ length: end - first }, (_, at) => first + at));
    const focused = this.#focused;
    for (const index of [this.kept, this.#findRowIndex((row) => row.contains(focused))]) {
      if (index >= 0 && index < count) indexes.add(index);
    }
    return [...indexes].sort((a, b) => a - b);
  }

  #arrange(indexes: number[]): void {
    const staying = new Set(indexes);
    for (const index of this.#rendered.keys()) if (!staying.has(index)) this.#release(index);
    const inSheet = new Set<Element>();
    const inGroups = new Map<Element, Set<Element>>();
    for (const index of indexes) {
      const row = this.#rendered.get(index) ?? this.#acquire(index);
      const group = this.#source.groupOf?.(index);
      row.style.top = `${this.#topOf(index)}px`;
      inSheet.add(group ?? row);
      if (group) inGroups.set(group, (inGroups.get(group) ?? new Set<Element>()).add(row));
    }
    for (const [group, rows] of inGroups) updateChildren(group, rows);
    updateChildren(this.#sheet, inSheet);
  }

  /** A `kept` row that lies beyond the sheet is placed just outside it. */
  #topOf(index: number): number {
    const { shift, sheetHeight } = this.#map;
    return clamp(index * this.#rowHeight - shift, -this.#rowHeight, sheetHeight);
  }

  #acquire(index: number): HTMLElement {
    const row = this.#pool.pop() ?? document.createElement('div');
    this.#source.fill(row, index);
    this.#rendered.set(index, row);
    return row;
  }

  /** Removing the element ends its focus and any press on it, before it is reused. */
  #release(index: number): void {
    const row = this.#rendered.get(index)!;
    this.#rendered.delete(index);
    row.remove();
    this.#source.release?.(row);
    if (row !== this.#keptElement && (this.#source.isReusable?.(row) ?? true)) this.#pool.push(row);
  }
}
