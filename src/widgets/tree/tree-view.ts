import { tellOrca } from '../../behaviors/orca.js';
import { setAttribute } from '../../core/attributes.js';
import { collapse, elementsOn, isRightToLeft, part } from '../../core/dom.js';
import { RowView } from '../choices/row-view.js';
import { drawIcon } from '../commands/icon.js';
import type { Outline } from './outline.js';
import type { TreeNode } from './tree-node.js';
import type { ValueKey } from './value-key.js';
import type { words } from './words.js';

export interface TreeViewOwner {
  isSelected(node: TreeNode): boolean;
  /** What to show in place of a node's label, if anything. */
  contentOf(node: TreeNode, rowIndex: number): unknown;
  hasTooltip(): boolean;
  word(key: keyof typeof words): string;
}

interface RowParts {
  readonly expander: HTMLElement;
  readonly text: HTMLElement;
  icon?: HTMLElement;
  failure?: HTMLElement;
}

/** The rows of a tree: a flat list of the nodes that are shown. */
export class TreeView extends RowView<TreeNode> {
  readonly #outline: Outline;
  readonly #owner: TreeViewOwner;
  readonly #parts = new WeakMap<HTMLElement, RowParts>();
  /**
   * A screen reader notices that the active row shows another node only if the row's id changes.
   */
  #nextId = 0;

  constructor(outline: Outline, owner: TreeViewOwner) {
    super('viewport', 'tree');
    this.#outline = outline;
    this.#owner = owner;
    this.element.addEventListener('pointerover', (event) => this.#addTitleIfTruncated(event));
  }

  override identify({ key }: TreeNode): ValueKey {
    return key;
  }

  /** The branch whose expander an event is on. */
  expanderAt(event: Event): TreeNode | undefined {
    const rowIndex = super.choiceIndexAt(event);
    const row = this.rows.rowAt(rowIndex);
    const isOnExpander = row && elementsOn(event).includes(this.#parts.get(row)!.expander);
    return isOnExpander && this.#outline.isBranch(this.choices[rowIndex])
      ? this.choices[rowIndex]
      : undefined;
  }

  /** A click on an expander does not count as a click on its row. */
  override choiceIndexAt(event: Event): number {
    return event.type !== 'contextmenu' && this.expanderAt(event) ? -1 : super.choiceIndexAt(event);
  }

  /**
   * True for the arrow key that leads into a branch, false for the opposite arrow, and `undefined`
   * for other keys.
   */
  isInwardArrow({ key }: KeyboardEvent): boolean | undefined {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
    return (key === 'ArrowLeft') === isRightToLeft(this.element);
  }

  /** Besides a list's keys, Left and Right lead to the parent and the first child. */
  override targetOfKey(event: KeyboardEvent, allKeys: boolean, from?: number): number | undefined {
    const inward = this.isInwardArrow(event);
    const node = this.choices[this.activeIndex];
    if (inward === undefined || !node) return super.targetOfKey(event, allKeys, from);
    const isEnabled = ({ disabled }: TreeNode): boolean => !disabled;
    const to = inward
      ? this.#outline.childrenOf(node).find(isEnabled)
      : node.findAncestor(isEnabled);
    return to ? this.choices.indexOf(to) : -1;
  }

  /**
   * The rows before the first change are kept. A node that opens thus keeps its row, and a screen
   * reader announces only the opening.
   */
  protected override replaceRows(old: TreeNode[]): void {
    const { choices } = this;
    let unchangedCount = 0;
    while (unchangedCount < choices.length && choices[unchangedCount] === old[unchangedCount])
      unchangedCount++;
    this.rows.refill(choices.length, unchangedCount);
  }

  protected override foldedLabelAt(rowIndex: number): string {
    return this.choices[rowIndex].foldedShownLabel;
  }

  protected override fill(row: HTMLElement, rowIndex: number): void {
    const node = this.choices[rowIndex];
    const parts = this.#parts.get(row) ?? this.#build(row);
    const { text } = parts;
    row.id = `node-${this.#nextId++}`;
    row.style.setProperty('--_depth', `${node.level - 1}`);
    setAttribute(row, 'aria-level', node.level);
    setAttribute(row, 'aria-disabled', node.disabled || null);

    parts.icon?.remove();
    parts.icon = drawIcon(node.entry.icon ?? null);
    parts.icon?.setAttribute('part', 'icon');
    if (parts.icon) text.before(parts.icon);

    text.removeAttribute('title');
    this.showContent(row, text, () => this.#owner.contentOf(node, rowIndex), node.shownLabel);
  }

  protected override update(row: HTMLElement, rowIndex: number): void {
    const node = this.choices[rowIndex];
    const outline = this.#outline;
    const selected = this.#owner.isSelected(node);
    const active = rowIndex === this.activeIndex;
    const loading = node.key.load?.state;
    if (active) this.#tellOrcaOfChange(row, node);
    setAttribute(row, 'aria-posinset', node.posInSet);
    setAttribute(row, 'aria-setsize', node.setSize);
    setAttribute(row, 'aria-expanded', outline.isBranch(node) ? outline.isOpen(node) : null);
    setAttribute(row, 'aria-busy', loading === 'busy' || null);
    setAttribute(row, 'aria-selected', selected);
    setAttribute(row, 'part', `row${selected ? ' selected' : ''}${active ? ' active' : ''}`);
    this.#showFailure(row, loading === 'failed');
  }

  /** Orca misses new text in the focused row, and loses that row when others are removed. */
  #tellOrcaOfChange(row: HTMLElement, node: TreeNode): void {
    const hasFailed = row.ariaBusy && node.key.load?.state === 'failed';
    const hasClosed =
      row.ariaExpanded === 'true' && node.children.length && !this.#outline.isOpen(node);
    if ((hasFailed || hasClosed) && this.element.matches(':focus')) {
      tellOrca(this.element, this.#owner.word(hasFailed ? 'loadFailed' : 'nodeClosed'));
    }
  }

  #build(row: HTMLElement): RowParts {
    const parts = { expander: part('expander'), text: part('text') };
    parts.expander.setAttribute('aria-hidden', 'true');
    row.setAttribute('role', 'treeitem');
    row.append(parts.expander, parts.text);
    this.#parts.set(row, parts);
    return parts;
  }

  /** Shows truncated text in full, as the browser's tooltip. */
  #addTitleIfTruncated(event: Event): void {
    const row = this.rows.rowAt(this.rows.indexAt(event));
    if (!row) return;
    const { text } = this.#parts.get(row)!;
    const isTruncated = !this.#owner.hasTooltip() && text.scrollWidth > text.clientWidth;
    setAttribute(text, 'title', isTruncated ? collapse(text.textContent) : null);
  }

  #showFailure(row: HTMLElement, failed: boolean): void {
    const parts = this.#parts.get(row)!;
    if (failed) {
      const failure = (parts.failure ??= row.appendChild(part('failure')));
      const text = this.#owner.word('loadFailed');
      if (failure.textContent !== text) failure.textContent = text;
    } else {
      parts.failure?.remove();
      parts.failure = undefined;
    }
  }
}
