import { describe } from '../../models/describe.js';
import { flatten, InvalidItems, MAX_NODES, readNodes, type TreeNode } from './tree-node.js';
import { ValueKey, type Load } from './value-key.js';

export interface ModelOwner {
  /** Runs when nodes were added, removed, opened or closed, or a load has begun or ended. */
  changed(): void;
  warn(message: string): void;
}

/**
 * A branch with at least this many children, all plain leaves, creates their keys on demand. Most
 * are never needed.
 */
const MANY_LEAVES = 32;

/** For how many nodes that have left the tree it remembers whether they were open. */
const MAX_REMEMBERED_KEYS = 10_000;

const reasonOf = (error: unknown): string =>
  error instanceof InvalidItems ? error.message : describe(error);

/** A tree's nodes, which of them are open, and the loading of their children. */
export class TreeModel {
  /** Increases whenever nodes are added or removed. */
  nodesVersion = 0;
  /** Increases with every change, including nodes that open or close. */
  version = 0;
  roots: TreeNode[] = [];

  readonly #owner: ModelOwner;
  readonly #rootKey = new ValueKey();
  /** An open key may have no node yet, or no node any more. */
  readonly #openKeys = new Set<ValueKey>();
  /** The keys that have lost their node, and are kept for its return. The oldest comes first. */
  readonly #rememberedKeys = new Set<ValueKey>();
  /** Nodes that may have to load their children when the current change is committed. */
  readonly #pendingLoads: TreeNode[] = [];
  #count = 0;
  #all?: TreeNode[];
  /**
   * Whether the page assigned `expanded` before there were any nodes. That wins over the first
   * items' own `expanded`.
   */
  #ignoresItemsExpanded = false;
  #isStartingLoads = false;

  constructor(owner: ModelOwner) {
    this.#owner = owner;
  }

  /** Every node, in tree order. */
  get all(): TreeNode[] {
    return this.#all ?? this.#buildAll();
  }

  /** The open branches, in order. */
  get openNodes(): TreeNode[] {
    return this.sortInTreeOrder(
      [...this.#openKeys].flatMap(({ node }) => (node?.isBranch ? node : [])),
    );
  }

  /** Whether more nodes may come: there are none yet, or some have children to load. */
  get mayGainNodes(): boolean {
    return !this.#count || this.all.some((node) => node.loader && node.key.load?.state !== 'done');
  }

  /** Sorts `nodes` in place, and returns them. */
  sortInTreeOrder(nodes: TreeNode[]): TreeNode[] {
    if (nodes.length > 1 && !this.#all) this.#buildAll();
    return nodes.sort((a, b) => a.treeOrder - b.treeOrder);
  }

  /** Retains and returns the key of a value. The caller must release it. */
  retainKey(value: string): ValueKey {
    return this.#rootKey.descendant(value).retain();
  }

  find(value: string): ValueKey | undefined {
    return this.#rootKey.find(value);
  }

  isOpen(node: TreeNode): boolean {
    return node.isBranch && this.#openKeys.has(node.key);
  }

  /** Replaces the items. If they are invalid, warns, keeps the old ones and returns false. */
  setItems(items: unknown): boolean {
    try {
      this.#replaceChildren(undefined, items);
    } catch (error) {
      this.#owner.warn(`ignores items: ${reasonOf(error)}.`);
      return false;
    }
    this.#ignoresItemsExpanded &&= !this.#count;
    this.#commit();
    return true;
  }

  setOpen(keys: Iterable<ValueKey>, open: boolean): void {
    for (const key of keys) this.#setKeyOpen(key, open);
    this.#commit();
  }

  /** Loads the children that these nodes lack, without opening the nodes. */
  loadChildren(nodes: TreeNode[]): void {
    for (const node of nodes) if (node.key.node === node && node.needsLoad) this.#load(node);
    this.#commit();
  }

  /** Opens exactly these values, or for `null` the nodes whose item has `expanded`. */
  openOnly(values: string[] | null): void {
    const keys =
      values?.map((value) => this.retainKey(value)) ??
      this.all.filter((node) => this.#startsOpen(node)).map(({ key }) => key.retain());
    for (const key of this.#openKeys) this.#setKeyOpen(key, false);
    for (const key of keys) {
      this.#setKeyOpen(key, true);
      key.release();
    }
    this.#ignoresItemsExpanded = !!values && !this.#count;
    this.#commit();
  }

  /** Makes these nodes call their loader again, when they are next read or opened. */
  markLoadsStale(nodes: TreeNode[]): void {
    for (const { key } of nodes) {
      if (key.load) key.load = { state: 'stale', items: key.load.items };
    }
  }

  #buildAll(): TreeNode[] {
    this.#all = flatten(this.roots);
    this.#all.forEach((node, index) => (node.treeOrder = index));
    return this.#all;
  }

  #setKeyOpen(key: ValueKey, open: boolean): void {
    if (open && key.node?.loader) this.#pendingLoads.push(key.node);
    if (open === this.#openKeys.has(key)) return;
    if (open) this.#openKeys.add(key.retain());
    else if (this.#openKeys.delete(key)) key.release();
  }

  /** A loader that returns one of its own ancestors' items would otherwise open nodes for ever. */
  #startsOpen(node: TreeNode): boolean {
    return (
      !!node.entry.expanded && !(node.loader && node.findAncestor((it) => it.item === node.item))
    );
  }

  /** If the items are invalid, throws before changing anything. */
  #replaceChildren(parent: TreeNode | undefined, items: unknown): void {
    const old = flatten(parent?.children ?? this.roots);
    const batches = [this.#readChildren(parent, items, old.length)];
    for (const { key } of old) key.node = undefined;
    for (const batch of batches) {
      for (const node of this.#assignKeys(batch))
        batches.push(this.#restoreLoadedChildren(node, node.key.load!));
    }
    for (const { key, path } of old) {
      if (!key.node) this.#noteRemoved(key);
      key.release();
      path?.release();
    }
    this.#forgetOldestKeys();
    this.#all = undefined;
    this.nodesVersion++;
  }

  #noteRemoved(key: ValueKey): void {
    key.load = undefined;
    key.ignoresExpanded = key.hasUsedExpanded;
    // A node that a person has closed must not come back open, nor an open one closed.
    if (key.hasUsedExpanded || this.#openKeys.has(key)) this.#rememberedKeys.add(key.retain());
  }

  #forgetOldestKeys(): void {
    for (const key of this.#rememberedKeys) {
      if (this.#rememberedKeys.size <= MAX_REMEMBERED_KEYS) return;
      this.#rememberedKeys.delete(key);
      key.ignoresExpanded = key.hasUsedExpanded = false;
      this.#setKeyOpen(key, false);
      key.release();
    }
  }

  /** Makes `items` the children of `parent`, or the roots. Returns all the new nodes. */
  #readChildren(parent: TreeNode | undefined, items: unknown, replacedCount = 0): TreeNode[] {
    const { top, all } = readNodes(items, parent, MAX_NODES - this.#count + replacedCount);
    this.#count += all.length - replacedCount;
    if (parent) parent.children = top;
    else this.roots = top;
    return all;
  }

  /** Gives a new node the children that were loaded for its value. */
  #restoreLoadedChildren(node: TreeNode, { source, loader, items }: Load): TreeNode[] {
    if (source !== node.item || loader !== node.loader) this.markLoadsStale([node]);
    try {
      if (node.loader) return this.#readChildren(node, items ?? []);
    } catch {
      // The loader will be called again, and any error is reported then.
    }
    node.key.load = undefined;
    return [];
  }

  /** Assigns keys to nodes in tree order. Returns the nodes whose key has a load from earlier. */
  #assignKeys(nodes: TreeNode[]): TreeNode[] {
    const loaded = [];
    let duplicate: TreeNode | undefined;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (!this.#assignKey(node)) duplicate ??= node;
      if (node.key.load) loaded.push(node);
      if (this.#deferLeafKeys(node)) index += node.children.length;
    }
    if (duplicate) this.#owner.warn(`has the value "${describe(duplicate.value)}" more than once.`);
    return loaded;
  }

  #deferLeafKeys({ children, path }: TreeNode): boolean {
    if (children.length < MANY_LEAVES || !children.every((it) => it.isPlainLeaf)) return false;
    return path!.defer(() => this.#assignKeys(children));
  }

  /** Assigns a node its key. Returns false if another node has the same value. */
  #assignKey(node: TreeNode): boolean {
    const { value, expanded } = node.entry;
    const isBranch = node.children.length > 0 || !!node.loader;
    const parentPath = node.parent?.path ?? this.#rootKey;
    if (isBranch) node.path = parentPath.descendant(node.label).retain();
    const valueKey =
      value == null
        ? (node.path ?? parentPath.descendant(node.label))
        : this.#rootKey.descendant(`${value}`);
    const key = valueKey.node ? valueKey.duplicate() : valueKey;
    node.key = key.retain();
    key.node = node;
    if (this.#rememberedKeys.delete(key)) key.release();
    if (expanded && !key.ignoresExpanded) {
      key.hasUsedExpanded = true;
      if (!this.#ignoresItemsExpanded && this.#startsOpen(node)) this.#setKeyOpen(key, true);
    }
    key.ignoresExpanded = true;
    if (node.loader) this.#pendingLoads.push(node);
    return key === valueKey;
  }

  /** Ends a change. Loaders run only now, since they may change the tree themselves. */
  #commit(): void {
    this.version++;
    if (this.#isStartingLoads) return;
    this.#isStartingLoads = true;
    for (const node of this.#pendingLoads) {
      if (node.key.node === node && node.needsLoad && this.#openKeys.has(node.key))
        this.#load(node);
    }
    this.#pendingLoads.length = 0;
    this.#isStartingLoads = false;
    this.#owner.changed();
  }

  #load({ key, entry, loader }: TreeNode): void {
    const load: Load = { state: 'busy', source: entry, loader, items: key.load?.items };
    key.load = load;
    // If the key has another load by then, or none, the node was replaced or refreshed meanwhile.
    const fail = (error: unknown): void => {
      if (key.load !== load) return;
      key.load = { ...load, state: 'failed' };
      this.#setKeyOpen(key, false);
      this.#owner.warn(`could not load "${describe(key.value)}": ${reasonOf(error)}.`);
      this.#commit();
    };
    const arrive = (items: unknown): void => {
      if (key.load !== load) return;
      try {
        this.#replaceChildren(key.node, items);
      } catch (error) {
        return fail(error);
      }
      key.load = { ...load, state: 'done', items };
      this.#commit();
    };
    try {
      const result = loader!.call(entry, entry) as Partial<PromiseLike<unknown>> | undefined;
      if (typeof result?.then === 'function') result.then(arrive, fail);
      else arrive(result);
    } catch (error) {
      fail(error);
    }
  }
}
