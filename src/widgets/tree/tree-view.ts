import { tellOrca } from '../../behaviors/orca.js';
import { setAttribute } from '../../core/attributes.js';
import { collapse, elementsOn, isRightToLeft, part } from '../../core/dom.js';
import { drawIcon } from '../commands/icon.js';
import { RowView } from '../choices/row-view.js';
import type { Outline } from './outline.js';
import type { TreeNode } from './tree-node.js';
import type { ValueKey } from './value-key.js';
import type { words } from './words.js';

export interface TreeViewOwner {
  isSelected(node: TreeNode): boolean;
  /** Fills a row's text, where its label will not do. Says whether it did. */
  fill(text: HTMLElement, node: TreeNode, index: number): boolean;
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
  /** A screen reader notices a new node under the keyboard only by a new id. */
  #nextId = 0;

  constructor(outline: Outline, owner: TreeViewOwner) {
    super('viewport', 'tree');
    this.#outline = outline;
    this.#owner = owner;
    this.element.addEventListener('pointerover', (event) => this.#showWholeText(event));
  }

  override identify({ key }: TreeNode): ValueKey {
    return key;
  }

  /** The branch whose arrow an event is on. */
  expanderAt(event: Event): TreeNode | undefined {
    const index = super.indexAt(event);
    const row = this.rows.rowAt(index);
    const isOnArrow = row && elementsOn(event).includes(this.#parts.get(row)!.expander);
    return isOnArrow && this.#outline.isBranch(this.choices[index])
      ? this.choices[index]
      : undefined;
  }

  /** A click on an arrow is none on its row. */
  override indexAt(event: Event): number {
    return event.type !== 'contextmenu' && this.expanderAt(event) ? -1 : super.indexAt(event);
  }

  /** Whether a key is the arrow that points into a branch, or else the other one, or neither. */
  pointsInward({ key }: KeyboardEvent): boolean | undefined {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
    return (key === 'ArrowLeft') === isRightToLeft(this.element);
  }

  /** Besides a list's keys, Left and Right lead to the parent and the first child. */
  override destination(event: KeyboardEvent, all: boolean, from?: number): number | undefined {
    const inward = this.pointsInward(event);
    const node = this.choices[this.active];
    if (inward === undefined || !node) return super.destination(event, all, from);
    const isEnabled = ({ disabled }: TreeNode): boolean => !disabled;
    const to = inward ? this.#outline.childrenOf(node).find(isEnabled) : node.closest(isEnabled);
    return to ? this.choices.indexOf(to) : -1;
  }

  /** The row of a node that opens stays, so that a screen reader tells only of the opening. */
  protected override replaceRows(old: TreeNode[]): void {
    const { choices } = this;
    let same = 0;
    while (same < choices.length && choices[same] === old[same]) same++;
    this.rows.refill(choices.length, same);
  }

  protected override foldedLabelAt(index: number): string {
    return this.choices[index].foldedLabel;
  }

  protected override fill(row: HTMLElement, index: number): void {
    const node = this.choices[index];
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
    text.replaceChildren();
    const filled = this.#owner.fill(text, node, index);
    // A fill that failed halfway has left its marks too.
    if (filled || text.firstChild) this.filledByPage.add(row);
    if (!filled) text.textContent = node.label;
  }

  protected override update(row: HTMLElement, index: number): void {
    const node = this.choices[index];
    const outline = this.#outline;
    const selected = this.#owner.isSelected(node);
    const active = index === this.active;
    const loading = node.key.load?.state;
    if (active) this.#tellOrcaOfChange(row, node);
    setAttribute(row, 'aria-posinset', node.position);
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

  /** Text that is cut short shows whole under the pointer. */
  #showWholeText(event: Event): void {
    const row = this.rows.rowAt(this.rows.indexAt(event));
    if (!row) return;
    const { text } = this.#parts.get(row)!;
    const isCut = !this.#owner.hasTooltip() && text.scrollWidth > text.clientWidth;
    setAttribute(text, 'title', isCut ? collapse(text.textContent) : null);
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
