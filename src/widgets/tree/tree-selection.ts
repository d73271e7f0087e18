import type { SelectionMode } from '../../behaviors/selection-rules.js';
import type { Request } from '../../models/choice-selection.js';
import type { Outline } from './outline.js';
import type { TreeModel } from './tree-model.js';
import type { TreeNode } from './tree-node.js';
import type { ValueKey } from './value-key.js';

/** Which nodes are selected, while they come and go. A value with no node waits for one. */
export class TreeSelection {
  readonly #model: TreeModel;
  readonly #outline: Outline;
  readonly #mode: () => SelectionMode;
  #wanted = new Set<ValueKey>();
  /** A row that was asked for, and is not there yet. */
  #wantedRow = -1;
  /** The keys that the page asked for, to which the way has yet to be opened. */
  #unrevealed = new Set<ValueKey>();
  /** Whether a person chose the nodes, which the mode then allowed. */
  #isPicked = false;
  #selected: ReadonlySet<TreeNode> = new Set();
  /** The version of the model's nodes that were selected. */
  #foundAt = -1;

  constructor(model: TreeModel, outline: Outline, mode: () => SelectionMode) {
    this.#model = model;
    this.#outline = outline;
    this.#mode = mode;
  }

  /** In their order. It is the same set until something changes. */
  get selected(): ReadonlySet<TreeNode> {
    if (this.#foundAt === this.#model.nodesVersion) return this.#selected;
    this.#foundAt = this.#model.nodesVersion;
    const found = [...this.#wanted].flatMap((key) => key.node ?? key.original?.node ?? []);
    return (this.#selected = new Set(
      this.#isPicked ? this.#model.inOrder(found) : this.allowed(found),
    ));
  }

  request(request: Request): void {
    const keys = Array.isArray(request) ? request.map((value) => this.#model.hold(value)) : [];
    const isNew = (key: ValueKey): boolean => !this.#wanted.has(key) || this.#unrevealed.has(key);
    this.#unrevealed = new Set(keys.filter(isNew));
    this.#want(keys, false);
    for (const key of keys) key.release();
    this.#wantedRow = typeof request === 'number' ? request : -1;
    this.follow();
  }

  /** Selects exactly these nodes. */
  pick(nodes: TreeNode[]): void {
    this.#unrevealed.clear();
    this.#wantedRow = -1;
    this.#want(
      nodes.map(({ key }) => key),
      true,
    );
  }

  /** Looks for the request again, since the mode has changed. */
  reconsider(): void {
    this.#want([...this.#wanted], false);
    this.follow();
  }

  /** Meets what was asked for, as far as the nodes have arrived. */
  follow(): void {
    const row = this.#wantedRow >= 0 && this.#outline.rows[this.#wantedRow];
    if (row) this.pick([row]);
    if (!this.#unrevealed.size) return;
    const way = new Set<ValueKey>();
    for (const node of this.selected) {
      if (!this.#unrevealed.delete(node.key)) continue;
      for (let around = node.parent; around && !way.has(around.key); around = around.parent) {
        way.add(around.key);
      }
    }
    if (way.size) this.#model.setOpen(way, true);
  }

  /** As much of some nodes as the mode allows, in their order. */
  allowed(nodes: TreeNode[]): TreeNode[] {
    const sorted = this.#model.inOrder(nodes);
    const mode = this.#mode();
    if (mode !== 'interval') return mode === 'single' ? sorted.slice(0, 1) : sorted;
    const gap = sorted.findIndex((node, at) => at > 0 && !this.#canFollow(sorted[at - 1], node));
    return gap < 0 ? sorted : sorted.slice(0, gap);
  }

  /** Whether two nodes can be in one run: what lies between is disabled, or is closed away. */
  #canFollow(node: TreeNode, next: TreeNode): boolean {
    const { all } = this.#model;
    let closedLevel = Infinity;
    for (let at = node.index; at < next.index; at++) {
      const passed = all[at];
      if (passed.level > closedLevel) continue;
      if (passed !== node && !passed.disabled) return false;
      closedLevel = this.#model.isOpen(passed) ? Infinity : passed.level;
    }
    return true;
  }

  #want(keys: ValueKey[], isPicked: boolean): void {
    const old = this.#wanted;
    this.#wanted = new Set(keys);
    for (const key of this.#wanted) key.hold();
    for (const key of old) key.release();
    this.#isPicked = isPicked;
    this.#foundAt = -1;
  }
}
