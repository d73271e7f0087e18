import type { SelectionMode } from '../../behaviors/selection-rules.js';
import type { SelectionRequest } from '../../models/choice-selection.js';
import type { Outline } from './outline.js';
import type { TreeModel } from './tree-model.js';
import type { TreeNode } from './tree-node.js';
import type { ValueKey } from './value-key.js';

/**
 * Keeps track of the selected nodes while nodes are added and removed. A value with no node stays
 * pending.
 */
export class TreeSelection {
  readonly #model: TreeModel;
  readonly #outline: Outline;
  readonly #mode: () => SelectionMode;
  /** Finding the keys again from their values would take time quadratic in a tree's depth. */
  readonly #keysByValues = new WeakMap<string[], ValueKey[]>();
  #requestedKeys = new Set<ValueKey>();
  /** A requested row that does not exist yet, or -1. */
  #pendingRowIndex = -1;
  /** The keys that the page requested, and whose ancestors have yet to be opened. */
  #keysToReveal = new Set<ValueKey>();
  /** Whether the nodes were picked, in which case the mode has been applied to them already. */
  #isPicked = false;
  #selected: ReadonlySet<TreeNode> = new Set();
  /** The model's `nodesVersion` at which `#selected` was cached. */
  #selectedVersion = -1;

  constructor(model: TreeModel, outline: Outline, mode: () => SelectionMode) {
    this.#model = model;
    this.#outline = outline;
    this.#mode = mode;
  }

  /**
   * The selected nodes, in tree order. It is the same set until the selection or the nodes change.
   */
  get selected(): ReadonlySet<TreeNode> {
    if (this.#selectedVersion === this.#model.nodesVersion) return this.#selected;
    this.#selectedVersion = this.#model.nodesVersion;
    const found = [...this.#requestedKeys].flatMap((key) => key.node ?? key.original?.node ?? []);
    return (this.#selected = new Set(
      this.#isPicked ? this.#model.sortInTreeOrder(found) : this.allowed(found),
    ));
  }

  /** A function that gives the values of `nodes`, which `request()` can take back in linear time. */
  readLater(nodes: ReadonlySet<TreeNode>): () => string[] {
    let values: string[] | undefined;
    return () => {
      if (values) return values;
      const keys = [...nodes].map(({ key }) => key);
      values = keys.map(({ value }) => value);
      this.#keysByValues.set(values, keys);
      return values;
    };
  }

  request(request: SelectionRequest): void {
    const keys = Array.isArray(request) ? this.#retainKeys(request) : [];
    const isNew = (key: ValueKey): boolean =>
      !this.#requestedKeys.has(key) || this.#keysToReveal.has(key);
    this.#keysToReveal = new Set(keys.filter(isNew));
    this.#setRequestedKeys(keys, false);
    for (const key of keys) key.release();
    this.#pendingRowIndex = typeof request === 'number' ? request : -1;
    this.resolvePending();
  }

  /** Selects exactly these nodes. */
  pick(nodes: TreeNode[]): void {
    this.#keysToReveal.clear();
    this.#pendingRowIndex = -1;
    this.#setRequestedKeys(
      nodes.map(({ key }) => key),
      true,
    );
  }

  /** Applies the request again, after the mode has changed. */
  reapply(): void {
    this.#setRequestedKeys([...this.#requestedKeys], false);
    this.resolvePending();
  }

  /**
   * Selects a pending row and opens the ancestors of requested nodes, as far as those have arrived.
   */
  resolvePending(): void {
    const row = this.#pendingRowIndex >= 0 && this.#outline.rows[this.#pendingRowIndex];
    if (row) this.pick([row]);
    if (!this.#keysToReveal.size) return;
    const ancestorKeys = new Set<ValueKey>();
    for (const node of this.selected) {
      if (!this.#keysToReveal.delete(node.key)) continue;
      for (
        let ancestor = node.parent;
        ancestor && !ancestorKeys.has(ancestor.key);
        ancestor = ancestor.parent
      ) {
        ancestorKeys.add(ancestor.key);
      }
    }
    if (ancestorKeys.size) this.#model.setOpen(ancestorKeys, true);
  }

  /** The part of `nodes` that the mode allows, in tree order. */
  allowed(nodes: TreeNode[]): TreeNode[] {
    const sorted = this.#model.sortInTreeOrder(nodes);
    const mode = this.#mode();
    if (mode !== 'interval') return mode === 'single' ? sorted.slice(0, 1) : sorted;
    const gap = sorted.findIndex(
      (node, index) => index > 0 && !this.#areAdjacent(sorted[index - 1], node),
    );
    return gap < 0 ? sorted : sorted.slice(0, gap);
  }

  /**
   * Whether two nodes can be in one interval: every node between them is disabled, or inside a
   * closed branch.
   */
  #areAdjacent(node: TreeNode, next: TreeNode): boolean {
    const { all } = this.#model;
    let closedLevel = Infinity;
    for (let index = node.treeOrder; index < next.treeOrder; index++) {
      const between = all[index];
      if (between.level > closedLevel) continue;
      if (between !== node && !between.disabled) return false;
      closedLevel = this.#model.isOpen(between) ? Infinity : between.level;
    }
    return true;
  }

  #retainKeys(values: string[]): ValueKey[] {
    const knownKeys = this.#keysByValues.get(values);
    return values.map((value, index) => {
      const key = knownKeys?.[index];
      return key?.node && key.value === value ? key.retain() : this.#model.retainKey(value);
    });
  }

  #setRequestedKeys(keys: ValueKey[], isPicked: boolean): void {
    const old = this.#requestedKeys;
    this.#requestedKeys = new Set(keys);
    for (const key of this.#requestedKeys) key.retain();
    for (const key of old) key.release();
    this.#isPicked = isPicked;
    this.#selectedVersion = -1;
  }
}
