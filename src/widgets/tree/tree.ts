import { html, type CSSResultGroup, type PropertyValues } from 'lit';
import type { Events, eventTypes } from '../../core/event-types.js';
import {
  fireAction,
  modifiersOf,
  type ActionDetail,
  type ChangeDetail,
  type ItemEvent,
} from '../../core/events.js';
import type { FormValue, Problem } from '../../core/form-control.js';
import { callback, fromJSON, type Settings } from '../../core/settings.js';
import { Language } from '../../i18n/language.js';
import type { SelectionRequest } from '../../models/choice-selection.js';
import { requireText } from '../../models/describe.js';
import { listBoxSettings, requireScrollIndex } from '../choices/list-box.js';
import { RowPicker } from '../choices/row-picker.js';
import { SelectionControl } from '../choices/selection-control.js';
import { valuesSetting } from '../choices/selection.js';
import { assignChoices, assignText, simpleAdapter, toText } from '../forms/value-adapters.js';
import { valueAdapter, type ValueAdapter } from '../forms/value-protocol.js';
import { BranchOpener } from './branch-opener.js';
import { ListMarkup } from './list-markup.js';
import { Outline } from './outline.js';
import { TreeModel } from './tree-model.js';
import type { TreeItem, TreeNode } from './tree-node.js';
import { TreeSelection } from './tree-selection.js';
import { styles } from './tree-styles.js';
import { TreeView } from './tree-view.js';
import { words } from './words.js';

/** When more nodes than this join or leave the selection at once, no `item` is fired. */
const MAX_ITEM_EVENTS = 1000;
/** The most characters of selected values to save in the browser's history. */
const MAX_STATE_LENGTH = 1_000_000;
/**
 * The most characters of selected values to give a form. A default value repeats the labels of its
 * ancestors, so the values of a deep tree grow with the square of its depth.
 */
const MAX_SUBMITTED_LENGTH = 50_000_000;

type Source = TreeItem | HTMLLIElement;

/** A person opened or closed a node. */
export type TreeToggleEvent = CustomEvent<{ item: Source; value: string; expanded: boolean }>;

/** Accepts any array, since the model validates its items. */
const readItems = fromJSON((items) => (Array.isArray(items) ? items : undefined));

/**
 * Nodes inside nodes, which a person opens, closes and selects.
 *
 * @tag x-tree
 * @slot empty - Shows when there is no row.
 * @csspart viewport - The element that scrolls.
 * @csspart row - One node's row.
 * @csspart selected - A selected row.
 * @csspart active - The row that the keyboard is at.
 * @csspart expander - The arrow that opens and closes a node.
 * @csspart icon - A node's icon.
 * @csspart text - A node's label, or what `renderItem` gave.
 * @csspart failure - The note on a node whose children could not be loaded.
 * @fires {ItemEvent<TreeItem | HTMLLIElement>} item - A node was selected or deselected. It is left out when over 1,000 are at once.
 * @fires {ChangeEvent<string>} change - The selection changed. `detail.values` has all of it.
 * @fires {ActionEvent} action - Enter was pressed, or a node was double-clicked. `detail.item` is the node's. Cancelling it keeps a double click from opening or closing the node.
 * @fires {TreeToggleEvent} toggle - A person opened or closed a node. It does not bubble.
 */
export class XTree extends SelectionControl<TreeNode> {
  /** @internal */
  static override readonly builtInTag = 'x-tree';
  static override styles: CSSResultGroup = styles;

  /** @internal */
  static override settings: Settings = {
    ...super.settings,
    ...listBoxSettings,
    items: { fallback: null, read: readItems },
    expanded: valuesSetting,
    filter: { fallback: '', read: (input) => callback.read(input) ?? String(input) },
  };

  declare readonly [eventTypes]: Events<{
    action: CustomEvent<ActionDetail & { item: Source }>;
    change: CustomEvent<ChangeDetail<string> & { values: string[] }>;
    item: ItemEvent<Source>;
    // A tree that is a popover gets the browser's `toggle` too.
    toggle: TreeToggleEvent & ToggleEvent;
  }>;

  /** Whether one node, one run of rows, or any nodes can be selected. */
  declare selectionMode: 'single' | 'interval' | 'multiple';
  /** Shows only the nodes whose label has this text, or whose item passes this function, and those around them. */
  declare filter: string | ((item: TreeItem | HTMLLIElement) => unknown);
  /** The natural height, in rows. */
  declare rows: number;
  /** Gives a row's content: text, a node or a Lit template. */
  declare renderItem: ((item: TreeItem | HTMLLIElement, index: number) => unknown) | null;

  readonly #language = new Language(this);
  readonly #markup = new ListMarkup(this, () => this.#syncMarkup());
  readonly #model = new TreeModel({
    changed: () => {
      this.#selection.resolvePending();
      this.formValueChanged();
    },
    warn: (message) => console.warn(`<${this.localName}> ${message}`),
  });
  readonly #outline = new Outline(this.#model);
  readonly #selection: TreeSelection = new TreeSelection(
    this.#model,
    this.#outline,
    () => this.selectionMode,
  );
  readonly #view = new TreeView(this.#outline, {
    isSelected: (node) => this.#selection.selected.has(node),
    contentOf: ({ source }, index) => this.renderItem?.(source, index),
    hasTooltip: () => !!this.tooltip,
    word: (key) => this.#language.word(words, key),
  });
  // Created first, so that it hears `*` before the picker takes that for type-ahead.
  readonly #opener = new BranchOpener(this.#view, this.#outline, {
    isDisabled: () => this.isDisabled,
    flushRender: () => this.renderNow(),
    keyUsed: () => this.#picker.noteActiveUsed(),
    toggled: (nodes, open) => this.#fireToggles(nodes, open),
  });
  readonly #picker: RowPicker<TreeNode> = new RowPicker(this.#view, {
    mode: () => this.selectionMode,
    isDisabled: () => this.isDisabled,
    flushRender: () => this.renderNow(),
    requestUpdate: () => this.requestUpdate(),
    selection: () => this.selectedChoices,
    allowed: (nodes) => this.#selection.allowed(nodes),
    commit: (nodes) => this.#commitPick(nodes),
    act: (node, event) => this.#fireAction(node, event),
    closedAncestorOf: ({ key }) => key.node && this.#outline.closedAncestorOf(key.node),
  });
  #items: TreeItem[] | null = null;
  #hasNewFilter = false;

  /**
   * The nodes as data; in the attribute, as JSON. While it is set, `<ul>` children are ignored.
   * @attribute items
   */
  get items(): TreeItem[] | null {
    return this.#items;
  }
  set items(input: TreeItem[] | null) {
    const items = this.readSetting<TreeItem[] | null>('items', input);
    if (items === undefined) return;
    const old = this.#items;
    // Assigned first, since a loader that runs during `setItems()` may read `items`.
    this.#items = items;
    if (!this.#model.setItems(items ?? this.#markup.read())) this.#items = old;
  }

  /** The first selected node's value, or `''`. A new one opens the way to its node, or waits for it. */
  get value(): string {
    return this.firstSelected?.value ?? '';
  }
  set value(input: string | null) {
    const value = this.readSetting<string | null>('value', input);
    // Assigning the current value must not deselect the other nodes.
    if (value && value === this.value) this.syncForm();
    else if (value !== undefined) this.requestSelection(value === null ? null : [value]);
  }

  /**
   * The values of all selected nodes, in their order; in the attribute, as JSON.
   * @attribute values
   */
  get values(): string[] {
    return this.selectedChoiceValues;
  }
  set values(input: readonly string[] | null) {
    this.assignSelectedValues(input);
  }

  /** The row of the first selected node, among the rows that are shown; or -1. */
  get selectedIndex(): number {
    const first = this.firstSelected;
    return first ? this.#outline.rows.indexOf(first) : -1;
  }
  set selectedIndex(input: number | null) {
    this.assignSelectedIndex(input);
  }

  /**
   * The values of the open nodes; in the attribute, as JSON. A value that no node has waits for one.
   * @attribute expanded
   */
  get expanded(): string[] {
    return this.#syncedModel.openNodes.map(({ value }) => value);
  }
  set expanded(input: readonly string[] | null) {
    const values = this.readSetting<string[] | null>('expanded', input);
    if (values !== undefined) this.#syncedModel.openOnly(values);
  }

  /** Opens one node, now or when it arrives. */
  expand(value: string): void {
    this.#setOpen(requireText(value, 'expand'), true);
  }

  /** Closes one node. Those inside it stay as they are. */
  collapse(value: string): void {
    this.#setOpen(requireText(value, 'collapse'), false);
  }

  /** Opens every node, but for those that would have to load their children. */
  expandAll(): void {
    const branches = this.#syncedModel.all.filter((node) => node.isBranch && !node.needsLoad);
    this.#model.setOpen(
      branches.map(({ key }) => key),
      true,
    );
  }

  /** Closes every node. */
  collapseAll(): void {
    this.#syncedModel.openOnly([]);
  }

  /**
   * Reads the items again after a change in place. The node with this value, or without one every
   * node, calls its `children` function again: now if it is open, or else when it opens.
   */
  refresh(value?: string): void {
    const model = this.#syncedModel;
    const node = value === undefined ? undefined : model.find(requireText(value, 'refresh'))?.node;
    model.markLoadsStale(value === undefined ? model.all : node ? [node] : []);
    model.setItems(this.#items ?? this.#markup.read());
  }

  /** Scrolls just enough to show a row. The index counts the rows that are shown. */
  scrollToIndex(index: number): void {
    const rowIndex = requireScrollIndex(index, this.#rowNodes);
    this.renderNow();
    this.#picker.sync(this.#rowNodes);
    this.#view.reveal(rowIndex);
  }

  /** @internal */
  get [valueAdapter](): ValueAdapter {
    if (this.selectionMode === 'single') {
      return simpleAdapter(this, (tree, given) => {
        const value = toText(given);
        return (!value || this.#createValueTest()(value)) && assignText(tree, given);
      });
    }
    return {
      read: () => this.#selection.readLater(this.selectedChoices)(),
      readLater: () => this.#selection.readLater(this.selectedChoices),
      assign: (values) => assignChoices(this, values, this.#createValueTest()),
      restore: (values) =>
        this.changeSelection(false, () => this.requestSelection(values as string[])),
    };
  }

  /** A test of whether a node has a value, or may yet be given or loaded with it. */
  #createValueTest(): (value: string) => boolean {
    const model = this.#syncedModel;
    let mayGainNodes: boolean | undefined;
    return (value) => !!model.find(value)?.node || (mayGainNodes ??= model.mayGainNodes);
  }

  protected override render(): unknown {
    return html`<div part="base">
      ${this.renderFieldLabel()}
      <div part="field">
        ${this.innerControl}
        <slot name="empty" ?hidden=${this.#rowNodes.length > 0}></slot>
      </div>
    </div>`;
  }

  /** The model, after reading any markup that has just changed. */
  get #syncedModel(): TreeModel {
    this.#syncMarkup();
    return this.#model;
  }

  get #rowNodes(): TreeNode[] {
    this.#syncMarkup();
    return this.#outline.rows;
  }

  protected override get selectedChoices(): ReadonlySet<TreeNode> {
    this.#syncMarkup();
    return this.#selection.selected;
  }

  #syncMarkup(): void {
    if (!this.#items && this.#markup.isStale) this.#model.setItems(this.#markup.read());
  }

  #setOpen(value: string, open: boolean): void {
    const key = this.#syncedModel.retainKey(value);
    this.#model.setOpen([key], open);
    key.release();
  }

  protected override requestSelection(request: SelectionRequest): void {
    this.#syncMarkup();
    this.#selection.request(request);
    this.formValueChanged();
  }

  #commitPick(nodes: TreeNode[]): void {
    this.changeSelection(true, () => {
      this.#selection.pick(nodes);
      this.formValueChanged();
    });
  }

  #fireToggles(nodes: TreeNode[], expanded: boolean): void {
    this.requestUpdate();
    for (const { source: item, value } of nodes) {
      this.dispatchEvent(new CustomEvent('toggle', { detail: { item, value, expanded } }));
    }
  }

  #fireAction(node: TreeNode, event: KeyboardEvent | MouseEvent): void {
    // Closing a branch can make it the active node, while the selected node is hidden inside.
    if (this.selectionMode === 'single' && !this.selectedChoices.has(node))
      this.#commitPick([node]);
    const first = this.firstSelected ?? node;
    const { value, source: item } = this.selectedChoices.has(node) ? node : first;
    const command = this.actionCommand ?? value;
    const notCancelled = fireAction(this, {
      user: true,
      command,
      item,
      modifiers: modifiersOf(event),
    });
    // A listener may have replaced the node.
    if (notCancelled && event.type === 'dblclick') this.#opener.toggle(node.key.node);
  }

  protected override get innerControl(): HTMLElement {
    return this.#view.element;
  }

  protected override get maxItemEvents(): number {
    return MAX_ITEM_EVENTS;
  }

  get #selectedTextLength(): number {
    let length = 0;
    for (const { value } of this.selectedChoices) length += value.length;
    return length;
  }

  get #isTooLongToSubmit(): boolean {
    return !!this.name && this.#selectedTextLength > MAX_SUBMITTED_LENGTH;
  }

  protected override get formValue(): FormValue {
    return this.#isTooLongToSubmit ? null : super.formValue;
  }

  protected override get formState(): FormValue {
    return this.#selectedTextLength > MAX_STATE_LENGTH ? null : super.formState;
  }

  protected override get validityProblem(): Problem | undefined {
    if (!this.#isTooLongToSubmit) return super.validityProblem;
    const message = this.#language.word(words, 'selectionTooLarge');
    return this.anchorProblem({ flags: { tooLong: true }, message });
  }

  protected override settingChanged(name: string): void {
    if (name === 'selectionMode') this.#selection.reapply();
    if (name === 'renderItem') this.#view.refill();
    if (name === 'filter') {
      this.#outline.setFilter(this.filter);
      this.#hasNewFilter = true;
    }
    super.settingChanged(name);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#view.watch(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view.watch(false);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const rows = this.#rowNodes;
    // New rows may be taller than the old, so measure again.
    if (rows !== this.#view.choices || changed.has('renderItem'))
      this.#view.watch(this.isConnected);
    this.#picker.sync(rows);
    if (this.#hasNewFilter) this.#view.revealBeforePaint(Math.max(0, this.selectedIndex));
    this.#hasNewFilter = false;
    this.#picker.draw(this.rows);
  }
}
