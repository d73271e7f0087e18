import type { TemplateResult } from 'lit';
import { fold } from '../../models/fold.js';
import type { ValueKey } from './value-key.js';

/** The most nodes that a tree holds. */
export const MAX_NODES = 1_000_000;

/** The most characters of a label that a row shows. A browser lays out even what it then clips. */
const MAX_SHOWN_LENGTH = 1000;

/** A node of a tree's `items`, with more to say than its label. */
export interface TreeEntry {
  /** What the row shows. By default the value. */
  label?: string | number;
  /** What identifies the node. By default the labels from the root, joined by `/`. */
  value?: string | number;
  /** The nodes inside, or a function that gives them when the node is first opened. */
  children?: TreeItem[] | ((item: TreeEntry) => TreeItem[] | PromiseLike<TreeItem[]>) | null;
  /** Whether the node starts open. */
  expanded?: boolean;
  disabled?: boolean;
  /** An image's address, or a function that gives a node or a Lit template. */
  icon?: string | (() => Node | TemplateResult | null | undefined) | null;
}

/** An entry of a tree's `items`. */
export type TreeItem = string | TreeEntry;

/** The key under which an entry that was read from markup keeps its `<li>`. */
export const listItem = Symbol();

type Entry = TreeEntry & { [listItem]?: HTMLLIElement };

/** Thrown for items that do not form a valid tree. The message says why. */
export class InvalidItems extends Error {}

const EMPTY_ENTRY: Entry = {};
const NO_NODES: TreeNode[] = [];

const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** One item, at its place in the tree. Assigning new items creates new nodes. */
export class TreeNode {
  readonly item: TreeItem;
  readonly label: string;
  readonly disabled: boolean;
  readonly parent?: TreeNode;
  /** 1 for a root. */
  readonly level: number;
  children = NO_NODES;
  /** The page's function that loads the children. */
  readonly loader?: (item: TreeEntry) => unknown;
  /**
   * On a branch: the key of the labels from the root to here. Its children's default values start
   * with that path.
   */
  path?: ValueKey;
  /** Its index in `TreeModel.all`. It is stale until that array is built again. */
  treeOrder = 0;
  /**
   * For `aria-posinset` and `aria-setsize`, among the siblings that are shown. `Outline` sets both.
   */
  posInSet = 0;
  setSize = 0;
  #key?: ValueKey;
  #foldedLabel?: string;

  constructor(item: TreeItem, parent?: TreeNode) {
    this.item = item;
    this.parent = parent;
    this.level = (parent?.level ?? 0) + 1;
    const { entry } = this;
    const label = entry === EMPTY_ENTRY ? item : (entry.label ?? entry.value);
    if (!isText(label) || !isText(entry.value ?? '')) {
      throw new InvalidItems('a node must be text, or have text as its label or value');
    }
    this.label = `${label as string}`;
    this.disabled = !!entry.disabled;
    if (typeof entry.children === 'function') this.loader = entry.children;
  }

  /** The item as an object, which is empty for an item that is plain text. */
  get entry(): Entry {
    return (typeof this.item === 'object' && this.item) || EMPTY_ENTRY;
  }

  /** The `<li>` or the data item that the page gave. */
  get source(): TreeItem | HTMLLIElement {
    return this.entry[listItem] ?? this.item;
  }

  /**
   * Assigned when the node is added to a model. For a plain leaf, that may be deferred until the
   * key is first read.
   */
  get key(): ValueKey {
    if (!this.#key) this.parent!.path!.createDeferred();
    return this.#key!;
  }
  set key(key: ValueKey) {
    this.#key = key;
  }

  /** Whether this is a leaf whose key follows from its parent and its label alone. */
  get isPlainLeaf(): boolean {
    const { value, expanded } = this.entry;
    return value == null && !expanded && !this.loader && !this.children.length;
  }

  get value(): string {
    return this.key.value;
  }

  get shownLabel(): string {
    const { label } = this;
    if (label.length <= MAX_SHOWN_LENGTH) return label;
    // The cut must not split a surrogate pair.
    return `${label.slice(0, MAX_SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
  }

  /** For type-ahead, which need not fold a huge label to its end. */
  get foldedShownLabel(): string {
    return this.label.length <= MAX_SHOWN_LENGTH ? this.foldedLabel : fold(this.shownLabel);
  }

  get foldedLabel(): string {
    return (this.#foldedLabel ??= fold(this.label));
  }

  /** Whether opening the node would call its loader. */
  get needsLoad(): boolean {
    const state = this.key.load?.state;
    return !!this.loader && state !== 'done' && state !== 'busy';
  }

  /** Whether it has children, or may turn out to. */
  get isBranch(): boolean {
    return this.children.length > 0 || (!!this.loader && this.key.load?.state !== 'done');
  }

  /** The nearest ancestor that passes a test. */
  findAncestor(test: (node: TreeNode) => boolean): TreeNode | undefined {
    let node = this.parent;
    while (node && !test(node)) node = node.parent;
    return node;
  }
}

/** The nodes and their descendants, in tree order. It does not recurse, so depth is no limit. */
export function flatten(
  nodes: TreeNode[],
  childrenOf: (node: TreeNode) => TreeNode[] | undefined = (node) => node.children,
): TreeNode[] {
  const flat: TreeNode[] = [];
  const levels = [{ nodes, next: 0 }];
  while (levels.length) {
    const level = levels[levels.length - 1];
    if (level.next === level.nodes.length) {
      levels.pop();
      continue;
    }
    const node = level.nodes[level.next++];
    flat.push(node);
    const children = childrenOf(node);
    if (children?.length) levels.push({ nodes: children, next: 0 });
  }
  return flat;
}

/** Makes at most `capacity` nodes from a page's items, or throws `InvalidItems`. */
export function readNodes(
  items: unknown,
  parent: TreeNode | undefined,
  capacity: number,
): { top: TreeNode[]; all: TreeNode[] } {
  const read = (list: unknown, listParent?: TreeNode): TreeNode[] => {
    if (!Array.isArray(list)) throw new InvalidItems('children must be an array');
    capacity -= list.length;
    if (capacity < 0) throw new InvalidItems(`the most is ${MAX_NODES} nodes`);
    const nodes = [];
    for (const item of list) nodes.push(new TreeNode(item, listParent));
    return nodes;
  };
  /** For each item with children, the last node made from it. It serves to detect a cycle. */
  const lastNodes = new Map<TreeItem, TreeNode>();
  /** The current node's ancestors, by level. */
  const ancestors: TreeNode[] = [];
  const top = read(items, parent);
  const all = flatten(top, (node) => {
    const { children } = node.entry;
    if (children == null || node.loader) return undefined;
    const earlier = lastNodes.get(node.item);
    if (
      earlier &&
      earlier.level < node.level &&
      ancestors[earlier.level - top[0].level] === earlier
    ) {
      throw new InvalidItems(`"${node.label.slice(0, 100)}" contains itself`);
    }
    lastNodes.set(node.item, node);
    ancestors[node.level - top[0].level] = node;
    return (node.children = read(children, node));
  });
  return { top, all };
}
