import { fold } from '../../models/fold.js';
import type { TreeModel } from './tree-model.js';
import { flatten, type TreeItem, type TreeNode } from './tree-node.js';
import type { ValueKey } from './value-key.js';

export type TreeFilter = string | ((item: TreeItem | HTMLLIElement) => unknown);

interface Filtered {
  /**
   * For each ancestor of a match, its children that match or contain a match. The roots are under
   * `undefined`.
   */
  readonly children: Map<TreeNode | undefined, TreeNode[]>;
  /** The branches that show all their children: those that text matches, and those inside them. */
  readonly wholeBranches: Set<TreeNode | undefined>;
}

function applyFilter(nodes: TreeNode[], filter: TreeFilter): Filtered {
  const isText = typeof filter === 'string';
  const text = isText ? fold(filter.trim()) : '';
  const kept = new Set<TreeNode>();
  const wholeBranches: Filtered['wholeBranches'] = new Set();
  for (const match of nodes) {
    const passes = isText ? match.foldedLabel.includes(text) : filter(match.source);
    // A function may be there to hide nodes, so what it refuses never shows inside a match.
    if (isText && match.isBranch && (passes || wholeBranches.has(match.parent))) {
      wholeBranches.add(match);
    }
    if (!passes) continue;
    for (let node: TreeNode | undefined = match; node && !kept.has(node); node = node.parent) {
      kept.add(node);
    }
  }
  // Siblings were added in their order.
  const children: Filtered['children'] = new Map([[undefined, []]]);
  for (const node of kept) {
    if (!children.get(node.parent)?.push(node)) children.set(node.parent, [node]);
  }
  return { children, wholeBranches };
}

/**
 * The nodes that have a row. A filter shows the ancestors of its matches as open, whatever the
 * model says, and other branches as closed. What a person opens or closes meanwhile is forgotten
 * when the filter changes.
 */
export class Outline {
  readonly #model: TreeModel;
  readonly #openWhileFiltered = new Map<ValueKey, boolean>();
  #filter?: TreeFilter;
  #filteredCache?: Filtered;
  #rows: TreeNode[] = [];
  /** The model's versions at which `#filteredCache` and `#rows` were built. */
  #filteredVersion = -1;
  #rowsVersion = -1;

  constructor(model: TreeModel) {
    this.#model = model;
  }

  /** The node of each row. It is the same array until the model or the filter changes. */
  get rows(): TreeNode[] {
    if (this.#rowsVersion === this.#model.version) return this.#rows;
    this.#rowsVersion = this.#model.version;
    const numbered = (nodes: TreeNode[]): TreeNode[] => {
      for (let index = 0; index < nodes.length; index++) {
        nodes[index].posInSet = index + 1;
        nodes[index].setSize = nodes.length;
      }
      return nodes;
    };
    return (this.#rows = flatten(numbered(this.childrenOf(undefined)), (node) =>
      this.isOpen(node) ? numbered(this.childrenOf(node)) : undefined,
    ));
  }

  setFilter(filter: TreeFilter): void {
    this.#filter = typeof filter === 'string' && !filter.trim() ? undefined : filter;
    this.#filteredVersion = this.#rowsVersion = -1;
    this.#openWhileFiltered.clear();
  }

  /** The children that show when a node is open, or for `undefined` the roots. */
  childrenOf(node: TreeNode | undefined): TreeNode[] {
    const filtered = this.#filtered;
    if (filtered && !filtered.wholeBranches.has(node)) return filtered.children.get(node) ?? [];
    return node?.children ?? this.#model.roots;
  }

  isBranch(node: TreeNode): boolean {
    // A branch without children has yet to load them.
    return node.isBranch && (!node.children.length || this.childrenOf(node).length > 0);
  }

  isOpen(node: TreeNode): boolean {
    const filtered = this.#filtered;
    if (!filtered) return this.#model.isOpen(node);
    if (!this.isBranch(node) || (node.needsLoad && !node.children.length)) return false;
    return this.#openWhileFiltered.get(node.key) ?? filtered.children.has(node);
  }

  /** Opens or closes nodes for a person. */
  toggle(nodes: TreeNode[], open: boolean): void {
    const keys = nodes.map(({ key }) => key);
    if (!this.#filtered) return this.#model.setOpen(keys, open);
    for (const key of keys) this.#openWhileFiltered.set(key, open);
    this.#rowsVersion = -1;
    if (open) this.#model.loadChildren(nodes);
  }

  /** The outermost closed ancestor of a node, which is the one that still has a row. */
  closedAncestorOf(node: TreeNode): TreeNode | undefined {
    let outermost;
    for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
      if (this.isBranch(ancestor) && !this.isOpen(ancestor)) outermost = ancestor;
    }
    return outermost;
  }

  get #filtered(): Filtered | undefined {
    if (this.#filteredVersion === this.#model.nodesVersion) return this.#filteredCache;
    this.#filteredVersion = this.#model.nodesVersion;
    this.#filteredCache = undefined;
    try {
      if (this.#filter) this.#filteredCache = applyFilter(this.#model.all, this.#filter);
    } catch (error) {
      reportError(error);
    }
    return this.#filteredCache;
  }
}
