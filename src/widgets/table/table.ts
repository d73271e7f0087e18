import { html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { offerAttribute, setAttribute } from '../../core/attributes.js';
import { observeContent } from '../../core/content-observer.js';
import { XElement } from '../../core/element.js';
import type { Events, eventTypes } from '../../core/event-types.js';
import { keepClick, ownsClicks } from '../../core/interactive.js';
import { nameOf, NAMING_ATTRIBUTES } from '../../core/labels.js';
import { callback, extent, keyword, number, text, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import { refuse } from '../../models/describe.js';
import { requireNumber } from '../../models/numbers.js';
import { undoStepFor, type GuardedStep } from '../commands/undo-step.js';
import { captioned, descriptionOf } from '../forms/caption.js';
import { readMarkup, tableIn, type MarkupData } from './data/markup-table.js';
import { memberOf } from './data/members.js';
import type { Filter } from './data/rows.js';
import { toCSV } from './data/sheet-export.js';
import { CellHistory } from './input/cell-history.js';
import { TableInput } from './input/table-input.js';
import { MAX_COLUMNS, MAX_ITEMS } from './limits.js';
import type { TableContext } from './table-context.js';
import { TableController } from './table-controller.js';
import { TableModel, type TableData } from './table-model.js';
import * as lists from './table-settings.js';
import type {
  CellChange,
  ColumnKey,
  PageData,
  TableActionDetail,
  TableChangeDetail,
  TableColumn,
  TableColumnState,
  TableItemDetail,
  TableRange,
  TableSortKey,
} from './table-types.js';
import { TableNotices } from './view/table-notices.js';
import { styles } from './view/table-styles.js';
import { TableView } from './view/table-view.js';
import { words } from './words.js';

/** Attributes that a page writes on the tag, and that are passed on to the grid inside. */
const PASSED_ON = ['aria-description', 'aria-describedby', 'aria-keyshortcuts'];

/**
 * Rows of data under a header, which a person can sort, select, edit and paste into.
 *
 * @tag x-table
 * @slot empty - Shows while there is no row.
 * @csspart base - The box around the label and the field.
 * @csspart label - The name.
 * @csspart field - The box with the border.
 * @csspart viewport - The element that scrolls.
 * @csspart header - One column's header.
 * @csspart row - One row of the body.
 * @csspart cell - One cell of the body.
 * @csspart selected - A selected row or, in the mode `cells`, a selected cell.
 * @csspart message - Why an edit, a copy or a paste was refused.
 * @csspart hint - The line of help.
 * @cssstate annotated - It shows a hint.
 * @cssstate form-row - It is a child of a form layout.
 * @fires {CustomEvent<TableItemDetail>} item - A row joined or left the selection. It is left out when over 1,000 do at once.
 * @fires {CustomEvent<TableChangeDetail>} change - The selection, the sort, the columns or some cells changed, as `detail.kind` says.
 * @fires {CustomEvent<TableActionDetail>} action - Enter or a double click on a cell that is not editable.
 */
export class XTable extends captioned(XElement) {
  /** @internal */
  static override readonly builtInTag = 'x-table';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    items: lists.rowsSetting,
    columns: lists.columnsSetting,
    columnState: lists.columnStateSetting,
    itemKey: text(),
    sort: lists.sortSetting,
    filter: lists.filterSetting,
    selectionMode: keyword('single', 'interval', 'multiple', 'cells'),
    selectedIndex: number(-1, (index) => Number.isInteger(index) && index >= -1),
    selectedItems: lists.selectedItemsSetting,
    selectedRange: lists.rangeSetting,
    pinnedColumns: number(0, (count) => Number.isInteger(count) && count >= 0),
    rows: extent(8),
    actionCommand: text(null),
    write: { ...callback, attribute: false },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES, ...PASSED_ON];
  }

  declare readonly [eventTypes]: Events<{
    item: CustomEvent<TableItemDetail>;
    change: CustomEvent<TableChangeDetail>;
    action: CustomEvent<TableActionDetail>;
  }>;

  /** The member that identifies an item among new `items`. By default the object itself does. */
  declare itemKey: string;
  /** Whether one row, one run of rows, any rows or a rectangle of cells can be selected. */
  declare selectionMode: 'single' | 'interval' | 'multiple' | 'cells';
  /** How many leading columns stay in view. */
  declare pinnedColumns: number;
  /** The natural height, in rows. */
  declare rows: number;
  /** The `command` of its `action` events. By default the column's key. */
  declare actionCommand: string | null;
  /** Stores the cells of one edit, paste or undo. By default they are assigned to the items. */
  declare write: ((changes: CellChange<PageData>[]) => void) | null;

  /** @internal */
  readonly [ownsClicks] = true;

  readonly #language = new Language(this);
  /** The page's functions that have thrown. */
  readonly #reported = new WeakSet<object>();
  readonly #warned = new Set<string>();
  readonly #context: TableContext & { language: string } = {
    language: 'en',
    word: (key, values) => this.#language.word(words, key, values),
    report: (error, thrower) => {
      if (!this.#reported.has(thrower)) reportError(error);
      this.#reported.add(thrower);
    },
    warn: (kind, message) => {
      if (!this.#warned.has(kind)) console.warn(`<${this.localName}> ${message}`);
      this.#warned.add(kind);
    },
  };
  readonly #model: TableModel = new TableModel(
    {
      readData: () => this.#readData(),
      requestUpdate: () => this.requestUpdate(),
      rowsMoved: (scroll) => {
        this.#view.rowsMoved(scroll);
        this.requestUpdate();
      },
      rangeShrank: () => this.#controller.notifyOfShrunkRange(),
      activeRowAssigned: () => this.#view.revealActiveRowSoon(),
    },
    this.#context,
  );
  readonly #view = new TableView(this.#model, this.#context);
  readonly #notices = new TableNotices(this, this.#view, this.#context);
  readonly #controller = new TableController(this, this.#model, () => {
    this.requestUpdate();
    this.renderNow();
  });
  readonly #input = new TableInput(this.#controller, this.#view, this.#notices, this.#context);
  readonly #cellHistory = new CellHistory(this, this.#controller, this.#input, this.#notices);
  #items: PageData[] | null = null;
  #columns: TableColumn[] | null = null;
  /** What a child `<table>` gives, once it has been read. */
  #markup?: MarkupData;

  constructor() {
    super();
    this.addEventListener('click', keepClick);
  }

  /**
   * The rows, as objects or arrays; in the attribute, as JSON. The array is never copied or
   * reordered. Without it, a child `<table>` gives the rows.
   * @attribute items
   */
  get items(): PageData[] {
    return this.#items ?? this.#fromMarkup.items;
  }
  set items(input: PageData[] | null) {
    const items = this.readSetting<PageData[] | null>('items', input);
    if (items === undefined) return;
    this.#items = items;
    this.#model.dataChanged();
  }

  /**
   * What the columns show and how; in the attribute, as JSON. By default there is one for each member
   * of the first item.
   * @attribute columns
   */
  get columns(): TableColumn[] | null {
    return this.#columns;
  }
  set columns(input: TableColumn[] | null) {
    const columns = this.readSetting<TableColumn[] | null>('columns', input);
    if (columns === undefined) return;
    this.#columns = columns;
    this.#model.dataChanged();
  }

  /**
   * The columns' keys and widths, in the order shown. It is fit for JSON.
   * @attribute column-state
   */
  get columnState(): TableColumnState[] {
    return this.#model.current.layout.stateIn(this.#view.width);
  }
  set columnState(input: TableColumnState[] | null) {
    const state = this.readSetting<TableColumnState[]>('columnState', input);
    if (state) this.#model.arrangeColumns((layout) => (layout.arrangement = state));
  }

  /**
   * The keys that the rows are sorted by, the most significant first; in the attribute, as JSON.
   * @attribute sort
   */
  get sort(): TableSortKey[] {
    return this.#model.sort.map((by) => ({ ...by }));
  }
  set sort(input: TableSortKey[] | null) {
    const sort = this.readSetting<TableSortKey[]>('sort', input);
    if (sort) this.#model.sort = sort;
  }

  /** Text to find in a row's cells, ignoring case and accents, or a function that says whether an item shows. */
  get filter(): string | ((item: PageData) => unknown) {
    return this.#model.filter;
  }
  set filter(input: string | ((item: PageData) => unknown) | null) {
    const filter = this.readSetting<Filter>('filter', input);
    if (filter !== undefined) this.#model.filter = filter;
  }

  /** The items that pass the filter, in the order shown. */
  get shownItems(): PageData[] {
    return this.#model.update().rows.shownItems;
  }

  /** The index in `items` of the first selected row, or -1. */
  get selectedIndex(): number {
    return this.#model.current.cursor.selection.itemIndexes[0] ?? -1;
  }
  set selectedIndex(input: number | null) {
    const index = this.readSetting<number>('selectedIndex', input);
    // A framework that assigns the present index back must not drop the rest of a selection.
    if (index === undefined || (index >= 0 && index === this.selectedIndex)) return;
    this.#model.selectIndex(index);
  }

  /** The selected items, in the order of `items`. */
  get selectedItems(): PageData[] {
    return [...this.#model.current.cursor.selection.items];
  }
  set selectedItems(input: readonly PageData[] | null) {
    const items = this.readSetting<PageData[]>('selectedItems', input);
    if (items) this.#model.selectItems(items.slice());
  }

  /** In the mode `cells`, two corners of the selected rectangle, or `null`. */
  get selectedRange(): TableRange | null {
    return this.#model.current.cursor.range;
  }
  set selectedRange(input: TableRange | null) {
    const range = this.readSetting<TableRange | null>('selectedRange', input);
    if (range !== undefined) this.#model.selectRange(range);
  }

  /** The value of one cell. */
  getValueAt(index: number, key: ColumnKey): unknown {
    return memberOf(this.#requireItem(index, key, 'getValueAt'), key);
  }

  /** Writes one cell, and fires `change` if it changed. */
  setValueAt(value: unknown, index: number, key: ColumnKey): void {
    const item = this.#requireItem(index, key, 'setValueAt');
    this.#controller.write(
      [{ item, index: +index, key, value, oldValue: memberOf(item, key) }],
      false,
    );
  }

  /** Reads `items` and `columns` again, after a change in place. */
  refresh(): void {
    this.#model.dataChanged();
  }

  /** Scrolls just enough to show the row of an item, if it passes the filter. */
  scrollToIndex(index: number): void {
    const at = this.#requireIndex(index, 'scrollToIndex');
    this.#controller.flush();
    const reveal = (): void => {
      const viewRow = this.#model.current.rows.rowOfItem(at)?.viewRow ?? -1;
      if (viewRow >= 0) this.#view.reveal({ viewRow });
    };
    if (this.#model.rows.busy) void this.updateComplete.then(reveal);
    else reveal();
  }

  /** The shown rows under their headers, as comma-separated values. */
  toCSV(): string {
    return toCSV(this.#model.update());
  }

  override focus(options?: FocusOptions): void {
    this.#controller.flush();
    const { activeCell, element } = this.#view;
    const target = this.#input.editor ?? activeCell ?? element;
    if (options?.preventScroll) this.#view.focus(target);
    else target.focus(options);
  }

  override blur(): void {
    (this.#view.focused as HTMLElement | undefined)?.blur();
  }

  /** @internal */
  [undoStepFor](change: TableChangeDetail): GuardedStep | undefined {
    return change.kind === 'cells' ? this.#cellHistory.stepFor(change.changes) : undefined;
  }

  protected override render(): unknown {
    const { rowCount, busy } = this.#model.rows;
    return html`<div part="base">
      ${this.label ? html`<span part="label" aria-hidden="true">${this.label}</span>` : nothing}
      <div part="field">
        ${this.#view.element}
        <slot name="empty" ?hidden=${rowCount > 0 || busy}><!----></slot>
        ${this.#notices.render()}
      </div>
    </div>`;
  }

  #readData(): TableData {
    const columns = this.#columns ?? (this.#items ? null : this.#fromMarkup.columns);
    this.#context.language = this.#language.tag;
    return { items: this.items, columns, itemKey: this.itemKey };
  }

  get #fromMarkup(): MarkupData {
    return (this.#markup ??= readMarkup(this, this.#language.tag));
  }

  #requireIndex(index: unknown, method: string): number {
    const at = requireNumber(index, method);
    const { length } = this.items;
    const isThere = Number.isInteger(at) && at >= 0 && at < length;
    return isThere ? at : refuse(method, `an index below ${length}`, index, RangeError);
  }

  #requireItem(index: unknown, key: unknown, method: string): PageData {
    const item = Object(this.items[this.#requireIndex(index, method)]);
    if (!lists.isKey(key)) refuse(method, "a column's key", key);
    const isThere = Object.hasOwn(item, key) || this.#model.current.layout.viewColumnOf(key) >= 0;
    return isThere ? item : refuse(method, "a column's key", key, RangeError);
  }

  #markupChanged(): void {
    if (!this.#markup?.columns && !tableIn(this)) return;
    this.#markup = undefined;
    if (!this.#items) this.#model.dataChanged();
  }

  protected override warnOfSetting(name: string, input: unknown): void {
    const limit = { items: MAX_ITEMS, columns: MAX_COLUMNS }[name] ?? Infinity;
    if (!Array.isArray(input) || input.length <= limit) return super.warnOfSetting(name, input);
    console.warn(`<${this.localName}> takes at most ${limit.toLocaleString('en')} ${name}.`);
  }

  protected override settingChanged(name: string): void {
    if (name === 'itemKey') this.#model.dataChanged();
    if (name === 'selectionMode') this.#model.setMode(this.selectionMode);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name.startsWith('aria-')) this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    observeContent(this, (table) => table.#markupChanged());
    if (!this.#markup?.columns) this.#markupChanged();
    if (this.hasUpdated) this.#view.watch(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.watch(false);
    this.#input.halt();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    let isComplete = await super.getUpdateComplete();
    while (this.#model.rows.busy || !isComplete) {
      await this.#model.rows.finished;
      isComplete = await super.getUpdateComplete();
    }
    return isComplete;
  }

  protected override update(changed: PropertyValues): void {
    const model = this.#model;
    const view = this.#view;
    if (this.#context.language !== this.#language.tag) model.dataChanged();
    model.update();
    super.update(changed);
    view.element.style.setProperty('--_rows', `${this.rows}`);
    view.draw(this.pinnedColumns);
    this.#input.afterDraw();
    // Only after the first render is the grid in the tag's document, whose window must watch it.
    if (!this.hasUpdated) view.watch(this.isConnected);

    const ariaName = nameOf(this);
    // ARIA allows a name only on an element that has a role.
    offerAttribute(this, 'role', ariaName ? 'group' : null);
    setAttribute(this, 'aria-busy', model.rows.busy || null);
    setAttribute(view.element, 'aria-label', ariaName || this.label || null);
    setAttribute(view.element, 'aria-description', descriptionOf(this));
    setAttribute(view.element, 'aria-keyshortcuts', this.getAttribute('aria-keyshortcuts'));
  }
}
